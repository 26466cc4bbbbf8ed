import { browserplusProtocol } from '@registry/browserplus'
import { allowToken } from '@registry/core'
import { extframeworkProtocol } from '@registry/extframework'
import { mpmProtocol } from '@registry/mpm'
import { pokProtocol } from '@registry/pok'
import { createRegistry } from '@registry/server'
import { start9Protocol } from '@registry/start9'
import { startosProtocol } from '@registry/startos'
import { openStore } from '@registry/store-local'
import { addSamples } from 'example-samples'

const { PORT = '8080', REGISTRY_DATA = './data', REGISTRY_TOKEN } = Bun.env

const store = await openStore(REGISTRY_DATA)
const protocols = [
  start9Protocol(),
  startosProtocol(),
  pokProtocol(),
  extframeworkProtocol(),
  mpmProtocol(),
  browserplusProtocol(),
]
await addSamples(store, protocols, { certificateFile: `${REGISTRY_DATA}/samples.crt` })

const handler = createRegistry({ store, protocols, authorize: allowToken(REGISTRY_TOKEN) })
const server = Bun.serve({
  hostname: '127.0.0.1',
  port: Number(PORT),
  fetch: handler,
  // The handler has limits of its own. Bun's would cut off large and slow uploads.
  maxRequestBodySize: Number.MAX_SAFE_INTEGER,
  idleTimeout: 0,
})
const url = server.url.origin

console.log(`Serving at ${url}\nTry: curl ${url}/start9/manifest/tide-tables`)
