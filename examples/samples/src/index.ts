import type { ClientOptions, Protocol, Store } from '@registry/core'
import { publishBrowserPlusSamples } from './browserplus.js'
import { publishExtframeworkSamples } from './extframework.js'
import { publishMpmSamples } from './mpm.js'
import { publishPokSamples } from './pok.js'
import { publishStart9Samples } from './start9.js'

const PUBLISHERS: Record<string, (client: ClientOptions) => Promise<void>> = {
  browserplus: publishBrowserPlusSamples,
  mpm: publishMpmSamples,
  extframework: publishExtframeworkSamples,
  pok: publishPokSamples,
  start9: publishStart9Samples,
}

/** Publishes a few made-up packages to each protocol that has never been written to. */
export async function addSamples(store: Store, protocols: readonly Protocol[]): Promise<void> {
  const used = await store.catalog.repositories()
  for (const protocol of protocols.filter(({ name }) => !used.includes(name))) {
    const handler = protocol.createHandler({ store, authorize: () => true })
    await PUBLISHERS[protocol.name]?.({
      baseUrl: 'http://localhost',
      fetch: (url, init) => handler(new Request(url, init)),
    })
  }
}
