import { gunzipSync } from 'node:zlib'
import { encodeText, hash, toBase64, toSource } from '@registry/bytes'
import { describe, expect, it, vi } from 'vitest'
import { AUTH, bytesOf, caller, snapshotOf } from '../../../tests/support/connect.js'
import { attachment, bytesReply, createMemoryStore, downloadReply, jsonReply, route } from '../src/index.js'
import { createNotesHandler, openNotes, publishNote } from './notes.js'

const NOTE = '/notes/a/1'
const LARGE = '0123456789'.repeat(30_000)

async function setUp(options = {}, store = createMemoryStore()) {
  await publishNote(openNotes(store), 'a', '1', LARGE)
  return { store, call: caller(createNotesHandler({ store, ...options })) }
}

describe('conditions and caches', () => {
  it('refuses a range of a file that is not the one in If-Match', async () => {
    const { call } = await setUp()
    const etag = (await call(NOTE, { method: 'HEAD' })).headers.get('etag')
    const statusFor = async (tags) =>
      (await call(NOTE, { headers: { 'If-Match': tags, Range: 'bytes=5-' } })).status
    const statuses = await Promise.all([etag, `"old", ${etag}`, '*', '"old"', `W/${etag}`].map(statusFor))
    expect(statuses).toEqual([206, 206, 206, 412, 412])
  })

  it('has a shared cache ask before it reuses an answer, and keep no error', async () => {
    const { call } = await setUp()
    const answers = [
      await call(NOTE),
      await call('/notes/a'),
      await call(NOTE, { headers: { 'If-None-Match': '*' } }),
      await call('/notes/a/9'),
    ]
    expect(answers.map(({ headers }) => headers.get('cache-control'))).toEqual([
      ...Array(3).fill('public, no-cache'),
      'no-store',
    ])
  })

  it('keeps an answer about one package while others change', async () => {
    const handle = vi.fn(() => ({ ...jsonReply(1), dependsOn: ['a'] }))
    const { call, store } = await setUp({ routes: [route('GET', '/about', handle)] })
    const madeAfter = async (work) => {
      await work()
      await call('/about')
      return handle.mock.calls.length
    }
    const set = (kind, name) => () => openNotes(store).update((transaction) => transaction.set(kind, name, 1))
    const publish = (name) => () => publishNote(openNotes(store), name, '2', 'text')
    const counts = []
    for (const work of [
      () => {},
      publish('b'),
      set('pin', 'b'),
      set('count', 'a'),
      publish('a'),
      set('pin', 'a'),
      set('motto', ''),
    ]) {
      counts.push(await madeAfter(work))
    }
    expect(counts).toEqual([1, 1, 1, 1, 2, 3, 4])
  })

  it('lets a POST be a read, kept under a key of its own', async () => {
    const make = vi.fn(() => jsonReply('answer'))
    const read = (context) => context.cached(context.header('x-key'), make)
    const { call } = await setUp({
      authorize: undefined,
      routes: [route('POST', '/ask', read, { action: 'read' })],
    })
    for (const key of ['one', 'two', 'one']) {
      expect(await (await call('/ask', { method: 'POST', headers: { 'X-Key': key } })).json()).toBe('answer')
    }
    expect(make).toHaveBeenCalledTimes(2)
  })
})

describe('compression', () => {
  const json = JSON.stringify(LARGE)
  const routes = [
    route('GET', '/bytes', () => jsonReply(LARGE)),
    route('GET', '/stream', () => bytesReply(toSource(json), 'application/json')),
  ]
  const asking = (codings, headers = {}) => ({ headers: { 'Accept-Encoding': codings, ...headers } })

  it.each(['/bytes', '/stream'])('packs the JSON of %s for a client that asks', async (path) => {
    const { call } = await setUp({ routes })
    const response = await call(path, asking('br, gzip;q=0.5'))
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-encoding': 'gzip',
      vary: 'Accept-Encoding',
    })
    expect(gunzipSync(await bytesOf(response.body)).toString()).toBe(json)
  })

  it.each(['identity', 'gzip;q=0', 'gzip; q=0.0, br', 'xgzip'])('leaves it plain for %s', async (codings) => {
    const response = await (await setUp({ routes })).call('/bytes', asking(codings))
    expect([response.headers.get('vary'), await response.text()]).toEqual(['Accept-Encoding', json])
  })

  it('leaves it plain under Next.js, which would drop Content-Encoding', async () => {
    const request = Object.assign(new Request('http://localhost/bytes', asking('gzip')), { nextUrl: {} })
    const response = await createNotesHandler({ store: createMemoryStore(), routes })(request)
    expect(await response.text()).toBe(json)
  })

  it('gives each form its own ETag and length', async () => {
    const { call } = await setUp({ routes })
    const [plain, packed] = [await call('/bytes'), await call('/bytes', asking('gzip'))]
    const head = await call('/bytes', { method: 'HEAD', ...asking('gzip') })
    expect(Number(head.headers.get('content-length'))).toBe((await bytesOf(packed.body)).length)
    const statusFor = async ({ headers }) =>
      (await call('/bytes', asking('gzip', { 'If-None-Match': headers.get('etag') }))).status
    expect([await statusFor(packed), await statusFor(plain)]).toEqual([304, 200])
  })

  it('never packs a stored file or a range', async () => {
    const { call } = await setUp({ routes })
    const answers = [
      await call(NOTE, asking('gzip')),
      await call('/bytes', asking('gzip', { Range: 'bytes=1-3' })),
    ]
    expect(await Promise.all(answers.map((answer) => answer.text()))).toEqual([LARGE, '012'])
  })
})

it('lets only the named origins read its answers, errors and preflights too', async () => {
  const { call } = await setUp({ origins: ['https://Shop.example/'] })
  for (const [path, method] of [
    [NOTE, 'HEAD'],
    ['/nothing', 'GET'],
    [NOTE, 'OPTIONS'],
  ]) {
    const allowed = async (Origin) => {
      const { headers } = await call(path, { method, headers: { Origin } })
      expect(headers.get('vary')).toContain('Origin')
      return headers.get('access-control-allow-origin')
    }
    expect([await allowed('https://shop.example'), await allowed('https://other.example')]).toEqual([
      'https://shop.example',
      null,
    ])
  }
})

describe('an upload', () => {
  const digest = (bits, text) => `sha-${bits}=:${toBase64(hash(`sha${bits}`, encodeText(text)))}:`
  const form = new FormData()
  form.set('file', new Blob(['text']))

  it.each([
    ['a tail', 'text', { 'Content-Range': 'bytes 4-7/8' }, 'Content-Range'],
    ['a head', 'text', { 'Content-Range': 'bytes 0-3/8' }, 'Content-Range'],
    ['a form', form, {}, 'is a form'],
    ['compressed', 'text', { 'Content-Encoding': 'gzip' }, 'Content-Encoding'],
    ['without a body', undefined, {}, 'has no body'],
    ['altered', 'text', { 'Content-Digest': digest(256, 'next') }, 'does not match the digest'],
    ['altered by its SHA-512', 'text', { 'Repr-Digest': digest(512, 'next') }, 'does not match the digest'],
  ])('is refused if it is %s', async (_, body, headers, message) => {
    const { call, store } = await setUp()
    const before = await snapshotOf(store)
    const response = await call('/notes/a/2', { method: 'PUT', body, headers: { ...AUTH, ...headers } })
    expect([response.status, await response.text()]).toEqual([400, expect.stringContaining(message)])
    expect(await snapshotOf(store)).toEqual(before)
  })

  it.each([
    ['empty and says so', undefined, { 'Content-Length': '0' }],
    ['one range that is the whole', 'text', { 'Content-Range': 'bytes 0-3/4' }],
    ['what its digest says', 'text', { 'Content-Digest': `md5=:x:, ${digest(256, 'text')}` }],
  ])('is taken if it is %s', async (_, body, headers) => {
    const { call } = await setUp()
    expect((await call('/notes/a/2', { method: 'PUT', body, headers: { ...AUTH, ...headers } })).status).toBe(
      201,
    )
  })

  it('says so if the host has consumed it', async () => {
    const request = new Request(`http://registry.test${NOTE}`, { method: 'PUT', body: 'text', headers: AUTH })
    await request.text()
    expect(await (await createNotesHandler({ onError() {} })(request)).text()).toContain('already consumed')
  })
})

it('redirects the GET of a large file to a signed URL, and answers HEAD itself', async () => {
  const store = createMemoryStore()
  store.blobs.signUrl = async (_, headers) => `https://files.example/?${new URLSearchParams(headers)}`
  const repository = openNotes(store)
  const download = () => downloadReply(repository, repository.listed('a')[0].files.text, 'application/zip')
  const { call } = await setUp({ routes: [route('GET', '/file', download)] }, store)
  const [get, head] = [await call('/file'), await call('/file', { method: 'HEAD' })]
  expect([get.status, get.headers.get('location'), get.headers.get('cache-control')]).toEqual([
    302,
    'https://files.example/?Content-Type=application%2Fzip',
    'no-store',
  ])
  expect([head.status, head.headers.get('content-length')]).toEqual([200, String(LARGE.length)])
})

it('names a download in both forms, whatever the name holds', () => {
  expect(attachment('tïde "1"/\r\n.zip')).toEqual({
    'Content-Disposition': `attachment; filename="t_de _1____.zip"; filename*=UTF-8''t%C3%AFde%20%221%22%2F%0D%0A.zip`,
  })
})

it.each([
  [{ store: {} }, 'store'],
  [{ authorize: 'secret' }, 'authorize'],
  [{ origins: 'https://shop.example' }, 'origins'],
  [{ origins: ['shop.example'] }, 'origins'],
  [{ limits: { uploadBytes: '5 MB' } }, 'uploadBytes'],
])('refuses the options %o by name', (options, name) => {
  expect(() => createNotesHandler(options)).toThrow(name)
})
