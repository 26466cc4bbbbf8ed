import { writeFile } from 'node:fs/promises'
import { formatCertificate, generateSigner } from '@registry/bpkg'
import { browserplusProtocol } from '@registry/browserplus'
import type { ClientOptions, Protocol, Store } from '@registry/core'
import { publishBrowserPlusSamples } from './browserplus.js'
import { publishExtframeworkSamples } from './extframework.js'
import { publishMpmSamples } from './mpm.js'
import { publishPokSamples } from './pok.js'
import { publishStart9Samples } from './start9.js'
import { publishStartOsSamples } from './startos.js'

export interface SampleOptions {
  /** Where to save the certificate with which a client verifies the BrowserPlus samples. */
  certificateFile?: string
}

const PUBLISHERS: Record<string, (client: ClientOptions) => Promise<void>> = {
  mpm: publishMpmSamples,
  extframework: publishExtframeworkSamples,
  pok: publishPokSamples,
  start9: publishStart9Samples,
  startos: publishStartOsSamples,
}

/** Publishes a few made-up packages to each protocol that has never been written to. */
export async function addSamples(
  store: Store,
  protocols: readonly Protocol[],
  options: SampleOptions = {},
): Promise<void> {
  const used = await store.catalog.repositories()
  for (const protocol of protocols.filter(({ name }) => !used.includes(name))) {
    if (protocol.name === 'browserplus') await addSignedSamples(store, options)
    else await PUBLISHERS[protocol.name]?.(connect(protocol, store))
  }
}

/** The key is made here and never saved, and only the handler that takes the samples trusts it. */
async function addSignedSamples(store: Store, { certificateFile }: SampleOptions): Promise<void> {
  const signer = await generateSigner({ name: 'Samples', bits: 2048 })
  if (certificateFile) await writeFile(certificateFile, formatCertificate(signer.certificate))
  await publishBrowserPlusSamples(
    connect(browserplusProtocol({ trust: [signer.certificate] }), store),
    signer,
  )
}

function connect(protocol: Protocol, store: Store): ClientOptions {
  const handler = protocol.createHandler({ store, authorize: () => true })
  return { baseUrl: 'http://localhost', fetch: (url, init) => handler(new Request(url, init)) }
}
