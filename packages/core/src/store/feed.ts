import type { Catalog, ChangePage } from './contracts.js'

export const PAGE_RECORDS = 2000

/** Every page of a repository's changes after `since`. There is always at least one. */
export async function* pagesSince(
  catalog: Catalog,
  repository: string,
  since: number,
): AsyncGenerator<ChangePage> {
  for (let cursor: number | undefined = since; cursor !== undefined; ) {
    const page: ChangePage = await catalog.changes(repository, cursor, PAGE_RECORDS)
    yield page
    cursor = page.more ? page.records.at(-1)?.sequence : undefined
  }
}
