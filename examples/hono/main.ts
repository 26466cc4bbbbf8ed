import { allowToken } from '@registry/core'
import { serve } from '@registry/node'
import { createStart9Handler } from '@registry/start9'
import { openStore } from '@registry/store-local'
import { Hono } from 'hono'

const { PORT = '8080', REGISTRY_DATA = './data', REGISTRY_TOKEN } = process.env

// Hono passes the request on as it came, so the handler is told where it is mounted.
const marketplace = createStart9Handler({
  store: await openStore(REGISTRY_DATA),
  authorize: allowToken(REGISTRY_TOKEN),
  basePath: '/market',
})

const app = new Hono()
app.get('/', (context) => context.text('My site'))
app.all('/market/*', (context) => marketplace(context.req.raw))

const { url } = await serve(app.fetch, { port: Number(PORT) })
console.log(`Serving at ${url}\nTry: curl ${url}/market/info`)
