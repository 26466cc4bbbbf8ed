import { type FileRef, RegistryError, type Transaction, withStaging } from '@registry/core'
import { hashOf } from './hashes.js'
import type { Chunk, Meta, MpmRepository, Settings } from './repository.js'

// Chunks arrive before their package, may be shared and outlive it, so each has a record of its own. That
// also keeps the hash store from serving the blobs of other protocols.

/** How long a chunk that no package names is kept. */
const UNUSED_MS = 24 * 3600 * 1000
const SWEEP_INTERVAL_MS = 3600 * 1000
const SWEPT_AT_ONCE = 1000

/** Stores an upload that must have this digest, and says whether it is new. */
export function storeChunk(
  repository: MpmRepository,
  digest: string,
  body: AsyncIterable<Uint8Array>,
): Promise<boolean> {
  return withStaging(repository.store, async (stage) => {
    const chunk = await stage(body)
    if (chunk.digest !== digest) {
      throw new RegistryError(
        'bad_request',
        `The upload hashes to ${hashOf(chunk.digest)}, not ${hashOf(digest)}`,
      )
    }
    return repository.update(async (transaction) => {
      const known = await transaction.setting('chunk', digest)
      if (!known?.uses) transaction.set('chunk', digest, { files: { chunk }, uses: 0, touchedAt: Date.now() })
      return !known
    })
  })
}

/** Counts a package as starting or ceasing to use a chunk, and gives the chunk's file. */
export async function countUse(
  transaction: Transaction<Meta, Settings>,
  digest: string,
  change: 1 | -1,
): Promise<FileRef> {
  const known = await transaction.setting('chunk', digest)
  if (!known) throw new RegistryError('bad_request', `The chunk ${hashOf(digest)} has not been uploaded`)
  transaction.set('chunk', digest, { ...known, uses: known.uses + change, touchedAt: Date.now() })
  return known.files.chunk
}

/** Makes a function that, once an hour at most, leaves long unused chunks to garbage collection. */
export function createSweeper(repository: MpmRepository): () => Promise<void> {
  const isExpired = (chunk: Chunk | undefined): boolean =>
    chunk?.uses === 0 && chunk.touchedAt + UNUSED_MS < Date.now()
  let restsUntil = 0
  return async () => {
    if (performance.now() < restsUntil) return
    restsUntil = performance.now() + SWEEP_INTERVAL_MS
    const expired = [...repository.settings('chunk')].filter(([, chunk]) => isExpired(chunk))
    await repository.update(async (transaction) => {
      for (const [digest] of expired.slice(0, SWEPT_AT_ONCE)) {
        if (isExpired(await transaction.setting('chunk', digest))) transaction.set('chunk', digest, undefined)
      }
    })
  }
}
