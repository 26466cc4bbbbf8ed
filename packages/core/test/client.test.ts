import { streamOf } from '@registry/bytes'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import * as z from 'zod'
import { connect, TOKEN } from '../../../tests/support/connect.js'
import { createHttpClient } from '../src/index.js'
import { createNotesHandler } from './notes.js'

const NOTE = '/notes/a/1'
const TEXT = 'abcdefghij'.repeat(10)
const clientOf = (handler, options = {}) =>
  createHttpClient({ ...connect(handler), ...options }, (body) => body)

/** A client whose answers, after the note is published, pass through `tamper`. */
async function setUp(tamper = (send, request) => send(request)) {
  const handler = createNotesHandler()
  await clientOf(handler).call(NOTE, { method: 'PUT', body: new Blob([TEXT]) })
  return clientOf((request) => tamper(handler, request))
}

function cutAfter(count, response) {
  async function* chunks() {
    const bytes = new Uint8Array(await response.arrayBuffer())
    yield bytes.subarray(0, count)
    if (bytes.length > count) throw new TypeError('terminated')
  }
  return new Response(streamOf(chunks()), response)
}

const textOf = async (download) => new Response((await download).body).text()

describe('a download', () => {
  it('resumes where the connection dropped, and reports progress', async () => {
    const [ranges, progress] = [[], []]
    const client = await setUp(async (send, request) => {
      ranges.push(request.headers.get('range'))
      return cutAfter(40, await send(request))
    })
    expect(await textOf(client.download(NOTE, { onProgress: (state) => progress.push(state) }))).toBe(TEXT)
    expect(ranges).toEqual([null, 'bytes=40-', 'bytes=80-'])
    expect(progress).toEqual([40, 80, 100].map((transferred) => ({ transferred, total: 100 })))
  })

  it('resumes from a server without ranges', async () => {
    const cuts = [40, 80, 100]
    const client = await setUp(async (send, { url }) => cutAfter(cuts.shift(), await send(new Request(url))))
    expect(await textOf(client.download(NOTE))).toBe(TEXT)
  })

  it('does not join parts of two different files', async () => {
    const client = await setUp(async (send, request) =>
      request.headers.has('range') ? new Response(TEXT.toUpperCase()) : cutAfter(40, await send(request)),
    )
    await expect(textOf(client.download(NOTE))).rejects.toThrow('has changed on the server')
  })

  it('gives up when no new byte comes', async () => {
    const client = await setUp(async (send, request) => cutAfter(0, await send(request)))
    await expect(textOf(client.download(NOTE))).rejects.toMatchObject({ code: 'unreachable' })
  })

  it('fails if the bytes do not match the digest', async () => {
    const client = await setUp(async (send, request) => new Response(TEXT.toUpperCase(), await send(request)))
    await expect(textOf(client.download(NOTE))).rejects.toThrow('does not match the digest')
  })

  it('ends with the reason of its signal', async () => {
    const client = await setUp(async (send, request) => cutAfter(40, await send(request)))
    const controller = new AbortController()
    const options = { signal: controller.signal, onProgress: () => controller.abort(new Error('Enough')) }
    await expect(textOf(client.download(NOTE, options))).rejects.toThrow('Enough')
  })
})

describe('a request', () => {
  it("rejects with the server's own message", async () => {
    await expect((await setUp()).send('/notes/a/9')).rejects.toMatchObject({
      code: 'not_found',
      message: 'No such note',
    })
  })

  it.each([
    [
      () => new Response('<h1>Bad gateway</h1>', { status: 502, headers: { 'Content-Type': 'text/html' } }),
      'status 502',
    ],
    [() => new Response('<html>'), 'is not JSON'],
    [() => Response.json({ versions: 1 }), 'versions: '],
    [() => Promise.reject(new TypeError('fetch failed', { cause: new Error('refused') })), 'failed: refused'],
  ])('says what is wrong with an answer (%#)', async (handler, message) => {
    await expect(clientOf(handler).json('/', z.object({ versions: z.array(z.string()) }))).rejects.toThrow(
      message,
    )
  })

  it('takes the token from the base URL and keeps it out of messages', async () => {
    const client = clientOf(createNotesHandler(), {
      baseUrl: `http://me:${TOKEN}@registry.test/`,
      token: undefined,
    })
    expect(await client.call(NOTE, { method: 'PUT', body: new Blob([TEXT]) })).toBe(201)
    await expect(client.json(NOTE, z.null())).rejects.toThrow(
      'The answer from http://registry.test/notes/a/1 is',
    )
    expect(() => clientOf(undefined, { token: 'se\ncret' })).toThrow('The token must be printable ASCII')
    expect(() => clientOf(undefined, { baseUrl: 'localhost:8080' })).toThrow('must be absolute')
  })
})

describe('a write', () => {
  const page = () =>
    new Response('<!doctype html><h1>Sign in</h1>', { headers: { 'Content-Type': 'text/html' } })

  it.each([
    ['call', (client) => client.call(NOTE, { method: 'PUT', body: new Blob([TEXT]) })],
    ['write', (client) => client.write(NOTE, { method: 'POST', json: {} })],
    ['yank', (client) => client.yank('a', '1')],
    ['delete', (client) => client.delete('a', '1')],
  ])('by %s does not take a sign-in page for success', async (_, write) => {
    await expect(write(clientOf(page))).rejects.toMatchObject({
      code: 'bad_response',
      message: expect.stringContaining('a web page'),
    })
  })

  it('states its digest, so that the server refuses what is altered on the way', async () => {
    const handler = createNotesHandler()
    const client = clientOf((request) => handler(new Request(request, { body: TEXT.toUpperCase() })))
    await expect(client.call(NOTE, { method: 'PUT', body: new Blob([TEXT]) })).rejects.toThrow(
      'altered on its way',
    )
  })

  it('is not repeated', async () => {
    const busy = vi.fn(() => new Response('Busy', { status: 503, headers: { 'Retry-After': '0' } }))
    await expect(clientOf(busy).yank('a', '1')).rejects.toMatchObject({ code: 'unavailable' })
    expect(busy).toHaveBeenCalledOnce()
  })

  it.each([
    [301, '/moved?secret', 'redirects to http://registry.test/moved. '],
    [308, 'https://other.test/-/yank/a/1', 'redirects to https://other.test/-/yank/a/1. '],
  ])('says where a %i leads, and does not go there', async (status, Location, message) => {
    const moved = vi.fn(() => new Response(null, { status, headers: { Location } }))
    await expect(clientOf(moved).yank('a', '1')).rejects.toThrow(message)
    expect(moved).toHaveBeenCalledOnce()
  })

  it('follows a redirect that keeps its method and origin', async () => {
    const client = await setUp((send, request) =>
      request.url.endsWith('/old/1')
        ? Response.redirect('http://registry.test/-/yank/a/1', 307)
        : send(request),
    )
    await client.yank('old', '1')
    expect(await client.json('/notes/a', z.array(z.string()))).toEqual([])
  })
})

describe('a read from a busy server', () => {
  const busy = (status, wait = '0') => new Response('Busy', { status, headers: { 'Retry-After': wait } })

  it.each([429, 502, 503, 504])('is tried again after a %i, also when a download resumes', async (status) => {
    let count = 0
    const client = await setUp(async (send, request) =>
      count++ % 2 ? cutAfter(60, await send(request)) : busy(status),
    )
    expect([await textOf(client.download(NOTE)), count]).toEqual([TEXT, 4])
  })

  it.each([
    ['a few times', '0', 4],
    ['not at all if it must wait an hour', '3600', 1],
  ])('is tried again %s', async (_, wait, count) => {
    const handler = vi.fn(() => busy(429, wait))
    await expect(clientOf(handler).send('/')).rejects.toMatchObject({ code: 'unavailable', message: 'Busy' })
    expect(handler).toHaveBeenCalledTimes(count)
  })

  it.each(['5', new Date(5000).toUTCString()])('waits as long as Retry-After: %s says', async (wait) => {
    vi.useFakeTimers({ now: 0 })
    onTestFinished(() => vi.useRealTimers())
    const times = []
    const sending = clientOf(() => (times.push(Date.now()) > 1 ? new Response() : busy(503, wait))).send('/')
    await vi.advanceTimersByTimeAsync(10_000)
    await sending
    expect(times).toEqual([0, 5000])
  })
})

describe("fetch's own complaints", () => {
  const failing = (reason) => () =>
    Promise.reject(new TypeError('fetch failed', { cause: new Error(reason) }))

  it.each([
    ['expected non-null body source', 'The token is not valid'],
    ['bad port', 'fetch refuses the port 10080'],
  ])('are put plainly: %s', async (reason, message) => {
    await expect(
      clientOf(failing(reason), { baseUrl: 'http://registry.test:10080' }).send('/'),
    ).rejects.toThrow(message)
  })

  it('are not met by a % in a password', () => {
    expect(() => clientOf(undefined, { baseUrl: 'http://me:50%@registry.test', token: undefined })).toThrow(
      'write it as %25',
    )
  })
})
