import { allowToken } from '@registry/core'
import { mirror } from '@registry/core/admin'
import { serve } from '@registry/node'
import { createRegistry } from '@registry/server'
import { openStore } from '@registry/store-local'
import { firmwareProtocol } from './firmware.js'

const { PORT = '8080', REGISTRY_DATA = './data', REGISTRY_TOKEN, UPSTREAM } = process.env

const store = await openStore(REGISTRY_DATA)
if (UPSTREAM) await mirror(store, firmwareProtocol, { from: { baseUrl: UPSTREAM }, onEvent: console.error })

const handler = createRegistry({
  store,
  protocols: [firmwareProtocol],
  authorize: allowToken(REGISTRY_TOKEN),
})

const { url } = await serve(handler, { port: Number(PORT) })
console.log(`Serving at ${url}\nTry: curl ${url}/firmware/buoy`)
