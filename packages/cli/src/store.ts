import type { ClientOptions, Protocol, Store } from '@registry/core'
import { openStore } from '@registry/store-local'
import type { Command } from 'commander'

export interface StoreOptions {
  data: string
  catalog?: string | undefined
  blobs?: string | undefined
}

/** Adds the options that name a store. */
export function withStoreOptions(command: Command): Command {
  return command.option('--data <dir>', 'the folder of the store', './data')
}

/** Opens the store that the options name. */
export async function openNamedStore({ data, catalog, blobs }: StoreOptions): Promise<Store> {
  if (catalog ?? blobs) throw new Error('This version keeps a store only in a folder')
  return openStore(data)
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
