import { createHash, randomUUID } from 'node:crypto'
import { createWriteStream } from 'node:fs'
import { copyFile, link, mkdir, open, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { openFile } from '@registry/bytes/node'
import type { BlobStore, StoredBlob } from '@registry/core'
import { classify, readOnlyError, unlessGone } from './errors.js'

const DIGEST = /^[0-9a-f]{64}$/
/** Only these are cleared, in case the folder was someone else's before it was a store's. */
const STAGED_NAME = /^[0-9a-f-]{36}$/
/** Enough for the disk to be written while the next chunks are received and hashed. */
const WRITE_BUFFER_BYTES = 2 << 20

export async function openBlobs(root: string, readOnly: boolean): Promise<BlobStore> {
  const [blobs, staging] = [join(root, 'blobs'), join(root, 'staging')]
  if (!readOnly) {
    for (const directory of [blobs, staging]) await mkdir(directory, { recursive: true })
    await syncDirectory(root)
  }
  const pathOf = (digest: string): string => join(blobs, digest.slice(0, 2), digest)
  const mark = join(blobs, 'mark')

  /** Has a file made under a new name, and renames it into place: atomic, durable, and it mends a damaged copy. */
  async function install(target: string, make: (path: string) => Promise<void>): Promise<void> {
    const draft = join(staging, randomUUID())
    try {
      await make(draft)
      await sync(draft, 'r+')
      await mkdir(dirname(target), { recursive: true })
      await rename(draft, target)
      await Promise.all([...new Set([dirname(target), blobs])].map(syncDirectory))
    } catch (error) {
      throw classify(error)
    } finally {
      await rm(draft, { force: true })
    }
  }

  const store: BlobStore = {
    async stage(chunks) {
      const path = join(staging, randomUUID())
      const discard = (): Promise<void> => rm(path, { force: true })
      try {
        const digest = await receive(chunks, path)
        const content = await openFile(path)
        // The staged file keeps its own name, so that it can be read and committed again.
        const commit = (): Promise<void> =>
          install(pathOf(digest), (twin) => link(path, twin).catch(() => copyFile(path, twin)))
        return { digest, size: content.size, content, commit, discard }
      } catch (error) {
        await discard()
        throw classify(error)
      }
    },

    open: async (digest) => (DIGEST.test(digest) ? unlessGone(openBlob(pathOf(digest))) : undefined),

    async *list() {
      for (const shard of await namesIn(blobs, /^[0-9a-f]{2}$/)) {
        for (const digest of await namesIn(join(blobs, shard), DIGEST)) {
          const stats = await unlessGone(stat(pathOf(digest)))
          if (stats) yield { digest, size: stats.size, time: stats.mtimeMs }
        }
      }
    },

    async delete(digest) {
      if (DIGEST.test(digest)) await rm(pathOf(digest), { force: true })
    },

    async clearStaged(before) {
      let cleared = 0
      for (const name of await namesIn(staging, STAGED_NAME)) {
        const stats = await unlessGone(stat(join(staging, name)))
        if (!stats || stats.mtimeMs >= before) continue
        await rm(join(staging, name), { force: true })
        cleared++
      }
      return cleared
    },

    readMark: () => unlessGone(readFile(mark, 'utf8')),
    writeMark: (text) => install(mark, (draft) => writeFile(draft, text)),
  }
  return readOnly
    ? { ...store, stage: refuse, delete: refuse, clearStaged: refuse, writeMark: refuse }
    : store
}

const refuse = (): Promise<never> => Promise.reject(readOnlyError())

/** A copy of a store may lack the folders that were empty. */
async function namesIn(directory: string, pattern: RegExp): Promise<string[]> {
  return ((await unlessGone(readdir(directory))) ?? []).filter((name) => pattern.test(name))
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

async function openBlob(path: string): Promise<StoredBlob> {
  const [{ ino, mtimeMs, ctimeMs }, source] = await Promise.all([stat(path), openFile(path)])
  // Bun sends its own kind of file with a Content-Length, and a stream without one.
  const blob = (globalThis as { Bun?: { file(path: string): Blob } }).Bun?.file(path) ?? source
  // A program can put back a file's time of modification, but not its time of change.
  return Object.assign(blob, { stamp: `${ino} ${mtimeMs} ${ctimeMs}` })
}

async function sync(path: string, flags: string): Promise<void> {
  const handle = await open(path, flags)
  await handle.sync().finally(() => handle.close())
}

/** Windows cannot sync a directory, and journals its entries by itself. */
async function syncDirectory(path: string): Promise<void> {
  if (process.platform !== 'win32') await sync(path, 'r')
}
