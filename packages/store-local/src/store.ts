import { access, constants, mkdir, stat } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { checkArgument } from '@registry/bytes'
import type { Store } from '@registry/core'
import { openBlobs } from './blobs.js'
import { createCatalog } from './catalog.js'
import { closeDatabase, openForReading, openForWriting } from './database.js'
import { loadDriver } from './driver.js'
import { codeOf, unlessGone } from './errors.js'

/** How to open a store in a folder. */
export interface LocalStoreOptions {
  /**
   * Opens a folder that exists only to read it, so that every write fails as `unavailable`. Default: true for a
   * store that cannot be written, such as a backup on a read-only volume.
   */
  readOnly?: boolean | undefined
}

/**
 * Opens the store in a directory, creating it if need be: `catalog.db` holds the records, `blobs/` the
 * files, and `staging/` uploads under way.
 *
 * @example
 * ```ts
 * import { openStore } from '@registry/store-local'
 *
 * const store = await openStore('./data')
 * await store.close()
 * ```
 * @throws If the catalog is damaged, a newer version of this package wrote it, or this platform has no SQLite.
 */
export async function openStore(directory: string, options: LocalStoreOptions = {}): Promise<Store> {
  checkArgument('directory', directory, 'string')
  checkArgument('options', options, 'object')
  checkArgument('readOnly', options.readOnly, 'boolean?')
  const Database = await loadDriver()
  const root = resolve(directory)
  const path = join(root, 'catalog.db')
  const readOnly = options.readOnly ?? (await isProtected(root, path))
  if (!readOnly) await mkdir(root, { recursive: true })
  else if (!(await unlessGone(stat(root)))) throw new Error(`There is no store at ${root}`)

  const database = await (readOnly ? openForReading : openForWriting)(Database, path)
  const close = async (): Promise<void> => closeDatabase(database)
  try {
    return { catalog: createCatalog(database), blobs: await openBlobs(root, readOnly), close }
  } catch (error) {
    await close()
    throw error
  }
}

/** Whether there is a catalog, and it or its folder cannot be written. */
async function isProtected(root: string, catalog: string): Promise<boolean> {
  try {
    await access(catalog, constants.W_OK)
    await access(root, constants.W_OK)
    return false
  } catch (error) {
    return /^(EROFS|EACCES|EPERM)$/.test(codeOf(error))
  }
}
