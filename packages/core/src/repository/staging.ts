import { type Content, checkArgument, chunksOf, toSource } from '@registry/bytes'
import type { StagedBlob, Store } from '../store/contracts.js'

/** Takes bytes into a store without making them visible. A transaction commits those that it stores as files. */
export type Stage = (content: Content | AsyncIterable<Uint8Array>) => Promise<StagedBlob>

/** Runs `work`, then discards what it staged, however it ends. So a refused publish stores nothing. */
export async function withStaging<T>(store: Store, work: (stage: Stage) => Promise<T>): Promise<T> {
  checkArgument('work', work, 'function')
  const staged: Promise<StagedBlob>[] = []
  try {
    return await work((content) => {
      const isStream = typeof content !== 'string' && Symbol.asyncIterator in content
      const blob = store.blobs.stage(isStream ? content : chunksOf(toSource(content).stream()))
      staged.push(blob)
      return blob
    })
  } finally {
    // A copy that cannot be discarded now is cleared by the next garbage collection.
    await Promise.allSettled(staged.map(async (blob) => (await blob).discard()))
  }
}
