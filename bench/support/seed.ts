import { setTimeout as sleep } from 'node:timers/promises'
import type { ClientOptions, Handler, Store } from '@registry/core'
import type { Subject } from './subjects.js'

export const VERSIONS = Array.from({ length: 10 }, (_, minor) => `1.${minor}.0`)
export const HIGHEST = '1.9.0'

const PACKAGES_PER_WRITE = 200

export const nameOf = (index: number): string => `package${String(index).padStart(6, '0')}`

export function connect(handler: Handler): ClientOptions {
  return { baseUrl: 'http://localhost', fetch: (url, init) => handler(new Request(url, init)) }
}

/**
 * Fills a store with packages, by default of ten releases each. The first is published through the handler. The others
 * are copies of its records under their own names, which share its files.
 */
export async function seed(
  store: Store,
  { protocol, pack }: Subject,
  packages: number,
  versions = VERSIONS,
): Promise<void> {
  const client = connect(protocol.createHandler({ store, authorize: () => true }))
  for (const version of versions) await (await pack(nameOf(0), version))(client)
  const { records } = await store.catalog.changes(protocol.name, 0, 1000)
  const template = JSON.stringify(records.filter(({ key }) => key.includes(nameOf(0))))

  for (let start = 1; start < packages; start += PACKAGES_PER_WRITE) {
    const copies = Array.from({ length: Math.min(PACKAGES_PER_WRITE, packages - start) }, (_, index) =>
      JSON.parse(template.replaceAll(nameOf(0), nameOf(start + index))),
    )
    await store.catalog.write(protocol.name, { records: copies.flat(), conditions: [] })
  }
  // Handlers of this store notice writes that went past them only after half a second.
  await sleep(600)
}
