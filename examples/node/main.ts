import { browserplusProtocol } from '@registry/browserplus'
import { allowToken } from '@registry/core'
import { extframeworkProtocol } from '@registry/extframework'
import { mpmProtocol } from '@registry/mpm'
import { serve } from '@registry/node'
import { pokProtocol } from '@registry/pok'
import { createRegistry } from '@registry/server'
import { start9Protocol } from '@registry/start9'
import { startosProtocol } from '@registry/startos'
import { openStore } from '@registry/store-local'
import { addSamples } from 'example-samples'

const { PORT = '8080', REGISTRY_DATA = './data', REGISTRY_TOKEN } = process.env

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
const { url } = await serve(handler, { port: Number(PORT) })

console.log(`Serving at ${url}\nTry: curl ${url}/start9/manifest/tide-tables`)
