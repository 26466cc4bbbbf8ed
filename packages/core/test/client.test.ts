import { streamOf } from '@registry/bytes'
import { describe, expect, it } from 'vitest'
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
