import { statSync } from 'node:fs'
import { join } from 'node:path'
import type { Folder } from '@registry/bytes'
import { openFolder } from '@registry/bytes/node'
import type { Flags } from '../protocols/adapter.js'
import { warn } from '../terminal.js'

/** Whether two paths lead to one existing file, also through links or in another case. */
export function isSameFile(a: unknown, b: unknown): boolean {
  const [first, second] = [a, b].map((path) =>
    typeof path === 'string' ? statSync(path, { bigint: true, throwIfNoEntry: false }) : undefined,
  )
  return first !== undefined && first.dev === second?.dev && first.ino === second.ino
}

/** The folder to pack, without the signing key and the last run's package, which people often keep in it. */
export async function openSources(directory: string, { key, out }: Flags): Promise<Folder> {
  const folder = await openFolder(directory)
  const leftOut = new Set<string>()
  function isSource(path: string): boolean {
    const isKey = isSameFile(path, key)
    if (isKey && !leftOut.has(path)) warn(`${path} is the signing key, and is not packed`)
    if (isKey) leftOut.add(path)
    return !isKey && !isSameFile(path, out)
  }
  return {
    ...folder,
    list: async (below) =>
      (await folder.list(below))?.filter(({ path }) => isSource(join(directory, below, path))),
  }
}
