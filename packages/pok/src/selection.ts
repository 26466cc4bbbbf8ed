import { latestOf } from './latest.js'
import { identityOf, type PokRepository } from './repository.js'
import type { PokPackage } from './schemas.js'
import type { SearchIndex } from './search.js'

/**
 * The id that a route's `<pkg>` stands for: an id in any case, or a bare name exactly as its holder spells
 * it. Any other name stays as it is, and so matches no package.
 */
export function idOf(repository: PokRepository, pkg: string): string {
  if (pkg.includes('.')) return pkg.toLowerCase()
  const holder = repository.settings('holder').get(pkg.toLowerCase())
  return holder && identityOf(repository, holder).name === pkg ? holder : pkg
}

/** A package that has a listed release, with the latest last. */
export function packageOf(repository: PokRepository, id: string): PokPackage | undefined {
  const latest = latestOf(repository, id)
  if (!latest) return undefined
  const { name, author } = identityOf(repository, id)
  const others = repository.listed(id).filter((release) => release !== latest)
  others.sort((a, b) => a.meta.order - b.meta.order)
  return { name, author, versions: [...others, latest].map(({ version }) => version) }
}

/** The id of the listed package that best matches a term. */
export async function bestMatch(repository: PokRepository, term: string): Promise<string | undefined> {
  const isListed = (id: string): boolean => repository.listed(id).length > 0
  const exact = idOf(repository, term)
  return isListed(exact) ? exact : (await updatedIndex(repository)).find(term, isListed)
}

export async function updatedIndex(repository: PokRepository): Promise<SearchIndex> {
  const { index } = repository
  await index.update((id) => {
    const { name } = identityOf(repository, id)
    return { name, holdsName: idOf(repository, name) === id }
  })
  return index
}
