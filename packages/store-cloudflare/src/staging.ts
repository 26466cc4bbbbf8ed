import { concatBytes, createHasher, toHex, toSource } from '@registry/bytes'
import { type BlobStore, RegistryError, type StagedBlob } from '@registry/core'
import type { Bucket, BucketUpload } from './bindings.js'
import { bodyOf, persist, sourceOf } from './objects.js'

export const BLOBS = 'blobs/'
export const STAGING = 'staging/'

/** R2's smallest part, since a Worker has 128 MB for all its requests. All parts but the last must be equal. */
const PART_BYTES = 5 * 2 ** 20
/** The most that R2 takes in the one write that commits a blob. That is far fewer than its 10,000 parts. */
const MAX_BYTES = 5 * 2 ** 30 - PART_BYTES
/** How much of small files may wait in memory, across all uploads. */
const HELD_BYTES = 16 * 2 ** 20

/**
 * A blob's key is known only after its last byte, and a binding cannot rename an object. So an upload goes to a
 * staging key, and is streamed from there on commit. A small one waits in memory instead, while there is room.
 */
export function createStage(bucket: Bucket): BlobStore['stage'] {
  let held = 0

  /** The first commit always writes, which repairs a damaged blob. A later one writes only what is gone. */
  function committer(digest: string, read: () => unknown): StagedBlob['commit'] {
    let isWritten = false
    return async () => {
      if (isWritten && (await persist(() => bucket.head(BLOBS + digest)))) return
      await persist(async () => bucket.put(BLOBS + digest, await read(), { sha256: digest }))
      isWritten = true
    }
  }

  return async (chunks) => {
    const key = STAGING + crypto.randomUUID()
    const { digest, size, bytes } = await receive(bucket, key, chunks)
    if (bytes && held + size <= HELD_BYTES) {
      let share = size
      held += share
      async function discard(): Promise<void> {
        held -= share
        share = 0
      }
      return { digest, size, content: toSource(bytes), commit: committer(digest, () => bytes), discard }
    }
    if (bytes) await persist(() => bucket.put(key, bytes))
    return {
      digest,
      size,
      content: sourceOf(bucket, key, size),
      commit: committer(digest, () => bodyOf(bucket, key, { offset: 0, length: size })),
      discard: () => persist(() => bucket.delete(key)),
    }
  }
}

/** Writes an upload to `key` in parts. One that is shorter than a part is given back as `bytes` instead. */
async function receive(
  bucket: Bucket,
  key: string,
  chunks: AsyncIterable<Uint8Array>,
): Promise<{ digest: string; size: number; bytes?: Uint8Array }> {
  const hasher = createHasher('sha256')
  const parts: unknown[] = []
  let upload: BucketUpload | undefined
  let size = 0
  try {
    for await (const bytes of inParts(chunks)) {
      hasher.update(bytes)
      size += bytes.length
      if (size < PART_BYTES) return { digest: toHex(hasher.digest()), size, bytes }
      if (size > MAX_BYTES)
        throw new RegistryError('too_large', `The file is larger than R2's limit of ${MAX_BYTES} bytes`)
      const begun = upload ?? (await persist(() => bucket.createMultipartUpload(key)))
      upload = begun
      if (bytes.length > 0) parts.push(await persist(() => begun.uploadPart(parts.length + 1, bytes)))
    }
    await persist(async () => upload?.complete(parts))
    return { digest: toHex(hasher.digest()), size }
  } catch (error) {
    // R2 frees the parts by itself if this fails too.
    await upload?.abort().catch(() => {})
    throw error
  }
}

/** Whole parts, and then the rest, which may be empty. */
async function* inParts(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const waiting: Uint8Array[] = []
  let room = PART_BYTES
  for await (let chunk of chunks) {
    for (; chunk.length >= room; room = PART_BYTES) {
      yield concatBytes([...waiting.splice(0), chunk.subarray(0, room)])
      chunk = chunk.subarray(room)
    }
    waiting.push(chunk)
    room -= chunk.length
  }
  yield concatBytes(waiting)
}
