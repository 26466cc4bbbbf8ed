import type { Transaction } from '@registry/core'
import type { Meta, PackageRecord, PokRelease, PokRepository, Settings } from './repository.js'
import { comparePrecedence, isPrerelease, isStable } from './versions.js'

/** The release that clients get by default, if the package has a listed one. */
export function latestOf(repository: PokRepository, id: string): PokRelease | undefined {
  const [listed, version] = [repository.listed(id), repository.settings('package').get(id)?.latest]
  const pointed = repository.releases(id).findLast((release) => release.version === version)
  if (pointed && !isProvisional(repository, pointed)) {
    return pointed.status === 'listed' ? pointed : bestOf(listed)
  }
  return bestOf(listed.filter((release) => release === pointed || !release.meta.isHeldBack)) ?? bestOf(listed)
}

/**
 * The pointer starts at the first release, and by itself moves only to stable ones. So a later prerelease has
 * it on purpose, and the first may have it only for want of a better one.
 */
function isProvisional(repository: PokRepository, { name, version, meta }: PokRelease): boolean {
  return meta.order === 0 && isPrerelease(version) && repository.settings('latest').get(name) !== version
}

/** Of releases in ascending order: the highest stable one, the highest prerelease, or the last one imported. */
function bestOf(releases: readonly PokRelease[]): PokRelease | undefined {
  return (
    releases.findLast(({ version }) => isStable(version)) ??
    releases.findLast(({ version }) => isPrerelease(version)) ??
    releases.toSorted((a, b) => a.meta.order - b.meta.order).at(-1)
  )
}

/** Whether a new version takes the pointer without being asked to. */
export function overtakes(version: string, record: PackageRecord): boolean {
  return isStable(version) && comparePrecedence(version, record.latest) > 0
}

/** Moves the pointer on purpose. */
export function choose(
  transaction: Transaction<Meta, Settings>,
  record: PackageRecord,
  latest: string,
): void {
  transaction.set('package', record.id, { ...record, latest })
  transaction.set('latest', record.id, latest)
}

/** Moves the pointer off a release that is being deleted, if a stable one can take its place. */
export async function mendPointer(
  repository: PokRepository,
  transaction: Transaction<Meta, Settings>,
  { name: id, version }: PokRelease,
): Promise<void> {
  const record = await transaction.setting('package', id)
  const next = bestOf(
    repository.listed(id).filter((other) => other.version !== version && !other.meta.isHeldBack),
  )
  if (record?.latest === version && next && isStable(next.version)) {
    transaction.set('package', id, { ...record, latest: next.version })
  }
}
