/**
 * Files and folders on disk, for Node, Deno and Bun.
 *
 * @module
 */
import { randomUUID } from 'node:crypto'
import type { Stats } from 'node:fs'
import { mkdir, open, readdir, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { FormatError } from './errors.js'
import type { Folder, FolderEntry } from './folder.js'
import { type ByteSource, createSource } from './source.js'
import { chunksOf } from './stream.js'

const CHUNK_BYTES = 1 << 20

/** What desktops leave in folders that were only looked at, and what version control keeps there. */
const LITTER = /^(\.DS_Store|\._.*|__MACOSX|Thumbs\.db|desktop\.ini|\.git|\.hg|\.svn)$/

/** A file as a source. It is opened for each read, so there is nothing to close. */
export async function openFile(path: string): Promise<ByteSource> {
  const stats = await stat(path)
  if (!stats.isFile()) throw new FormatError(`${path} is not a file`)
  return fileSource(path, stats.size)
}

/** A directory as a folder. Links are followed, and listings leave out such as `.DS_Store` and `.git`. */
export async function openFolder(root: string): Promise<Folder> {
  if (!(await stat(root)).isDirectory()) throw new FormatError(`${root} is not a folder`)
  return {
    async file(path) {
      const stats = await statIfPresent(join(root, path))
      return stats?.isFile() ? fileSource(join(root, path), stats.size) : undefined
    },
    async list(path) {
      const stats = await statIfPresent(join(root, path))
      return stats?.isDirectory() ? (await walk(join(root, path), '')).sort(byPath) : undefined
    },
  }
}

/** Writes a file whole or not at all, creating its directory. A failure leaves an earlier file as it was. */
export async function saveFile(path: string, body: ReadableStream<Uint8Array>): Promise<void> {
  await mkdir(dirname(path), { recursive: true })
  const partial = join(dirname(path), `.${randomUUID()}.part`)
  try {
    await writeFile(partial, chunksOf(body))
    await rename(partial, path)
  } finally {
    await rm(partial, { force: true })
  }
}

function fileSource(path: string, size: number): ByteSource {
  return createSource(size, async function* (start, end) {
    const file = await open(path)
    try {
      for (let position = start; position < end; ) {
        const buffer = Buffer.allocUnsafeSlow(Math.min(CHUNK_BYTES, end - position))
        const { bytesRead } = await file.read(buffer, 0, buffer.length, position)
        if (bytesRead === 0) throw new Error(`${path} became shorter while it was being read`)
        position += bytesRead
        yield new Uint8Array(buffer.buffer, 0, bytesRead)
      }
    } finally {
      await file.close()
    }
  })
}

async function walk(directory: string, prefix: string, entries: FolderEntry[] = []): Promise<FolderEntry[]> {
  for (const name of await readdir(directory)) {
    if (LITTER.test(name)) continue
    const [location, path] = [join(directory, name), prefix + name]
    const stats = await stat(location)
    if (stats.isDirectory()) {
      entries.push({ path })
      await walk(location, `${path}/`, entries)
    } else if (stats.isFile()) {
      entries.push({
        path,
        content: fileSource(location, stats.size),
        executable: (stats.mode & 0o100) !== 0,
      })
    }
  }
  return entries
}

function byPath(a: FolderEntry, b: FolderEntry): number {
  return a.path < b.path ? -1 : 1
}

function statIfPresent(path: string): Promise<Stats | undefined> {
  return stat(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ENOENT' || error.code === 'ENOTDIR') return undefined
    throw error
  })
}
