import { type FileRef, RegistryError, type StagedBlob, type Writer, withStaging } from '@registry/core'
import type { MpmRelease } from './change-log.js'
import { hashOf } from './hashes.js'
import type { Chunk, MpmRepository, MpmTransaction } from './repository.js'

// Chunks arrive before their package, may be shared and outlive it, so each has a record of its own. That
// also keeps the hash store from serving the blobs of other protocols.

/** How long a chunk that no package names is kept. */
const UNUSED_MS = 24 * 3600 * 1000
const SWEEP_INTERVAL_MS = 3600 * 1000
const SWEPT_AT_ONCE = 1000

/** Stores an upload that must have this digest, and says whether it is new. */
export function storeChunk(
  repository: MpmRepository,
  writer: Writer,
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
    return writer.update(repository, async (transaction) => {
      const known = await transaction.setting('chunk', digest)
      // One that is in use keeps its record as it is, and a lost or damaged file is replaced all the same.
      const touchedAt = known?.uses ? known.touchedAt : Date.now()
      transaction.set('chunk', digest, { files: { chunk }, uses: known?.uses ?? 0, touchedAt })
      return !known
    })
  })
}

/** Counts a package as using a chunk, which is in the hash store or else `staged`, and gives the chunk's file. */
export async function useChunk(
  transaction: MpmTransaction,
  digest: string,
  staged: StagedBlob | undefined,
): Promise<FileRef> {
  const known = await transaction.setting('chunk', digest)
  const chunk = staged ?? known?.files.chunk
  if (!chunk) throw new RegistryError('bad_request', `The chunk ${hashOf(digest)} has not been uploaded`)
  transaction.set('chunk', digest, { files: { chunk }, uses: (known?.uses ?? 0) + 1, touchedAt: Date.now() })
  return chunk
}

/** Counts a package as no longer using its chunks, and gives the digests of those that no other uses. */
export async function releaseChunks(transaction: MpmTransaction, release: MpmRelease): Promise<string[]> {
  const { record: _record, ...chunks } = release.files
  const unused: string[] = []
  for (const { digest } of Object.values(chunks)) {
    const known = await transaction.setting('chunk', digest)
    if (known) transaction.set('chunk', digest, { ...known, uses: known.uses - 1, touchedAt: Date.now() })
    if (known?.uses === 1) unused.push(digest)
  }
  return unused
}

/** Takes the chunks of a package that is deleted for good out of the hash store, unless another uses them. */
export async function dropChunks(transaction: MpmTransaction, release: MpmRelease): Promise<void> {
  for (const digest of await releaseChunks(transaction, release)) transaction.set('chunk', digest, undefined)
}

/** Makes a function that, once an hour at most, leaves long unused chunks to garbage collection. */
export function createSweeper(repository: MpmRepository): (writer: Writer) => Promise<void> {
  const isExpired = (chunk: Chunk | undefined): boolean =>
    chunk?.uses === 0 && chunk.touchedAt + UNUSED_MS < Date.now()
  let restsUntil = 0
  return async (writer) => {
    if (performance.now() < restsUntil) return
    restsUntil = performance.now() + SWEEP_INTERVAL_MS
    const expired = [...repository.settings('chunk')].filter(([, chunk]) => isExpired(chunk))
    await writer.update(repository, async (transaction) => {
      for (const [digest] of expired.slice(0, SWEPT_AT_ONCE)) {
        if (isExpired(await transaction.setting('chunk', digest))) transaction.set('chunk', digest, undefined)
      }
    })
  }
}
