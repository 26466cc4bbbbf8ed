import { statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Folder } from '@registry/bytes'
import { openFolder } from '@registry/bytes/node'
import type { Flags } from '../options.js'
import type { Terminal } from '../terminal.js'

/** Whether two paths lead to one existing file, also through links or in another case. */
export function isSameFile(a: unknown, b: unknown): boolean {
  const [first, second] = [a, b].map((path) =>
    typeof path === 'string' ? statSync(path, { bigint: true, throwIfNoEntry: false }) : undefined,
  )
  return first !== undefined && first.dev === second?.dev && first.ino === second.ino
}

/**
 * The folder to pack, without the signing key and earlier runs' packages, which people often keep in it.
 *
 * @param extension - That of the packages which are written to the working directory when there is no `--out`.
 */
export async function openSources(
  directory: string,
  extension: string,
  { key, out }: Flags,
  terminal: Terminal,
): Promise<Folder> {
  const folder = await openFolder(directory)
  const leftOut = new Set<string>()
  const isOutput = (path: string): boolean =>
    out ? isSameFile(path, out) : path.endsWith(extension) && isSameFile(dirname(path), '.')
  function isSource(path: string): boolean {
    const isKey = isSameFile(path, key)
    if (isKey && !leftOut.has(path)) terminal.warn(`${path} is the signing key, and is not packed`)
    if (isKey) leftOut.add(path)
    return !isKey && !isOutput(path)
  }
  return {
    ...folder,
    list: async (below) =>
      (await folder.list(below))?.filter(({ path }) => isSource(join(directory, below, path))),
  }
}
