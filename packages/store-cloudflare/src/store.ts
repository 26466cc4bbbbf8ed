import { argumentError } from '@registry/bytes'
import type { Store } from '@registry/core'
import type { Bucket, SqliteStorage } from './bindings.js'
import { createBlobs } from './blobs.js'
import { createCatalog } from './catalog.js'

/** Where a store on Cloudflare keeps things. */
export interface CloudflareStoreOptions {
  /** The `state.storage` of a Durable Object whose class is listed in `new_sqlite_classes`. */
  storage: SqliteStorage
  /** An R2 binding. No other store may use the same bucket. */
  bucket: Bucket
}

/**
 * Makes the store of a Durable Object. Call it once, in the object's constructor, and answer requests there.
 *
 * @example
 * ```ts
 * import type { Handler } from '@registry/core'
 * import { createPokHandler } from '@registry/pok'
 * import { type Bucket, createCloudflareStore, type SqliteStorage } from '@registry/store-cloudflare'
 *
 * export class Registry {
 *   readonly #handler: Handler
 *
 *   constructor({ storage }: { storage: SqliteStorage }, env: { FILES: Bucket }) {
 *     this.#handler = createPokHandler({ store: createCloudflareStore({ storage, bucket: env.FILES }) })
 *   }
 *
 *   fetch(request: Request): Promise<Response> {
 *     return this.#handler(request)
 *   }
 * }
 * ```
 * @throws If a later version of this package has written the catalog in a format that this one cannot read.
 */
export function createCloudflareStore(options: CloudflareStoreOptions): Store {
  const { storage, bucket } = options ?? {}
  if (!hasSqlite(storage))
    throw argumentError('storage', 'the state.storage of a Durable Object in new_sqlite_classes', storage)
  if (typeof bucket?.createMultipartUpload !== 'function')
    throw argumentError('bucket', 'an R2 binding', bucket)
  return { blobs: createBlobs(bucket), catalog: createCatalog(storage), close: async () => {} }
}

/** An object of the older, key-value kind has the same members, and throws when they are used. */
function hasSqlite(storage: SqliteStorage): boolean {
  try {
    return storage.sql.exec('SELECT 1').toArray().length === 1
  } catch (error) {
    if (error instanceof TypeError || /SQL is not enabled|not backed by SQL/i.test(String(error)))
      return false
    throw error
  }
}
