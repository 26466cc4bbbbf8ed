import { RegistryError } from '../errors.js'
import { withFence } from '../repository/fence.js'
import { acceptHistory } from '../repository/history.js'
import { checkStore } from '../store/check.js'
import type { BlobInfo, Store } from '../store/contracts.js'
import { checkHistory } from './history.js'
import { type MaintenanceOptions, takeInventory, totalSize } from './inventory.js'

/** What {@link collectGarbage} may remove. */
export interface CollectOptions extends MaintenanceOptions {
  /** Only finds out what would be removed. Default: no. */
  dryRun?: boolean | undefined
  /** Collects although the catalog is empty, another store's or older than the files, and accepts it. Default: no. */
  force?: boolean | undefined
  /** Spares blobs written in the last so many milliseconds. Even 0 loses no release. Default: a day. */
  graceMs?: number | undefined
  /**
   * Spares unfinished uploads that were added to in the last so many milliseconds. An upload that is removed
   * while it is still under way fails. Default: an hour.
   */
  uploadGraceMs?: number | undefined
}

/** What {@link collectGarbage} removed, or in a dry run would remove. */
export interface Collection {
  /** The blobs. */
  readonly blobs: readonly BlobInfo[]
  /** Their total length. */
  readonly bytes: number
  /** How many unfinished uploads. A dry run does not look for them. */
  readonly uploads: number
}

const HOUR_MS = 3_600_000
/** Every publisher reads the fence, which names the blobs of one batch. */
const BATCH_BLOBS = 1000

/**
 * Removes the blobs that no record refers to, and what crashed servers left of uploads. Yanked releases and
 * drafts keep their blobs. If another collector is at work, this one takes turns with it.
 *
 * @example
 * ```ts
 * import assert from 'node:assert/strict'
 * import { createMemoryStore } from '@registry/core'
 * import { collectGarbage } from '@registry/core/admin'
 *
 * const { bytes } = await collectGarbage(createMemoryStore(), { dryRun: true })
 * assert.equal(bytes, 0)
 * ```
 * @throws `RegistryError` with the code `conflict`, and removes nothing, if the catalog is damaged or does not go
 * with the files. What looks like garbage may then be published packages.
 */
export async function collectGarbage(store: Store, options: CollectOptions = {}): Promise<Collection> {
  const { dryRun, force, graceMs = 24 * HOUR_MS, uploadGraceMs = HOUR_MS, signal } = options
  checkStore(store)
  const [broken] = (await store.catalog.check?.()) ?? []
  if (broken) throw refusal(broken)
  if (!force) await requireHistory(store)
  const candidates = await findGarbage(store, Date.now() - graceMs)
  if (dryRun) return { blobs: candidates, bytes: totalSize(candidates), uploads: 0 }

  // First, since on a full disk this makes room for the fence.
  const uploads = await store.blobs.clearStaged(Date.now() - uploadGraceMs)
  const removed: BlobInfo[] = []
  // Once even with nothing to remove, which lowers the fence of a collector that was killed.
  do {
    const batch = candidates.splice(0, BATCH_BLOBS)
    const digests = batch.map(({ digest }) => digest)
    await withFence(store.catalog, digests, signal, async (hold) => {
      const files = await neededFiles(store)
      // A failover can come at any time.
      if (!force) await requireHistory(store)
      for (const blob of batch.filter(({ digest }) => !files.has(digest))) {
        signal?.throwIfAborted()
        await hold()
        await store.blobs.delete(blob.digest)
        removed.push(blob)
      }
    })
  } while (candidates.length > 0)
  if (force) await acceptHistory(store)
  return { blobs: removed, bytes: totalSize(removed), uploads }
}

async function findGarbage(store: Store, writtenBy: number): Promise<BlobInfo[]> {
  const files = await neededFiles(store)
  const garbage: BlobInfo[] = []
  for await (const blob of store.blobs.list()) {
    if (Math.floor(blob.time) <= writtenBy && !files.has(blob.digest)) garbage.push(blob)
  }
  return garbage
}

async function neededFiles({ catalog }: Store): Promise<ReadonlyMap<string, unknown>> {
  const { files, unreadable } = await takeInventory(catalog)
  if (unreadable[0]) throw refusal(`${unreadable[0]}, so its files are not known`)
  return files
}

async function requireHistory(store: Store): Promise<void> {
  const fault = await checkHistory(store)
  if (fault) throw refusal(fault.message)
}

function refusal(reason: string): RegistryError {
  return new RegistryError('conflict', `Garbage collection stopped. ${reason}`)
}
