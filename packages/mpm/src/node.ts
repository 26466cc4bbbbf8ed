/**
 * A client's storage on disk, for Node, Deno and Bun.
 *
 * @module
 */
import { readFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { checkArgument, encodeText, hashToHex } from '@registry/bytes'
import { saveFile } from '@registry/bytes/node'
import type { MpmStorage } from './storage.js'

/**
 * Keeps a client's listings and packages in a directory, which is created when first needed. Processes may
 * share it, and deleting it only costs the next sync its head start.
 *
 * @example
 * ```ts
 * import { createMpmClient } from '@registry/mpm'
 * import { createFileStorage } from '@registry/mpm/node'
 *
 * const storage = createFileStorage('.cache/mpm')
 * await createMpmClient({ baseUrl: 'http://127.0.0.1:8080/mpm', storage }).sync()
 * ```
 */
export function createFileStorage(directory: string): MpmStorage {
  checkArgument('directory', directory, 'string')
  // Keys hold a server's text, and differ in ways that some file systems ignore.
  const fileOf = (key: string): string => join(directory, `${hashToHex('sha256', encodeText(key))}.json`)
  return {
    get: (key) =>
      readFile(fileOf(key), 'utf8').catch((error: NodeJS.ErrnoException) => {
        if (error.code === 'ENOENT') return undefined
        throw error
      }),
    set: (key, value) => saveFile(fileOf(key), value),
    delete: (key) => rm(fileOf(key), { force: true }),
  }
}
