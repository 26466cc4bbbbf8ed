import { streamOf } from '@registry/bytes'
import { describe, expect, it, vi } from 'vitest'
import { AUTH, caller, snapshotOf, TOKEN } from '../../../tests/support/connect.js'
import { assertRoutesSurvive } from '../../../tests/support/mutate.js'
import { allowToken, createMemoryStore, jsonReply, route, textReply } from '../src/index.js'
import { createNotesHandler } from './notes.js'

const NOTE = '/notes/a/1'
const put = (body, headers = AUTH) => ({ method: 'PUT', body, headers })

async function setUp(options = {}, text = '0123456789') {
  const store = createMemoryStore()
  await caller(createNotesHandler({ store }))(NOTE, put(text))
  return { store, call: caller(createNotesHandler({ store, ...options })) }
}

describe.each([
  ['a small file', '0123456789'],
  ['a streamed file', '0123456789'.repeat(30_000)],
])('%s', (_, text) => {
  const size = text.length

  it('has the same headers for HEAD and GET, with an exact length and no way to run script', async () => {
    const { call } = await setUp({}, text)
    const [get, head] = [await call(NOTE), await call(NOTE, { method: 'HEAD' })]
    expect([await get.text(), head.body]).toEqual([text, null])
    expect([...head.headers]).toEqual([...get.headers])
    expect(Object.fromEntries(get.headers)).toMatchObject({
      'content-length': String(size),
      'access-control-allow-origin': '*',
      'x-content-type-options': 'nosniff',
      'content-security-policy': expect.stringMatching(/^sandbox;/),
    })
  })

  it('answers 304 to its own ETag only', async () => {
    const { call } = await setUp({}, text)
    const etag = (await call(NOTE)).headers.get('etag')
    const statusFor = async (tags) => (await call(NOTE, { headers: { 'If-None-Match': tags } })).status
    const statuses = await Promise.all([etag, `"other", W/${etag}`, '*', '"other"'].map(statusFor))
    expect(statuses).toEqual([304, 304, 304, 200])
  })

  it.each([
    ['bytes=2-4', 2, 5],
    ['bytes=7-', 7, size],
    ['bytes=-3', size - 3, size],
    ['bytes=-99999999', 0, size],
    ['bytes=8-99999999', 8, size],
  ])('serves %s', async (Range, start, end) => {
    const response = await (await setUp({}, text)).call(NOTE, { headers: { Range } })
    expect([response.status, await response.text()]).toEqual([206, text.slice(start, end)])
    expect(response.headers.get('content-range')).toBe(`bytes ${start}-${end - 1}/${size}`)
    expect(response.headers.get('content-length')).toBe(String(end - start))
  })

  it.each([`bytes=${size}-`, 'bytes=-0'])('refuses %s', async (Range) => {
    const { status, headers } = await (await setUp({}, text)).call(NOTE, { headers: { Range } })
    expect([status, headers.get('content-range')]).toEqual([416, `bytes */${size}`])
  })

  it.each([
    { Range: 'bytes=4-2' },
    { Range: 'bytes=0-1,3-4' },
    { Range: 'x' },
    { Range: 'bytes=1-2', 'If-Range': '"old"' },
  ])('is sent whole for %o', async (headers) => {
    const response = await (await setUp({}, text)).call(NOTE, { headers })
    expect([response.status, await response.text()]).toEqual([200, text])
  })

  it('is an error, not an empty body, when the store has lost it', async () => {
    const onError = vi.fn()
    const { call, store } = await setUp({ onError }, text)
    await store.blobs.delete((await snapshotOf(store)).digests[0])
    const response = await call(NOTE)
    expect([response.status, (await response.json()).message]).toEqual([
      500,
      expect.stringContaining('missing'),
    ])
    expect(onError).toHaveBeenCalledOnce()
  })
})

describe('routing', () => {
  const routes = [route('GET', '/echo/:name.txt/*', ({ params, rest }) => jsonReply([params.name, ...rest]))]

  it.each([
    ['/echo/a+b.txt', ['a+b']],
    ['/echo/a%2Bb.txt', ['a+b']],
    ['/echo/a%2520b.txt', ['a%20b']],
    ['/echo/a%2Fb.txt/c', ['a/b', 'c']],
    ['//echo///a.txt/b//?c/d', ['a', 'b']],
  ])('reads %s', async (path, expected) => {
    expect(await (await (await setUp({ routes })).call(path)).json()).toEqual(expected)
  })

  it.each([
    ['/echo/%ff.txt', 400],
    ['/echo/a.png', 404],
    [`/echo/a.txt?${'x'.repeat(12_000)}`, 414],
  ])('refuses a bad path (%#)', async (path, status) => {
    expect((await (await setUp({ routes })).call(path)).status).toBe(status)
  })

  it('answers only below its base path', async () => {
    const { call } = await setUp({ basePath: '/team/x/' })
    const statuses = await Promise.all(
      [`/team/x${NOTE}`, NOTE, `/team/xy${NOTE}`].map(async (path) => (await call(path)).status),
    )
    expect(statuses).toEqual([200, 404, 404])
  })

  it('says which methods a path has', async () => {
    const { call } = await setUp()
    const [refused, preflight] = [
      await call(NOTE, { method: 'POST' }),
      await call(NOTE, { method: 'OPTIONS' }),
    ]
    expect([refused.status, refused.headers.get('allow')]).toEqual([405, 'GET, HEAD, PUT, OPTIONS'])
    expect([preflight.status, preflight.headers.get('access-control-allow-headers')]).toEqual([
      204,
      expect.stringContaining('Authorization'),
    ])
  })

  it('tells the error hook of an unexpected failure, and the client nothing', async () => {
    const [onError, failure] = [vi.fn(), new Error('secret')]
    const { call } = await setUp({ onError, routes: [route('GET', '/fail', () => Promise.reject(failure))] })
    const response = await call('/fail')
    expect([response.status, await response.text()]).toEqual([500, expect.not.stringContaining('secret')])
    expect(onError).toHaveBeenCalledWith(failure, expect.any(Request))
  })

  it('never answers mutated requests with a 5xx', () =>
    assertRoutesSurvive(createNotesHandler(), [
      { method: 'PUT', path: NOTE, body: Uint8Array.of(1, 2) },
      { path: NOTE },
      { method: 'PUT', path: '/-/yank/a/1?variant=' },
    ]))
})

describe('the cache of answers', () => {
  it('reuses an answer until the repository changes', async () => {
    const handle = vi.fn(() => textReply('x'))
    const { call } = await setUp({ routes: [route('GET', '/counted', handle)] })
    for (const path of ['/counted', '/notes/a', '/counted']) await call(path)
    expect(handle).toHaveBeenCalledTimes(1)
    await call('/notes/a/2', put('two'))
    expect(await (await call('/notes/a')).json()).toEqual(['1', '2'])
  })

  it('forgets answers when it is full', async () => {
    const handle = vi.fn(() => textReply('x'))
    const { call } = await setUp({
      routes: [route('GET', '/counted', handle)],
      limits: { cacheBytes: 10_000 },
    })
    for (let index = 0; index <= 20; index++) await call(`/counted?${index % 20}`)
    expect(handle).toHaveBeenCalledTimes(21)
  })

  it('asks for permission on a hit too', async () => {
    const { call } = await setUp({ privateReads: true })
    expect((await call(NOTE, { headers: AUTH })).headers.get('cache-control')).toContain('private')
    expect((await call(NOTE)).status).toBe(401)
  })
})

describe('writes', () => {
  const basic = { Authorization: `Basic ${btoa(`anyone:${TOKEN}`)}` }

  it.each([
    ['Bearer', {}, AUTH, 201],
    ['Basic', {}, basic, 201],
    ['Basic that a browser adds for another site', {}, { ...basic, 'Sec-Fetch-Site': 'cross-site' }, 401],
    ['no token', {}, {}, 401],
    ['another token', {}, { Authorization: 'Bearer other' }, 401],
    ['an unset secret', { authorize: allowToken('') }, { Authorization: 'Basic Og==' }, 401],
    ['no authoriser', { authorize: undefined }, AUTH, 403],
    ['a token without the right', { authorize: () => 'forbidden' }, AUTH, 403],
  ])('with %s', async (_, options, headers, status) => {
    const pull = vi.fn((controller) => controller.close())
    const { call } = await setUp(options)
    expect(
      (await call('/notes/a/2', put(new ReadableStream({ pull }, { highWaterMark: 0 }), headers))).status,
    ).toBe(status)
    expect(pull).toHaveBeenCalledTimes(status === 201 ? 1 : 0)
  })

  const thenEnd = (end) =>
    streamOf(
      (async function* () {
        yield new Uint8Array(8)
        await end()
      })(),
    )

  it.each([
    [200, '', NOTE, () => put('0123456789')],
    [409, 'already published with other content', NOTE, () => put('other')],
    [413, 'limit of 10 bytes', '/notes/a/2', () => put('0123456789x')],
    [
      400,
      'broke off after 8 bytes',
      '/notes/a/2',
      () => put(thenEnd(() => Promise.reject(new Error('Reset')))),
    ],
    [400, 'broke off after 3 bytes', '/notes/a/2', () => put('abc', { ...AUTH, 'Content-Length': '9' })],
    [408, 'silent', '/notes/a/2', () => put(thenEnd(() => new Promise(() => {})))],
  ])('change nothing when answered %i %s', async (status, message, path, init) => {
    const { call, store } = await setUp({ limits: { uploadBytes: 10, uploadIdleMs: 200 } })
    const before = await snapshotOf(store)
    const response = await call(path, init())
    expect([response.status, await response.text()]).toEqual([status, expect.stringContaining(message)])
    expect(await snapshotOf(store)).toEqual(before)
  })

  it('yank a version out of listings, keep its download, and undo that', async () => {
    const { call } = await setUp()
    await call('/-/yank/a/1', put())
    expect([await (await call('/notes/a')).json(), (await call(NOTE)).status]).toEqual([[], 200])
    await call('/-/yank/a/1', { method: 'DELETE', headers: AUTH })
    expect(await (await call('/notes/a')).json()).toEqual(['1'])
    expect((await call('/-/yank/a/9', put())).status).toBe(404)
  })
})
