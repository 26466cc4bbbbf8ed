/**
 * Unpacking to disk, for Node, Deno and Bun.
 *
 * @module
 */
import { randomUUID } from 'node:crypto'
import { mkdir, readdir, rename, rm, writeFile } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { checkArgument, chunksOf, type FolderEntry } from '@registry/bytes'
import { checkEntries } from './entries.js'

/**
 * Writes the entries of a directory bundle into a new or empty folder, all of them or none.
 *
 * @throws `FormatError` for a path that leaves the folder.
 */
export async function unpackEntries(entries: readonly FolderEntry[], target: string): Promise<void> {
  checkArgument('entries', entries, 'array')
  checkArgument('target', target, 'string')
  const checked = checkEntries(entries)
  const present = await readdir(target).catch(() => [])
  if (present.length > 0) throw new Error(`${target} is not empty`)
  // A fresh folder has no links in it that a path could follow.
  const partial = join(dirname(resolve(target)), `.${randomUUID()}.part`)
  try {
    await mkdir(partial, { recursive: true })
    for (const { path, content, executable } of checked) {
      const location = join(partial, path)
      await mkdir(content ? dirname(location) : location, { recursive: true })
      const mode = executable ? 0o755 : 0o644
      if (content) await writeFile(location, chunksOf(content.stream()), { flag: 'wx', mode })
    }
    await rename(partial, resolve(target))
  } finally {
    await rm(partial, { recursive: true, force: true })
  }
}
