import { createHasher, toHex, toSource } from '@registry/bytes'
import type { BlobStore, StagedBlob } from '@registry/core'
import type { Client } from './client.js'
import { deleteObject } from './deletion.js'
import { isAllowed } from './faults.js'
import type { Layout } from './layout.js'
import { INNER_SPEED, type Part, writeParts } from './multipart.js'
import { sourceOf } from './objects.js'

/** How many parts' worth of small files may wait in memory, across all uploads. */
const HELD_PARTS = 4
/** A file too large to copy whole is copied in steps of this many parts, which keeps each under S3's 5 GiB. */
const PARTS_PER_COPY = 8

/**
 * A blob's key is known only after its last byte, so it goes to a staging key and is copied on commit. One
 * smaller than a part waits in memory instead, while there is room, and so costs a single request.
 */
export function createStage(client: Client, layout: Layout): BlobStore['stage'] {
  const { blobs, staging, partBytes } = layout
  let room = HELD_PARTS * partBytes

  function heldInMemory(digest: string, body: Uint8Array): StagedBlob {
    let taken = body.length
    room -= taken
    return {
      digest,
      size: body.length,
      content: toSource(body),
      async commit() {
        await client.call({ method: 'PUT', key: blobs + digest, body })
      },
      async discard() {
        room += taken
        taken = 0
      },
    }
  }

  function heldInBucket(digest: string, key: string, size: number): StagedBlob {
    return {
      digest,
      size,
      content: sourceOf(client, key, size),
      commit: () => copy(client, layout, key, blobs + digest, size),
      discard: () => deleteObject(client, key),
    }
  }

  return async (chunks) => {
    const key = staging + crypto.randomUUID()
    const hasher = createHasher('sha256')
    let size = 0
    const pieces = inPieces(chunks, partBytes)

    async function take(): Promise<Uint8Array> {
      const { value = new Uint8Array() } = await pieces.next()
      hasher.update(value)
      size += value.length
      return value
    }

    let body = await take()
    async function* parts(): AsyncGenerator<Part> {
      for (; body.length > 0; body = await take()) yield { body, size: body.length }
    }

    if (size === partBytes)
      await writeParts(client, layout, key, parts()).finally(() => pieces.return(undefined))
    else if (size <= room) return heldInMemory(toHex(hasher.digest()), body)
    else await client.call({ method: 'PUT', key, body })
    return heldInBucket(toHex(hasher.digest()), key, size)
  }
}

async function copy(client: Client, layout: Layout, from: string, to: string, size: number): Promise<void> {
  const { bucket, partBytes, copyBytes } = layout
  const whole = { headers: { 'x-amz-copy-source': `/${bucket}/${from}` }, expect: 'ETag' }
  if (size <= copyBytes) {
    await client.call({ ...whole, method: 'PUT', key: to, effort: size / INNER_SPEED })
    return
  }
  const step = PARTS_PER_COPY * partBytes
  const ranges = Array.from({ length: Math.ceil(size / step) }, (_, index): Part => {
    const [start, end] = [index * step, Math.min((index + 1) * step, size)]
    const headers = { ...whole.headers, 'x-amz-copy-source-range': `bytes=${start}-${end - 1}` }
    return { ...whole, headers, size: end - start, effort: step / INNER_SPEED }
  })
  if (await isAllowed(writeParts(client, layout, to, ranges))) return

  // Google's storage cannot copy a range, so there the bytes pass through this process.
  async function* readBack(): AsyncGenerator<Part> {
    for await (const body of inPieces(client.read(from, 0, size), partBytes))
      yield { body, size: body.length }
  }
  await writeParts(client, layout, to, readBack())
}

/** Copies chunks into pieces of one size. Only the last is shorter, and none is empty. */
async function* inPieces(
  chunks: AsyncIterable<Uint8Array>,
  pieceBytes: number,
): AsyncGenerator<Uint8Array, undefined> {
  let piece: Uint8Array = new Uint8Array()
  let filled = 0
  for await (const chunk of chunks) {
    for (let offset = 0; offset < chunk.length; ) {
      const taken = chunk.subarray(offset, offset + pieceBytes - filled)
      if (filled + taken.length > piece.length) {
        // The first piece grows as it fills, since most files are small.
        const larger = new Uint8Array(Math.min(Math.max(2 * piece.length, filled + taken.length), pieceBytes))
        larger.set(piece)
        piece = larger
      }
      piece.set(taken, filled)
      offset += taken.length
      filled += taken.length
      if (filled < pieceBytes) continue
      yield piece
      piece = new Uint8Array(pieceBytes)
      filled = 0
    }
  }
  if (filled > 0) yield piece.slice(0, filled)
}
