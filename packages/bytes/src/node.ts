/**
 * Files and folders on disk, for Node, Deno and Bun.
 *
 * @module
 */
import { randomUUID } from 'node:crypto'
import type { Stats } from 'node:fs'
import {
  chmod,
  mkdir,
  open,
  readdir,
  readlink,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { checkArgument, hasMethods } from './arguments.js'
import { FormatError } from './errors.js'
import type { Folder, FolderEntry } from './folder.js'
import { type ByteSource, type Content, createReusingSource, toSource, unreadableSource } from './source.js'
import { chunksOf } from './stream.js'
import { isLitter } from './tidy.js'

const CHUNK_BYTES = 1 << 20

/** Names for a file that the process has open already, which it may have written to. */
const OPEN_FILE = /^\/(dev\/(stdout|stderr|fd\/)|proc\/self\/fd\/)/

/** A file as a source. It is opened for each read, so there is nothing to close. */
export async function openFile(path: string): Promise<ByteSource> {
  checkArgument('path', path, 'string')
  const stats = await stat(path)
  if (!stats.isFile()) throw new FormatError(`${path} is not a file`)
  return fileSource(path, stats.size)
}

/**
 * A directory as a folder. Listings leave out such as `.DS_Store` and `.git`. Links are followed. One that leads
 * nowhere, or in a circle, counts as a file that fails when it is read.
 */
export async function openFolder(root: string): Promise<Folder> {
  checkArgument('root', root, 'string')
  if (!(await stat(root)).isDirectory()) throw new FormatError(`${root} is not a folder`)
  return {
    async file(path) {
      const stats = await statIfPresent(join(root, path))
      if (!stats) return brokenLink(join(root, path))
      return stats.isFile() ? fileSource(join(root, path), stats.size) : undefined
    },
    async list(path) {
      const stats = await statIfPresent(join(root, path))
      return stats?.isDirectory() ? (await walk(join(root, path), '', [])).sort(byPath) : undefined
    },
  }
}

/**
 * Writes a file whole or not at all, creating its directory. A failure leaves an earlier file as it was. A link
 * stays, and the file that it points to is written. A named pipe or a device gets the bytes as they come.
 */
export async function saveFile(path: string, body: ReadableStream<Uint8Array> | Content): Promise<void> {
  checkArgument('path', path, 'string')
  const chunks = chunksOf(isStream(body) ? body : toSource(body, 'body').stream())
  const earlier = await stat(path).catch(ignoring('ENOENT'))
  if (earlier && (!earlier.isFile() || OPEN_FILE.test(path))) return writeFile(path, chunks, { flag: 'a' })
  const target = await followLinks(path)
  await mkdir(dirname(target), { recursive: true })
  const partial = join(dirname(target), `.${randomUUID()}.part`)
  try {
    await writeFile(partial, chunks, { mode: earlier?.mode })
    if (earlier) await chmod(partial, earlier.mode & 0o777)
    await rename(partial, target)
  } finally {
    await rm(partial, { force: true })
  }
}

function isStream(body: unknown): body is ReadableStream<Uint8Array> {
  return hasMethods(body, 'getReader')
}

/** Unlike `realpath`, this also follows a link to a file that is not there yet. */
async function followLinks(path: string): Promise<string> {
  const target = await linkAt(path)
  return target === undefined ? path : followLinks(resolve(await realpath(dirname(path)), target))
}

function fileSource(path: string, size: number): ByteSource {
  return createReusingSource(size, async function* (start, end, reuse) {
    const file = await open(path)
    /** Two take turns: one is filled while the reader has the other. */
    const buffers: Buffer[] = []

    function readAt(position: number): Promise<{ buffer: Buffer; bytesRead: number }> {
      const length = Math.min(CHUNK_BYTES, end - position)
      const buffer = (buffers.length === 2 && buffers.shift()) || Buffer.allocUnsafeSlow(length)
      if (reuse) buffers.push(buffer)
      const reading = file.read(buffer, 0, length, position)
      // A reader that leaves never asks for the chunk that was read ahead.
      reading.catch(() => {})
      return reading
    }

    try {
      let ahead: ReturnType<typeof readAt> | undefined
      for (let position = start; position < end; ) {
        const { buffer, bytesRead } = await (ahead ?? readAt(position))
        if (bytesRead === 0) throw new Error(`${path} became shorter while it was being read`)
        position += bytesRead
        ahead = reuse && position < end ? readAt(position) : undefined
        yield new Uint8Array(buffer.buffer, 0, bytesRead)
      }
    } finally {
      await file.close()
    }
  })
}

/** @param above - The real paths of the directories that led here. */
async function walk(
  directory: string,
  prefix: string,
  above: readonly string[],
  entries: FolderEntry[] = [],
): Promise<FolderEntry[]> {
  const trail = [...above, await realpath(directory)]
  for (const name of await readdir(directory)) {
    if (isLitter(name)) continue
    const [location, path] = [join(directory, name), prefix + name]
    const stats = await statIfPresent(location)
    if (stats?.isFile()) {
      entries.push({
        path,
        content: fileSource(location, stats.size),
        executable: (stats.mode & 0o100) !== 0,
      })
    } else if (stats?.isDirectory() && !trail.includes(await realpath(location))) {
      entries.push({ path })
      await walk(location, `${path}/`, trail, entries)
    } else if (!stats || stats.isDirectory()) {
      const content =
        (await brokenLink(location)) ?? unreadableSource(`${location} cannot be read under that name`)
      entries.push({ path, content })
    }
  }
  return entries
}

async function brokenLink(path: string): Promise<ByteSource | undefined> {
  const target = await linkAt(path)
  if (target === undefined) return undefined
  return unreadableSource(
    `${path} is a link to ${JSON.stringify(target)}, which leads nowhere or in a circle`,
  )
}

function linkAt(path: string): Promise<string | undefined> {
  return readlink(path).catch(ignoring('EINVAL', 'ENOENT', 'ENOTDIR', 'ELOOP', 'UNKNOWN'))
}

function byPath(a: FolderEntry, b: FolderEntry): number {
  return a.path < b.path ? -1 : 1
}

function statIfPresent(path: string): Promise<Stats | undefined> {
  return stat(path).catch(ignoring('ENOENT', 'ENOTDIR', 'ELOOP'))
}

function ignoring(...codes: string[]): (error: NodeJS.ErrnoException) => undefined {
  return (error) => {
    if (!codes.includes(error.code ?? '')) throw error
  }
}
