import { latestOf } from './latest.js'
import { type PokRepository, recordOf } from './repository.js'
import type { PokPackage } from './schemas.js'

/**
 * The id that a route's `<pkg>` stands for: an id in any case, or a bare name exactly as its holder spells
 * it. Any other name stays as it is, and so matches no package.
 */
export function idOf(repository: PokRepository, pkg: string): string {
  if (pkg.includes('.')) return pkg.toLowerCase()
  const holder = repository.settings('holder').get(pkg.toLowerCase())
  return holder && recordOf(repository, holder).name === pkg ? holder : pkg
}

/** A package that has a listed release, with the latest last. */
export function packageOf(repository: PokRepository, id: string): PokPackage | undefined {
  const latest = latestOf(repository, id)
  if (!latest) return undefined
  const { name, author } = recordOf(repository, id)
  const others = repository.listed(id).filter((release) => release !== latest)
  others.sort((a, b) => a.meta.order - b.meta.order)
  return { name, author, versions: [...others, latest].map(({ version }) => version) }
}
