import type { Start9Repository } from './repository.js'

export const MAX_NAME_LENGTH = 100

export function isCategoryName(name: string): boolean {
  return name !== '' && name.length <= MAX_NAME_LENGTH && !/\p{Cc}/u.test(name)
}

/** Every category, in the order in which they are shown. */
export function categoryNames(repository: Start9Repository): string[] {
  return [...repository.settings('category')]
    .sort(([a, first], [b, second]) => (first.priority ?? 0) - (second.priority ?? 0) || (a < b ? -1 : 1))
    .map(([name]) => name)
}

/** Only those that still exist, so that `/index` never names one that `/info` lacks. */
export function categoriesOf(repository: Start9Repository, id: string): string[] {
  const existing = repository.settings('category')
  return (
    repository
      .settings('categories')
      .get(id)
      ?.filter((name) => existing.has(name)) ?? []
  )
}
