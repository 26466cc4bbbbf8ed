import * as z from 'zod'
import { ABSENT } from '../cases.js'
import { type Check, client, must } from '../check.js'
import { call, expectError, infoSchema, RPC_PATH, resultOf } from './rpc.js'

const anyObject = z.looseObject({})

/** Well formed, but by a key that no registry knows, and made in 1970. */
const FOREIGN_SIGNATURE = [
  'timestamp=1&nonce=1&size=1',
  `blake3=${'A'.repeat(43)}`,
  `signer=MCowBQYDK2VwAyEA${'A'.repeat(43)}`,
  `signature=MEkwBQYDK2VwBEA${'A'.repeat(85)}`,
].join('&')

export const framingChecks: Check[] = [
  must(
    'rpc.envelope',
    'An answer has jsonrpc, id and a result, though the call has no jsonrpc',
    async (server) => {
      const answer = await call(server, 'info')
      const keys = Object.keys(answer.json(z.looseObject({ jsonrpc: z.literal('2.0') })))
      answer.expectEqual(keys.sort(), ['id', 'jsonrpc', 'result'], 'the keys')
    },
  ),

  must('rpc.type', 'Content-Type is application/json, with no parameter', async (server) => {
    const answer = (await call(server, 'info')).ok()
    answer.expectEqual(answer.headers.get('content-type'), 'application/json', 'Content-Type')
  }),

  must('rpc.errors', 'An unknown method gets status 200 and the error -32601', async (server) =>
    expectError(await call(server, ABSENT), -32601),
  ),

  must(
    'rpc.signature',
    'A public method ignores a signature that is unknown, stale or wrong',
    async (server) =>
      resultOf(await call(server, 'info', {}, { 'X-Start-Auth-Sig': FOREIGN_SIGNATURE }), anyObject),
  ),

  client('rpc.unknown-keys', 'Parameters that start-cli adds are ignored', async (server) =>
    resultOf(await call(server, 'package.get', { id: ABSENT, format: null, __Auth_signer: null }), anyObject),
  ),

  client('rpc.admin', "An admin's method without credentials gets the error 34", async (server) => {
    const body = JSON.stringify({ id: 0, method: 'admin.signer.list', params: {} })
    expectError(await server.post(RPC_PATH, body, { credentials: 'none' }), 34)
  }),

  client('rpc.no-id', 'A call without an id, as web storefronts send it, is answered', async (server) =>
    resultOf(await server.post(RPC_PATH, JSON.stringify({ method: 'info', params: {} })), anyObject),
  ),

  client('rpc.cors', 'A web storefront on another origin may read answers', async (server) => {
    const Origin = 'https://storefront.example'
    const answer = (await call(server, 'info', {}, { Origin })).ok()
    const allowed = answer.headers.get('access-control-allow-origin') ?? 'none'
    answer.expect(['*', Origin].includes(allowed), 'an Access-Control-Allow-Origin that admits it', allowed)
  }),

  client(
    'rpc.websocket',
    'GET /rpc/v2 gets a status on which later devices fall back to POST',
    async (server) => (await server.get('/rpc/v2')).expectStatus(200, 404, 405, 501),
  ),

  must('info.shape', 'info gives the name, the icon and the categories', async (server) =>
    resultOf(await call(server, 'info'), infoSchema),
  ),

  client('os.index', 'os.index, which later devices ask of every registry, has versions', async (server) =>
    resultOf(await call(server, 'os.index'), z.object({ versions: anyObject })),
  ),
]
