import type { PackageSummary } from '@registry/core'

/** Reads pages, counted from 0. A server may cap their size, so only a page with nothing new is the last. */
export async function collectPages(
  read: (page: number) => Promise<PackageSummary[]>,
): Promise<PackageSummary[]> {
  const found = new Map<string, PackageSummary>()
  for (let page = 0, before = -1; found.size > before; page++) {
    before = found.size
    for (const summary of await read(page)) found.set(summary.name, summary)
  }
  return [...found.values()]
}
