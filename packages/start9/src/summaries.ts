import type { CallOptions } from '@registry/core'
import * as z from 'zod'
import type { Connection } from './connection.js'

const PAGE_SIZE = 100

/** Less than a whole item, so that one odd manifest does not hide a marketplace's other packages. */
const summarySchema = z.object({
  manifest: z.object({
    id: z.string(),
    version: z.string(),
    title: z.string(),
    description: z.object({ short: z.string(), long: z.string() }),
  }),
  categories: z.array(z.string()),
})

export type Summary = z.output<typeof summarySchema>

/** Reads every page of `/index`. A server may cap their size, so only a page with nothing new is the last. */
export async function readSummaries(
  { http, prefix, reading, spellIds }: Connection,
  { ids, ...filter }: { ids?: readonly string[]; query?: string | undefined; category?: string | undefined },
  call: CallOptions | undefined,
): Promise<Summary[]> {
  const found = new Map<string, Summary>()
  for (let page = 1, before = -1; found.size > before && found.size !== ids?.length; page++) {
    before = found.size
    const request = reading(call, { ...filter, ids: ids && spellIds(ids), page, 'per-page': PAGE_SIZE })
    // Start9's own server hides the packages that need some memory from whoever states none.
    const query = {
      ...request.query,
      'hardware.ram': request.query?.['hardware.ram'] ?? Number.MAX_SAFE_INTEGER,
    }
    for (const item of await http.json(`${prefix}/index`, z.array(summarySchema), { ...request, query }))
      found.set(item.manifest.id, item)
  }
  return [...found.values()]
}
