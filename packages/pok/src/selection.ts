import type { PackageRecord, PokRelease, PokRepository } from './repository.js'
import type { PokPackage } from './schemas.js'
import { isStable } from './versions.js'

/** The record of a package that is known to have a release. */
export function recordOf(repository: PokRepository, id: string): PackageRecord {
  return repository.settings('package').get(id) as PackageRecord
}

/**
 * The id that a route's `<pkg>` stands for: an id in any case, or a bare name exactly as its holder spells
 * it. Any other name stays as it is, and so matches no package.
 */
export function idOf(repository: PokRepository, pkg: string): string {
  if (pkg.includes('.')) return pkg.toLowerCase()
  const holder = repository.settings('holder').get(pkg.toLowerCase())
  return holder && recordOf(repository, holder).name === pkg ? holder : pkg
}

/** Where the pointer is. While that version is yanked: the highest stable one, or else the newest. */
export function latestOf(repository: PokRepository, id: string): PokRelease | undefined {
  const listed = repository.listed(id)
  return (
    listed.findLast(({ version }) => version === recordOf(repository, id).latest) ??
    listed.findLast(({ version }) => isStable(version)) ??
    inPublishOrder(listed).at(-1)
  )
}

/** A package that has a listed release, with the latest last. */
export function packageOf(repository: PokRepository, id: string): PokPackage | undefined {
  const latest = latestOf(repository, id)
  if (!latest) return undefined
  const { name, author } = recordOf(repository, id)
  const others = inPublishOrder(repository.listed(id)).filter((release) => release !== latest)
  return { name, author, versions: [...others, latest].map(({ version }) => version) }
}

function inPublishOrder(releases: readonly PokRelease[]): PokRelease[] {
  return releases.toSorted((a, b) => a.meta.order - b.meta.order)
}
