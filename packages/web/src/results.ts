import type { Category, PackageSummary } from '@registry/core'
import type { Listing, Shelf } from './site.js'
import { refusal, type Visitor } from './visitor.js'

/** Fills its rows whether there are one, two or three columns. */
export const PAGE_SIZE = 24

export interface Hit {
  readonly shelf: Shelf
  readonly summary: PackageSummary
}

/** The part of a search's results that a page shows. */
export interface Results {
  /** How many packages match on each shelf that the visitor may look at, whatever their category. */
  readonly totals: ReadonlyMap<Shelf, number>
  /** How many packages the whole list has. */
  readonly total: number
  readonly hits: readonly Hit[]
  /** Those of the shelf, if the list has only one. */
  readonly categories: readonly Category[]
}

/** Searches every shelf, as one list. If the listing names a shelf, the others are just counted. */
export async function findResults(
  visitor: Visitor,
  shelves: readonly Shelf[],
  listing: Listing,
): Promise<Results> {
  const { shelf: only, query = '', category, order, page = 1 } = listing
  const totals = new Map<Shelf, number>()
  for (const shelf of shelves) {
    const found = await visitor.search(shelf, query, { offset: 0, limit: 0 })
    if (found) totals.set(shelf, found.total)
  }
  if (only ? !totals.has(only) : totals.size === 0 && shelves.length > 0) throw refusal(false)

  async function read(shelf: Shelf, offset: number, limit: number): Promise<{ total: number; hits: Hit[] }> {
    const found = await visitor.search(shelf, query, { offset, limit, category, order })
    return { total: found?.total ?? 0, hits: found?.packages.map((summary) => ({ shelf, summary })) ?? [] }
  }

  let offset = (page - 1) * PAGE_SIZE
  if (only)
    return { totals, ...(await read(only, offset, PAGE_SIZE)), categories: await visitor.categories(only) }

  const filled = [...totals].filter(([, count]) => count > 0)
  const total = filled.reduce((sum, [, count]) => sum + count, 0)
  let hits: Hit[] = []
  if (order === 'newest' && filled.length > 1 && offset < total) {
    for (const [shelf] of filled) hits = hits.concat((await read(shelf, 0, offset + PAGE_SIZE)).hits)
    hits.sort((a, b) => (b.summary.updatedAt ?? 0) - (a.summary.updatedAt ?? 0))
    return { totals, total, hits: hits.slice(offset, offset + PAGE_SIZE), categories: [] }
  }
  for (const [shelf, count] of filled) {
    const room = PAGE_SIZE - hits.length
    if (offset < count && room > 0) hits.push(...(await read(shelf, offset, room)).hits)
    offset = Math.max(offset - count, 0)
  }
  return { totals, total, hits, categories: [] }
}
