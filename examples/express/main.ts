import type { AddressInfo } from 'node:net'
import { allowToken } from '@registry/core'
import { toNodeListener } from '@registry/node'
import { createStart9Handler } from '@registry/start9'
import { openStore } from '@registry/store-local'
import express from 'express'

const { PORT = '8080', REGISTRY_DATA = './data', REGISTRY_TOKEN } = process.env

// Express strips the mount path, so the handler needs no `basePath`.
const marketplace = createStart9Handler({
  store: await openStore(REGISTRY_DATA),
  authorize: allowToken(REGISTRY_TOKEN),
})

const app = express()
// Before any body parser, since the handler streams uploads itself.
app.use('/market', toNodeListener(marketplace))
app.use(express.json())
app.get('/', (_request, response) => response.send('My site'))

const server = app.listen(Number(PORT), '127.0.0.1', (error) => {
  if (error) throw error
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  console.log(`Serving at ${url}\nTry: curl ${url}/market/info`)
})
// Node's default of five minutes would cut off a slow upload.
server.requestTimeout = 0
