import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Store } from '@registry/core'
import { type StoreOptions, withStore } from './store.js'

export function holdsStore(directory: string): boolean {
  return existsSync(join(directory, 'catalog.db'))
}

/** Like `withStore`, but a mistyped folder is a fault, and does not become an empty store in perfect order. */
export function withExistingStore<T>(options: StoreOptions, work: (store: Store) => Promise<T>): Promise<T> {
  if (options.catalog || holdsStore(options.data)) return withStore(options, work)
  throw new Error(`There is no store in ${options.data}; name its folder with --data`)
}
