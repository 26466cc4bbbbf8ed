import { randomUUID } from 'node:crypto'
import { mkdir, readdir, readFile, rename, stat, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { openFile } from '@registry/bytes/node'
import type { BlobStore, StoredBlob } from '@registry/core'
import { classify, readOnlyError, unlessGone } from './errors.js'
import { remove, sync, syncDirectory } from './files.js'
import { createStage } from './staging.js'

const DIGEST = /^[0-9a-f]{64}$/
/** Only these are cleared, in case the folder was someone else's before it was a store's. */
const STAGED_NAME = /^[0-9a-f-]{36}$/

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
      await remove(draft)
    }
  }

  const store: BlobStore = {
    stage: createStage(staging, (digest, make) => install(pathOf(digest), make)),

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
      if (DIGEST.test(digest)) await remove(pathOf(digest))
    },

    async clearStaged(before) {
      let cleared = 0
      for (const name of await namesIn(staging, STAGED_NAME)) {
        const stats = await unlessGone(stat(join(staging, name)))
        if (!stats || stats.mtimeMs >= before) continue
        await remove(join(staging, name))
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

async function openBlob(path: string): Promise<StoredBlob> {
  const [{ ino, mtimeMs, ctimeMs }, source] = await Promise.all([stat(path), openFile(path)])
  // Bun sends its own kind of file with a Content-Length, and a stream without one.
  const blob = (globalThis as { Bun?: { file(path: string): Blob } }).Bun?.file(path) ?? source
  // A program can put back a file's time of modification, but not its time of change.
  return Object.assign(blob, { stamp: `${ino} ${mtimeMs} ${ctimeMs}` })
}
