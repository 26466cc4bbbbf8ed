import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { type Catalog, createMemoryStore, type Store } from '@registry/core'
import type { Command } from 'commander'
import { readEnvironment } from './environment.js'
import { honourProxies } from './proxy.js'
import type { Terminal } from './terminal.js'

export interface StoreOptions {
  /** Holds whichever of the records and the files have no URL. With both URLs it is not touched. */
  data: string
  catalog?: string | undefined
  blobs?: string | undefined
  /**
   * To `read` or `change` a store, it must exist, so that a mistyped folder does not become an empty store in
   * perfect order. A `preview` reads it, or an empty one if there is none. Default: it is created if need be.
   */
  use?: 'read' | 'change' | 'preview' | undefined
}

/**
 * Adds the options that name a store. They, and those that the command has already, may come from the
 * environment. The URLs have no parser, whose complaint would repeat a password.
 */
export function withStoreOptions(command: Command, { host }: Terminal): Command {
  command
    .option('--data <dir>', 'the folder of the store', './data')
    .option('--catalog <url>', 'keep the records in postgres://user@host/database instead; see PGPASSWORD')
    .option('--blobs <url>', 'keep the files in s3://bucket/prefix instead; see AWS_ACCESS_KEY_ID')
  return readEnvironment(command, host.env).hook('preAction', () => {
    const sources = ['data', 'catalog', 'blobs'].map((name) => command.getOptionValueSource(name))
    if (sources.join() !== 'cli,env,env') return
    throw new Error(
      '--data would not be used, since REGISTRY_CATALOG and REGISTRY_BLOBS name a whole store; unset them',
    )
  })
}

/** Files alone are a store too: one that has lost its catalog, or keeps it elsewhere. */
export function holdsStore(directory: string): boolean {
  return ['catalog.db', 'blobs'].some((name) => existsSync(join(directory, name)))
}

/** Runs `work` on the store that the options name, and closes it. Only the packages that it needs are loaded. */
export async function withStore<T>(
  options: StoreOptions,
  { host }: Terminal,
  work: (store: Store) => Promise<T>,
): Promise<T> {
  const { data, use } = options
  await honourProxies(host.env)
  if (use && options.catalog === undefined && !holdsStore(data)) {
    if (use === 'preview') return work(createMemoryStore())
    throw new Error(`There is no store in ${data}; name its folder with --data`)
  }
  const opened: { close(): Promise<void> }[] = []
  const close = async (): Promise<void> =>
    void (await Promise.all(opened.splice(0).map((part) => part.close())))
  try {
    // An empty URL, as from a variable that is not set, is refused rather than taken for none.
    const blobs =
      options.blobs === undefined
        ? undefined
        : await (await import('@registry/store-s3')).openS3Blobs(options.blobs)
    let catalog: Catalog | undefined
    if (options.catalog !== undefined) {
      const postgres = await (await import('@registry/store-postgres')).openPostgresCatalog(options.catalog)
      opened.push(postgres)
      catalog = postgres
    }
    if (catalog && blobs) return await work({ catalog, blobs, close })
    const { openStore } = await import('@registry/store-local')
    const local = await openStore(data, { readOnly: use === 'read' || use === 'preview' || undefined })
    opened.push(local)
    return await work({ catalog: catalog ?? local.catalog, blobs: blobs ?? local.blobs, close })
  } finally {
    await close()
  }
}
