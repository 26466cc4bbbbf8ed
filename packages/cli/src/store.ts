import type { ClientOptions, Protocol, Store } from '@registry/core'
import { openStore } from '@registry/store-local'
import type { Command } from 'commander'

export interface StoreOptions {
  data: string
}

/** Adds the options that name a store. */
export function withStoreOptions(command: Command): Command {
  return command.option('--data <dir>', 'the folder of the store', './data')
}

/** Runs `work` on the store that the options name, and closes it. */
export async function withStore<T>(options: StoreOptions, work: (store: Store) => Promise<T>): Promise<T> {
  const store = await openStore(options.data)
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
