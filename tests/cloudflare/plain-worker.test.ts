import { gunzipSync } from 'node:zlib'
import { allowToken, createMemoryStore } from '@registry/core'
import { serve } from '@registry/node'
import { createPokHandler } from '@registry/pok'
import { afterAll, expect, it, onTestFinished } from 'vitest'
import { publishExtframeworkSamples } from '../../examples/samples/src/extframework.js'
import { bytesOf, TOKEN } from '../support/connect.js'
import { fetch, rawGet, startWorker } from './support.js'

const { url, stop } = await startWorker('workers/plain.ts', { durableObjects: {} })
afterAll(stop)
await publishExtframeworkSamples({ baseUrl: `${url}/extframework`, token: TOKEN, fetch })

async function act(action, parameters = {}) {
  const response = await fetch(`${url}/${action}?${new URLSearchParams(parameters)}`)
  expect(await response.text()).toBe('done')
}

const EXTENSION = '/extframework/metadata/com/example/overlay-kit'
const ERM = '/extframework/registry/com/example/overlay-kit/1.0/overlay-kit-1.0-erm.json'

it.each([EXTENSION, ERM, '/extframework/search?query=map', '/-/health', '/'])(
  'answers %s after a request for it was abandoned',
  async (path) => {
    await act('restart')
    await act('abandon', { path })
    expect((await fetch(url + path, { signal: AbortSignal.timeout(20_000) })).status).toBe(200)
  },
)

it('stores download counts', async () => {
  async function storedCount() {
    await act('restart')
    return (await (await fetch(url + EXTENSION)).json()).downloads
  }
  const before = await storedCount()
  await Promise.all([1, 2, 3].map(() => rawGet(url + ERM)))
  expect(await storedCount()).toBe(before + 3)
})

it.each(['bytes', 'blob', 'source'])('publishes %s from inside, with a stated length', async (kind) => {
  const handler = createPokHandler({ store: createMemoryStore(), authorize: allowToken(TOKEN) })
  const lengths = []
  const server = await serve(
    (request) => lengths.push(request.headers.get('content-length')) && handler(request),
    {
      port: 0,
    },
  )
  onTestFinished(() => server.close())
  await act('publish', { baseUrl: server.url, version: '1.0.0', kind })
  expect(lengths).toContain('300000')
  const stored = await handler(new Request('http://localhost/test.sent/1.0.0'))
  expect(Buffer.alloc(300_000, 7).equals(await bytesOf(stored.body))).toBe(true)
})

it('does not compress again what a route has compressed', async () => {
  const { headers, body } = await rawGet(`${url}/packed`, { 'Accept-Encoding': 'gzip' })
  expect([headers['content-encoding'], `${gunzipSync(body)}`]).toEqual(['gzip', '{"packed":true}'])
})
