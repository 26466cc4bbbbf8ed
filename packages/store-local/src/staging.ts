import { createHash, randomUUID } from 'node:crypto'
import { createWriteStream } from 'node:fs'
import { copyFile, link, open, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { createSource, hashToHex } from '@registry/bytes'
import { openFile } from '@registry/bytes/node'
import type { BlobStore, StagedBlob } from '@registry/core'
import { classify } from './errors.js'
import { remove } from './files.js'

const SMALL_BYTES = 64 << 10
/** How much may wait in memory, across all uploads. */
const HELD_BYTES = 8 << 20
/** Enough for the disk to be written while the next chunks are received and hashed. */
const WRITE_BUFFER_BYTES = 2 << 20

/** Makes a blob of the file that `make` creates at the path that it is given. */
type Install = (digest: string, make: (path: string) => Promise<void>) => Promise<void>

/**
 * An upload goes to a file in `folder`. A small one waits in memory instead, while there is room: most publishes
 * bring several, and each step on a file is a trip to another thread.
 */
export function createStage(folder: string, install: Install): BlobStore['stage'] {
  let room = HELD_BYTES

  function heldInMemory(chunks: readonly Uint8Array[]): StagedBlob {
    const bytes = Buffer.concat(chunks)
    const digest = hashToHex('sha256', bytes)
    let taken = bytes.length
    room -= taken
    return {
      digest,
      size: bytes.length,
      // Each reader gets a copy, as it would from a file.
      content: createSource(bytes.length, async function* (start, end) {
        yield new Uint8Array(bytes.subarray(start, end))
      }),
      commit: () => install(digest, (path) => writeFile(path, bytes)),
      async discard() {
        room += taken
        taken = 0
      },
    }
  }

  async function heldOnDisk(chunks: AsyncIterable<Uint8Array>): Promise<StagedBlob> {
    const path = join(folder, randomUUID())
    const discard = (): Promise<void> => remove(path)
    try {
      const digest = await receive(chunks, path)
      const content = await openFile(path)
      // The staged file keeps its own name, so that it can be read and committed again.
      const commit = (): Promise<void> =>
        install(digest, (twin) => link(path, twin).catch(() => copyFile(path, twin)))
      return { digest, size: content.size, content, commit, discard }
    } catch (error) {
      await discard()
      throw classify(error)
    }
  }

  return async (chunks) => {
    const rest = (async function* () {
      yield* chunks
    })()
    const first: Uint8Array[] = []
    for (let size = 0; size <= Math.min(SMALL_BYTES, room); ) {
      const { done, value } = await rest.next()
      if (done) return heldInMemory(first)
      first.push(value)
      size += value.length
    }
    return heldOnDisk(joined(first, rest)).finally(() => rest.return())
  }
}

async function* joined(first: Uint8Array[], rest: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  yield* first.splice(0)
  yield* rest
}

/** Writes chunks to a new file, and gives their SHA-256. */
async function receive(chunks: AsyncIterable<Uint8Array>, path: string): Promise<string> {
  const hasher = createHash('sha256')
  async function* hashed(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      hasher.update(chunk)
      yield chunk
    }
  }
  // Made first, so that the stream cannot create it after a failure has been cleaned up.
  await (await open(path, 'wx')).close()
  await pipeline(hashed(), createWriteStream(path, { flags: 'r+', highWaterMark: WRITE_BUFFER_BYTES }))
  return hasher.digest('hex')
}
