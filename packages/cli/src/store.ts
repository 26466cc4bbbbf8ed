import type { BlobStore, Catalog, ClientOptions, Protocol, Store } from '@registry/core'
import type { Command } from 'commander'

export interface StoreOptions {
  /** Holds whichever of the records and the files have no URL. With both URLs it is not touched. */
  data: string
  catalog?: string | undefined
  blobs?: string | undefined
}

/** Adds the options that name a store. The URLs have no parser, whose complaint would repeat a password. */
export function withStoreOptions(command: Command): Command {
  return command
    .option('--data <dir>', 'the folder of the store', './data')
    .option('--catalog <url>', 'keep the records in postgres://user@host/database instead; see PGPASSWORD')
    .option('--blobs <url>', 'keep the files in s3://bucket/prefix instead; see AWS_ACCESS_KEY_ID')
}

/** Opens the store that the options name. Only the packages that it needs are loaded. */
async function openNamedStore(options: StoreOptions): Promise<Store> {
  const opened: { close(): Promise<void> }[] = []
  const close = async (): Promise<void> => void (await Promise.all(opened.map((part) => part.close())))
  try {
    // An empty URL, as from a variable that is not set, is refused rather than taken for none.
    let blobs: BlobStore | undefined
    if (options.blobs !== undefined) {
      blobs = await (await import('@registry/store-s3')).openS3Blobs(options.blobs)
    }
    let catalog: Catalog | undefined
    if (options.catalog !== undefined) {
      const postgres = await (await import('@registry/store-postgres')).openPostgresCatalog(options.catalog)
      opened.push(postgres)
      catalog = postgres
    }
    if (catalog && blobs) return { catalog, blobs, close }
    const local = await (await import('@registry/store-local')).openStore(options.data)
    opened.push(local)
    return { catalog: catalog ?? local.catalog, blobs: blobs ?? local.blobs, close }
  } catch (error) {
    await close()
    throw error
  }
}

/** Runs `work` on the store that the options name, and closes it. */
export async function withStore<T>(options: StoreOptions, work: (store: Store) => Promise<T>): Promise<T> {
  const store = await openNamedStore(options)
  try {
    return await work(store)
  } finally {
    await store.close()
  }
}

/** Points a client straight at a store, so that an import passes the same checks as an upload. */
export function connectLocally(protocol: Protocol, store: Store): ClientOptions {
  const handler = protocol.createHandler({ store, authorize: () => true, onError: () => {} })
  return { baseUrl: 'http://localhost', fetch: (url, init) => handler(new Request(url, init)) }
}
