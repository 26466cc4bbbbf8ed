import { mkdir } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import type { Store } from '@registry/core'
import { openBlobs } from './blobs.js'
import { createCatalog } from './catalog.js'
import { closeDatabase, openDatabase } from './database.js'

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
 * @throws If a newer version of this package wrote the store.
 */
export async function openStore(directory: string): Promise<Store> {
  const root = resolve(directory)
  await mkdir(root, { recursive: true })
  const database = await openDatabase(join(root, 'catalog.db'))
  return {
    catalog: createCatalog(database),
    blobs: await openBlobs(root),
    close: async () => closeDatabase(database),
  }
}
