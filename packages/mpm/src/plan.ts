import { checkArgument, parseWith } from '@registry/bytes'
import { type CallOptions, mapInParallel } from '@registry/core'
import { type Alternatives, type Provider, ResolutionError, resolve, type Selector } from '@registry/resolve'
import { constraintsOf } from './constraints.js'
import {
  compareKeys,
  comparePreference,
  compareVersions,
  type Instance,
  isCompatible,
  normalizeVariant,
  type PackageFilter,
  type PackageKey,
  pathOf,
  variantOf,
} from './coordinates.js'
import { choose, inRange, type Lister, withdrawn } from './pick.js'
import { type Package, rangeSchema } from './schemas.js'

/** A package to install. */
export interface MpmWanted {
  /** Its ID. */
  name: string
  /** A version, or a range as npm writes them. Default: any, and a pre-release only if there is nothing else. */
  range?: string | undefined
  /** One build, as `Arch/Platform/Side`. Default: the most specific one that suits the instance. */
  variant?: string | undefined
}

/** What a plan starts from. */
export interface MpmPlanOptions extends CallOptions {
  /** What every package must suit. */
  instance: Instance
  /** What is there already. It stays, and changes version only if there is no plan otherwise. */
  installed?: readonly PackageKey[] | undefined
  /** Which versions to try first. Default: the highest. */
  prefer?: 'highest' | 'lowest' | undefined
}

interface Source extends Lister {
  sync(call: CallOptions): Promise<unknown>
  listings(filter: PackageFilter): Promise<PackageKey[]>
}

export function checkWanted(wanted: readonly MpmWanted[]): void {
  checkArgument('wanted', wanted, 'array')
  for (const [index, item] of wanted.entries()) {
    checkArgument(`wanted[${index}].name`, item?.name, 'string')
    checkArgument(`wanted[${index}].range`, item.range, 'string?')
  }
}

export async function plan(
  client: Source,
  wanted: readonly MpmWanted[],
  options: MpmPlanOptions,
): Promise<Package[]> {
  const { instance, prefer, signal } = options
  const ranges = wanted.map(({ name, range }) =>
    parseWith(rangeSchema.optional(), range, `The range of ${name}`),
  )
  await client.sync({ signal })
  const listings = await client.listings({ Arch: instance.Arch })
  const installed = new Map(options.installed?.map((build) => [build.ID, build]))
  const provider = createProvider(client, listings, options)
  const request = wanted.map(({ name, variant }, index) => {
    const builds = [...listings, ...installed.values()].filter(
      (build) => build.ID === name && isCompatible(build, instance),
    )
    return selectorOf({ name, range: ranges[index], variant }, builds)
  })
  const steps = await resolve(request, provider, { installed, prefer, signal }).catch(async (error) => {
    // Only an explanation needs what has left the listings.
    if (error instanceof ResolutionError)
      await resolve(request, withWithdrawn(provider, client, options), { installed, prefer, signal })
    throw error
  })

  const chosen = new Map([...installed, ...steps.map(({ name, version }) => [name, version] as const)])
  await refuseGuesses(chosen, [...wanted.map(({ name }) => name), ...installed.keys()], provider)
  return mapInParallel(steps, async ({ version }) => (await client.package(version, { signal })) as Package)
}

/** What `pick` would choose among, in the solver's terms. */
function selectorOf(
  { name, range, variant }: MpmWanted,
  builds: readonly PackageKey[],
): Selector<PackageKey> {
  const stored = variant === undefined ? undefined : normalizeVariant(variant)
  const isVariant = (build: PackageKey): boolean => stored === undefined || variantOf(build) === stored
  const versions = new Set(choose(builds.filter(isVariant), range).map(({ Version }) => Version))
  if (versions.size === 0) return { name, range: range ?? '*', where: isVariant }
  return { name, range, where: (build) => isVariant(build) && versions.has(build.Version) }
}

/** Offers yanked builds too, so that an explanation can say that they are. */
function withWithdrawn(
  provider: Provider<PackageKey>,
  client: Lister,
  { instance, installed = [], signal }: MpmPlanOptions,
): Provider<PackageKey> {
  const yanked = new Set<PackageKey>()
  return {
    ...provider,
    async versions(ID) {
      const listed = await provider.versions(ID)
      const known = new Set([...listed, ...installed].map(pathOf))
      const builds = await withdrawn(
        client,
        ID,
        (build) => isCompatible(build, instance) && !known.has(pathOf(build)),
        { signal },
      )
      for (const build of builds) yanked.add(build)
      return [...listed, ...builds]
    },
    constraints: (ID, build) =>
      yanked.has(build) ? [{ unusable: 'is yanked' }] : provider.constraints(ID, build),
  }
}

/** Builds for other sides and platforms are offered too, so that an explanation can say why they will not do. */
function createProvider(
  client: Source,
  listings: readonly PackageKey[],
  { instance, installed = [], prefer, signal }: MpmPlanOptions,
): Provider<PackageKey> {
  const byId = new Map<string, PackageKey[]>()
  for (const build of listings) {
    const builds = byId.get(build.ID) ?? []
    builds.push(build)
    byId.set(build.ID, builds)
  }
  const providers = new Map<string, Promise<Package[]>>()

  /** A server that ignores `Provides` lists everything, so each package is checked. */
  async function fetchProviders(name: string): Promise<Package[]> {
    const { Items } = await client.list({ Arch: instance.Arch }, { provides: name, signal })
    const builds = [...Items, ...installed].filter((build) => isCompatible(build, instance))
    const records = await mapInParallel(builds, (build) => client.package(build, { signal }))
    return records.flatMap((record) => (record?.Interfaces.some(({ Name }) => Name === name) ? record : []))
  }

  function findProviders(name: string): Promise<Package[]> {
    const found = providers.get(name) ?? fetchProviders(name)
    providers.set(name, found)
    return found
  }

  return {
    versions: (name) => byId.get(name) ?? [],
    async constraints(_name, build) {
      if (!isCompatible(build, instance)) return [{ unusable: `does not suit ${describeInstance(instance)}` }]
      const record = await client.package(build, { signal })
      if (record) return constraintsOf(record, instance, findProviders)
      return installed.some((key) => pathOf(key) === pathOf(build)) ? [] : [{ unusable: 'has been deleted' }]
    },
    // Of the builds of one version, the most specific lies at the end that is tried first.
    compare: (a, b) =>
      compareVersions(a.Version, b.Version) ||
      (prefer === 'lowest' ? comparePreference(a, b) : comparePreference(b, a)) ||
      compareKeys(a, b),
    satisfies: (build, range) => inRange(build.Version, range),
    format({ Version, Platform, Side }) {
      const limits = [Platform, Side].filter((coordinate) => coordinate !== 'Universal')
      return limits.length > 0 ? `${Version} for ${limits.join('/')}` : Version
    },
  }
}

function describeInstance({ Arch, Platform = 'Universal', Side = 'Universal' }: Instance): string {
  return variantOf({ Arch, Platform, Side })
}

/** Which of several providers of an interface to add is the user's choice, not the solver's. */
async function refuseGuesses(
  chosen: ReadonlyMap<string, PackageKey>,
  given: readonly string[],
  provider: Provider<PackageKey>,
): Promise<void> {
  const needed = new Set(given)
  const open: (Alternatives<PackageKey> & { owner: PackageKey })[] = []
  for (const owner of chosen.values()) {
    for (const constraint of await provider.constraints(owner.ID, owner)) {
      if ('name' in constraint) needed.add(constraint.name)
      if (!('anyOf' in constraint)) continue
      if (constraint.anyOf.length > 1) open.push({ ...constraint, owner })
      else for (const { name } of constraint.anyOf) needed.add(name)
    }
  }
  const reasons = open
    .filter(
      ({ anyOf }) =>
        !anyOf.some(({ name, where }) => needed.has(name) && where?.(chosen.get(name) as PackageKey)),
    )
    .map(({ owner, label, anyOf }) => {
      const names = anyOf.map(({ name }) => name).join(', ')
      return `${owner.ID} ${owner.Version} needs ${label}; add one of its providers to the request: ${names}.`
    })
  if (reasons.length > 0) throw new ResolutionError(reasons)
}
