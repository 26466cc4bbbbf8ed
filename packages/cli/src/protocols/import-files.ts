import { join } from 'node:path'
import { openFolder } from '@registry/bytes/node'
import type { Store } from '@registry/core'
import { connectLocally } from '../store.js'
import type { Flags, Imported, ProtocolAdapter } from './adapter.js'

/** An import that publishes every file with one of the extensions, at any depth of the folder. */
export function importFiles(...extensions: string[]): ProtocolAdapter['import'] {
  return async function* (
    this: ProtocolAdapter,
    directory: string,
    store: Store,
    flags: Flags,
  ): AsyncGenerator<Imported> {
    const entries = (await (await openFolder(directory)).list('.')) ?? []
    const files = entries.filter(
      ({ path, content }) => content && extensions.some((end) => path.toLowerCase().endsWith(end)),
    )
    if (files.length === 0) throw new Error(`${directory} has no ${extensions.join(' or ')} files`)
    const client = connectLocally(await this.create(flags), store)
    for (const { path } of files) {
      yield await this.publish(join(directory, path), { client, flags }).catch((error) => ({
        source: path,
        error,
      }))
    }
  }
}
