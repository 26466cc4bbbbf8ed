import { allowToken } from '@registry/core'
import { serve } from '@registry/node'
import { createRegistry } from '@registry/server'
import { start9Protocol } from '@registry/start9'
import { openStore } from '@registry/store-local'
import { addSamples } from 'example-samples'

const { PORT = '8080', REGISTRY_DATA = './data', REGISTRY_TOKEN } = process.env

const store = await openStore(REGISTRY_DATA)
const protocols = [start9Protocol({ name: 'Example marketplace' })]
await addSamples(store, protocols)

const handler = createRegistry({ store, protocols, authorize: allowToken(REGISTRY_TOKEN) })
const { url } = await serve(handler, { port: Number(PORT) })

console.log(`Serving at ${url}\nTry: curl ${url}/start9/manifest/tide-tables`)
