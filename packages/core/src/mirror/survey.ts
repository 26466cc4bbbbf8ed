import { matchesPattern } from '../admin/scope.js'
import { ignoreMissing, RegistryError } from '../errors.js'
import { mapInParallel } from '../parallel.js'
import type { Remote, RemoteRelease } from '../remote.js'
import type { MirrorOptions } from './options.js'

/** What upstream has of one package. */
export interface Offer {
  /** Every listed release, lowest first. None means that the package has been withdrawn. */
  readonly releases: readonly RemoteRelease[]
  /** The versions to copy. */
  readonly chosen: Set<string>
}

/** Runs a step, and notes its failure against a package so that the others can go on. */
export type Attempt = (
  subject: { name: string; version?: string },
  step: () => Promise<void>,
) => Promise<void>

/**
 * Asks upstream about the chosen packages. A package about which no answer came is left out.
 *
 * @param mirrored - The packages that are listed here and came from this upstream.
 * @returns The offers by each package's stored name.
 */
export async function survey(
  remote: Remote,
  mirrored: readonly string[],
  { packages = [], keep = Number.POSITIVE_INFINITY, withDependencies, signal }: MirrorOptions,
  attempt: Attempt,
): Promise<Map<string, Offer>> {
  const offers = new Map<string, Offer>()
  const exact = packages.filter((pattern) => !pattern.includes('*'))
  const isChosen = (name: string): boolean =>
    packages.length === 0 || packages.some((pattern) => matchesPattern(pattern, name))
  const listAll = async (): Promise<string[]> => (await remote.search('', { signal })).map(({ name }) => name)
  const listed = exact.length === packages.length && exact.length > 0 ? [] : await listAll()

  async function offerOf(name: string): Promise<Offer> {
    const releases =
      offers.get(name)?.releases ?? (await remote.versions(name, { signal }).catch(ignoreMissing)) ?? []
    const stored = releases[0]?.name ?? name
    const offer = offers.get(stored) ?? { releases, chosen: new Set() }
    offers.set(stored, offer)
    return offer
  }

  await mapInParallel(new Set([...exact, ...listed.filter(isChosen), ...mirrored.filter(isChosen)]), (name) =>
    attempt({ name }, async () => {
      const { releases, chosen } = await offerOf(name)
      if (releases.length === 0 && exact.includes(name) && !mirrored.includes(name)) {
        throw new RegistryError('not_found', 'Upstream does not offer it')
      }
      for (const { version } of releases.toReversed()) if (chosen.size < keep) chosen.add(version)
    }),
  )

  if (withDependencies) {
    await mapInParallel([...offers.values()].flatMap(chosenOf), ({ name, version, variant }) =>
      attempt({ name, version }, async () => {
        for (const step of await remote.plan([{ name, range: version, variant }], { signal })) {
          const { chosen } = await offerOf(step.name)
          chosen.add(step.version)
        }
      }),
    )
  }

  // An upstream that has lost its catalog looks like one that has withdrawn everything.
  const offersNothing = [...offers.values()].every(({ releases }) => releases.length === 0)
  if (
    offersNothing &&
    mirrored.some((name) => offers.has(name)) &&
    (await listAll().catch(() => [])).length === 0
  ) {
    throw new RegistryError('bad_response', 'Upstream suddenly lists nothing, so nothing was withdrawn')
  }
  return new Map([...offers].sort(([a], [b]) => (a < b ? -1 : 1)))
}

export function chosenOf({ releases, chosen }: Offer): RemoteRelease[] {
  return releases.filter(({ version }) => chosen.has(version))
}
