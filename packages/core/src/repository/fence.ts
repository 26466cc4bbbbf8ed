import { sleep } from '../sleep.js'
import type { Catalog, CatalogWrite } from '../store/contracts.js'
import { contentOf, settingKey } from './records.js'

/**
 * The record that keeps garbage collection and publishing apart, across processes.
 *
 * A collector raises the fence, catches up with the catalog, deletes blobs that nothing refers to, and
 * lowers the fence. A publisher waits for it to be down, commits its blobs, and writes on condition that
 * the fence has not moved since. So either the collector sees the new record, or the publisher's write
 * fails and it commits its blobs again.
 */
export const FENCE = { repository: '-system', key: settingKey('fence', 'collector') }

/** The value of a raised fence. It lapses, so that a collector that died does not block publishing. */
export interface RaisedFence {
  readonly until: number
}

/** Waits for the fence to be down, and gives the condition that it has stayed so. */
export async function passFence(catalog: Catalog): Promise<CatalogWrite['conditions'][number]> {
  for (;;) {
    const record = await catalog.get(FENCE.repository, FENCE.key)
    const raised = contentOf<RaisedFence>(record)
    if (!raised || raised.until < Date.now()) return { ...FENCE, sequence: record?.sequence ?? 0 }
    await sleep(25)
  }
}
