// A catalog and its files belong together, and a catalog can go missing or back in time. So after each write
// that brings files, the catalog gets a receipt with a random name, and the files' side a mark that names it.
// A catalog that lacks the marked receipt has missed something that the files have seen.
//
// Once that is so, no receipt is marked any more, so later writes cannot cover it up. Writes that come together
// share a receipt, because object stores limit how often one object may be written.
import { toHex } from '@registry/bytes'
import { coalesced } from '../batch.js'
import type { Catalog, CatalogRecord, Store } from '../store/contracts.js'
import { pagesSince } from '../store/feed.js'
import { contentOf, filesOf, settingKey, tryRecord } from './records.js'

/** The repository of the store's identity and receipts. A backup copies it. */
export const HISTORY = '-history'

const IDENTITY = settingKey('identity', 'store')

interface Mark {
  /** The store's identity. */
  readonly store: string
  /** The key of a record in its history. */
  readonly receipt: string
}

/**
 * How a catalog stands to its files. It is `empty` if it names no file although there are files, `foreign` if
 * the files were stored under another catalog, and `older` if it lacks writes that the files have seen.
 */
export type HistoryState = 'sound' | 'empty' | 'foreign' | 'older'

const randomName = (): string => toHex(crypto.getRandomValues(new Uint8Array(12)))
const begun = new WeakSet<Store>()

export async function stateOfHistory(store: Store): Promise<HistoryState> {
  const { catalog } = store
  const mark = await readMark(store)
  if (!mark) {
    if (!(await isEmpty(catalog)) || !(await hasBlobs(store))) return 'sound'
    // A store's first write may have marked the files and brought those blobs since.
    return (await readMark(store)) ? stateOfHistory(store) : 'empty'
  }
  if (await catalog.get(HISTORY, mark.receipt)) return 'sound'
  const identity = await identityOf(catalog)
  if (identity && identity !== mark.store) return 'foreign'
  if (!(await isEmpty(catalog))) return 'older'
  return (await hasBlobs(store)) ? 'empty' : 'sound'
}

/** Marks files that have no mark yet. It comes before a write's blobs, which would look like a lost catalog's. */
export const beginHistory = coalesced(async (store: Store): Promise<void> => {
  if (begun.has(store) || !store.blobs.writeMark) return
  const mark = await readMark(store)
  if (!mark || !(await store.catalog.get(HISTORY, mark.receipt))) {
    if ((await stateOfHistory(store)) === 'sound') await acceptHistory(store)
    else if (!mark) await writeMark(store, { store: randomName(), receipt: randomName() })
  }
  begun.add(store)
})

/** Notes that a write has brought files. That write is durable, so a failure here must not undo its success. */
export const extendHistory = coalesced(async (store: Store): Promise<void> => {
  try {
    const mark = await readMark(store)
    if (!mark) await acceptHistory(store)
    else if (await store.catalog.get(HISTORY, mark.receipt)) await addReceipt(store, mark.store)
    // The right catalog, should it come back, now lacks a write too.
    else await writeMark(store, { ...mark, receipt: randomName() })
  } catch {
    // The next such write leaves a mark that covers this one as well.
  }
})

/** Makes the files belong to the catalog as it is now. */
export async function acceptHistory(store: Store): Promise<void> {
  const { blobs, catalog } = store
  if (!blobs.writeMark) return
  const records = [{ key: IDENTITY, value: JSON.stringify(randomName()) }]
  await catalog.write(HISTORY, { records, conditions: [{ repository: HISTORY, key: IDENTITY, sequence: 0 }] })
  await addReceipt(store, (await identityOf(catalog)) as string)
}

/** Marks the last receipt after a commit number. A slower writer may overwrite a later mark, so each looks again. */
export async function markLatest(store: Store, since: number, identity?: string): Promise<void> {
  for (let cursor = since; ; ) {
    let latest: CatalogRecord | undefined
    for await (const { records } of pagesSince(store.catalog, HISTORY, cursor))
      latest = records.at(-1) ?? latest
    if (!latest) return
    await writeMark(store, {
      store: identity ?? ((await identityOf(store.catalog)) as string),
      receipt: latest.key,
    })
    cursor = latest.sequence
  }
}

async function addReceipt(store: Store, identity: string): Promise<void> {
  const records = [{ key: settingKey('receipt', randomName()), value: 'true' }]
  const commit = await store.catalog.write(HISTORY, { records, conditions: [] })
  if (commit) await markLatest(store, commit.sequence - 1, identity)
}

async function identityOf(catalog: Catalog): Promise<string | undefined> {
  return contentOf(await catalog.get(HISTORY, IDENTITY))
}

/** Whether no record has ever named a file. Tokens, categories and counts can reach a new catalog at any time. */
async function isEmpty(catalog: Catalog): Promise<boolean> {
  for (const name of await catalog.repositories()) {
    for await (const { records } of pagesSince(catalog, name, 0)) {
      const found = records.map(tryRecord)
      if (found.some((record) => record?.key[0] !== 'setting' || filesOf(record.content))) return false
    }
  }
  return true
}

async function hasBlobs({ blobs }: Store): Promise<boolean> {
  for await (const _blob of blobs.list()) return true
  return false
}

async function readMark({ blobs }: Store): Promise<Mark | undefined> {
  const text = await blobs.readMark?.()
  if (text === undefined) return undefined
  try {
    const { store, receipt } = JSON.parse(text)
    return { store: String(store), receipt: String(receipt) }
  } catch {
    return undefined
  }
}

async function writeMark({ blobs }: Store, mark: Mark): Promise<void> {
  await blobs.writeMark?.(JSON.stringify(mark))
}
