import { createMemoryStore } from '@registry/core'
import { createStartOsHandler, startosProtocol } from '@registry/startos'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { AUTH, caller } from '../../../tests/support/connect.js'
import { mutatedJson } from '../../../tests/support/mutate.js'
import { s9pkOf } from '../../../tests/support/startos.js'
import { keyOf, pemOf, registryOf } from './support.js'

const INFO = '{"name":"Harbour","icon":null,"description":null,"categories":{}}'

describe('framing', () => {
  const { post, rpc, send } = registryOf({ name: 'Harbour' })

  test.each([
    ['{"id":0,"method":"info","params":{}}', '0'],
    ['{"jsonrpc":"1.0","id":"a","method":"info","params":{"__Auth_signer":1}}', '"a"'],
    ['{"method":"info","params":{}}', 'null'],
  ])('answers %s to the byte', async (body, id) => {
    const response = await post(body, { 'Content-Type': 'application/cbor' })
    expect([response.status, response.headers.get('content-type')]).toEqual([200, 'application/json'])
    expect(await response.text()).toBe(`{"jsonrpc":"2.0","result":${INFO},"id":${id}}`)
  })

  test.each([
    ['{', -32700],
    [Uint8Array.of(0x22, 0xff, 0x22), -32700],
    ['null', -32700],
    ['{"method":"info"}', -32700],
    ['{"method":"info","params":null}', -32700],
    ['{"method":"db.dump","params":{}}', -32601],
    ['{"method":"constructor","params":{}}', -32601],
    ['{"method":"package.get","params":{"targetVersion":">=1, <2"}}', -32602],
    ['{"method":"package.get","params":{"id":"Tides"}}', -32602],
    ['{"method":"package.signer.list","params":{"id":"tides"}}', 6],
    ['{"method":"os.asset.get.iso","params":{}}', 6],
    ['{"method":"admin.list","params":{}}', 34],
    [`[${'0,'.repeat(20)}0]`, 38],
    [' '.repeat(5 << 20), 38],
  ])('gives status 200 and an error for fault %#', async (body, code) => {
    const response = await post(body)
    expect([response.status, response.headers.get('content-type')]).toEqual([200, 'application/json'])
    const data =
      code < 0 ? expect.any(String) : { details: expect.any(String), debug: expect.any(String), info: null }
    expect(await response.json()).toEqual({
      jsonrpc: '2.0',
      id: null,
      error: { code, message: expect.any(String), data },
    })
  })

  test('answers a batch in its order', async () => {
    const calls = ['os.index', 'absent', 'os.version.get'].map((method, id) => ({ id, method, params: {} }))
    expect(await (await post(JSON.stringify(calls))).json()).toMatchObject([
      { id: 0, result: { versions: {} } },
      { id: 1, error: { code: -32601 } },
      { id: 2, result: {} },
    ])
  })

  test('has null for a result that is void', async () => {
    expect(await rpc('package.record-install', { id: 'tides' })).toEqual({
      jsonrpc: '2.0',
      result: null,
      id: 0,
    })
  })

  test('takes the doubled slash of start-cli', async () => {
    const response = await send('//rpc/v0', { method: 'POST', body: '{"method":"info","params":{}}' })
    expect((await response.json()).result.name).toBe('Harbour')
  })

  test.each(['/rpc/v2', '/rpc/v0', '/ws/rpc', '/ws/rpc/ABC'])('has no WebSocket at %s', async (path) => {
    expect((await send(path, { headers: { Connection: 'Upgrade', Upgrade: 'websocket' } })).status).toBe(404)
  })
})

test('no parameters make a method fail by itself', async () => {
  const { rpc, publish, errors, addSigner } = registryOf()
  await publish({})
  const signer = await addSigner('Ada', keyOf(2))
  const commitment = { rootSighash: 'A'.repeat(43), rootMaxsize: 1 }
  const calls = {
    'package.get': { id: 'tides', targetVersion: '^1', sourceVersion: '1:0', otherVersions: 'full' },
    'package.add': {
      urls: ['https://files.test/a'],
      commitment,
      signature: `MEkwBQYDK2VwBEA${'A'.repeat(85)}`,
    },
    'package.remove-mirror': { id: 'tides', version: '1:0', url: 'https://files.test/a' },
    'package.remove': { id: 'tides', version: '2:0', sighash: commitment.rootSighash, force: false },
    'package.category.add': { id: 'sea', name: { en_US: 'Sea' } },
    'package.signer.add': { id: 'tides', signer, versions: '^1', merge: true },
    'admin.signer.edit': { id: signer, addContact: [{ email: 'a@example.com' }], addKey: [pemOf(keyOf(3))] },
    'info.set-icon': { icon: 'data:image/png;base64,AA==' },
  }
  const faulty = Object.entries(calls).map(([method, params]) =>
    fc.tuple(fc.constant(method), mutatedJson(params)),
  )
  await fc.assert(
    fc.asyncProperty(fc.oneof(...faulty), async ([method, params]) => {
      expect((await rpc(method, params, AUTH)).error?.code).not.toBe(-32603)
    }),
    { numRuns: 300 },
  )
  expect(errors).toEqual([])
})

describe('the address of a file', () => {
  test.each([
    [{}, 'http://registry.test'],
    [{ basePath: '/startos' }, 'http://registry.test/startos'],
    [{ publicPath: '/startos' }, 'http://registry.test/startos'],
    [{ publicUrl: 'https://shop.example/', publicPath: '/startos' }, 'https://shop.example/startos'],
    [
      { publicUrl: 'https://shop.example/all', publicPath: '/all/startos' },
      'https://shop.example/all/startos',
    ],
    [{ publicUrl: 'https://shop.example/all', publicPath: '/startos' }, 'https://shop.example/all/startos'],
  ])('with %j starts with %s', async (options, base) => {
    const send = caller(
      createStartOsHandler({ store: createMemoryStore(), authorize: () => true, ...options }),
    )
    const post = (path, body) => send((options.basePath ?? '') + path, { method: 'POST', body })
    await post('/upload', await s9pkOf())
    const { result } = await (
      await post('/rpc/v0', '{"method":"package.get","params":{"id":"tides"}}')
    ).json()
    expect(result.best['1.0.0:0'].s9pks[0][1].urls[0].replace(/[\da-f]{64}/, 'HASH')).toBe(
      `${base}/files/tides/HASH.s9pk`,
    )
  })

  test("is not taken from another origin's request", async () => {
    const { handler, publish } = registryOf({ publicUrl: undefined })
    await publish({})
    for (const origin of ['http://a.test', 'https://a.test', 'http://b.test:81']) {
      const body = '{"method":"package.get","params":{"id":"tides"}}'
      const response = await handler(new Request(`${origin}/rpc/v0`, { method: 'POST', body }))
      expect(await response.text()).toContain(`"${origin}/files/`)
    }
  })
})

test.each([
  [{ store: undefined }, 'store'],
  [{ name: 7 }, 'name'],
  [{ publicUrl: 'registry.example.org' }, 'publicUrl'],
  [{ publicUrl: 'https://a:b@registry.example.org' }, 'publicUrl'],
  [{ adminKeys: 'key' }, 'adminKeys'],
  [{ adminKeys: ['key'] }, 'adminKeys'],
  [{ fetchFrom: ['https://files.test'] }, 'fetchFrom'],
  [{ fetchFrom: ['files.test:80'] }, 'fetchFrom'],
  [{ hostnames: [''] }, 'hostnames'],
])('a handler refuses %j', (options, name) => {
  expect(() => registryOf(options)).toThrow(name)
  expect(() => startosProtocol(null)).toThrow('options')
})
