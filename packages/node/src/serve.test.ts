import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer, get } from 'node:http'
import { connect } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { streamOf } from '@registry/bytes'
import { openFile } from '@registry/bytes/node'
import { toHandler } from '@registry/core'
import { expect, it, onTestFinished, vi } from 'vitest'
import { scratch } from '../../../tests/support/scratch.js'
import { serve, toNodeListener } from './index.js'

async function listen(handler) {
  const server = await serve(handler, { port: 0 })
  onTestFinished(() => server.close(0))
  return server
}

/** Sends the head of a request on a raw socket, and gives the first bytes that come back. */
async function firstReply({ url }, ...lines) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1').setEncoding('latin1')
  onTestFinished(() => void socket.destroy())
  socket.write([...lines, 'Host: registry.test', '', ''].join('\r\n'))
  return String((await once(socket, 'data'))[0])
}

it('hands over a standard request and changes no global', async () => {
  const globals = [Request, Response]
  const { url } = await listen(async (request) =>
    Response.json([request.url, await new Request(request).text()]),
  )
  expect(await (await fetch(`${url}//a%2Fb?c`, { method: 'PUT', body: 'text' })).json()).toEqual([
    `${url}//a%2Fb?c`,
    'text',
  ])
  expect(await (await fetch(url)).json()).toEqual([`${url}/`, ''])
  expect([Request, Response]).toEqual(globals)
})

it('asks for a held-back body only when the handler reads it', async () => {
  const server = await listen(async (request) =>
    request.url.endsWith('/yes')
      ? new Response(await request.text().catch(String))
      : new Response(null, { status: 401 }),
  )
  const headers = ['Expect: 100-continue', 'Content-Length: 5']
  expect(await firstReply(server, 'PUT /yes HTTP/1.1', ...headers)).toMatch(/^HTTP\/1.1 100/)
  expect(await firstReply(server, 'PUT /no HTTP/1.1', ...headers)).toMatch(/^HTTP\/1.1 401/)
})

it('delivers a refusal while a large body is still on its way', async () => {
  const { url } = await listen(async ({ body }) => {
    const reader = body.getReader()
    await reader.read()
    await reader.cancel()
    return new Response('Refused', { status: 400 })
  })
  expect(await (await fetch(url, { method: 'PUT', body: new Uint8Array(100 << 20) })).text()).toBe('Refused')
})

it('stops reading a response when its client leaves', async () => {
  const cancel = vi.fn()
  const pull = (controller) => controller.enqueue(new Uint8Array(1 << 16))
  const { url } = await listen(() => new Response(new ReadableStream({ pull, cancel })))
  await (await fetch(url)).body.cancel()
  await vi.waitFor(() => expect(cancel).toHaveBeenCalled(), 30_000)
})

it('finishes a request under way when it is closed', async () => {
  let closing = Promise.resolve()
  const server = await listen(async () => {
    closing = server.close()
    await new Promise((resolve) => setTimeout(resolve, 100))
    return new Response('Done')
  })
  expect(await (await fetch(server.url)).text()).toBe('Done')
  await closing
  await expect(fetch(server.url)).rejects.toThrow()
})

it('closes a connection on which nothing has moved for twenty minutes, and keeps a busy one', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  onTestFinished(() => void vi.useRealTimers())
  const { url } = await listen(() => new Response('Hello'))
  const [idle, busy] = [0, 1].map(() => connect(Number(new URL(url).port), '127.0.0.1'))
  const ask = (socket) => socket.write('GET / HTTP/1.1\r\nHost: a\r\n\r\n') && once(socket, 'data')
  await ask(idle)
  const closed = once(idle, 'close')
  for (let minute = 0; minute < 20; minute++) {
    await ask(busy)
    vi.advanceTimersByTime(60_000)
  }
  await closed
  expect(String(await ask(busy))).toContain('200 OK')
  busy.destroy()
  vi.useRealTimers()
})

it('closes at once although a connection has sent nothing, or half a request', async () => {
  const server = await listen(() => new Response('Hello'))
  const sockets = ['', 'GET / HT'].map((text) =>
    connect(Number(new URL(server.url).port), '127.0.0.1')
      .on('error', () => {})
      .once('connect', function () {
        this.write(text)
      }),
  )
  await fetch(server.url)
  // With a longer grace than the test has, only closing them can end it.
  await Promise.all([
    server.close(3_600_000),
    ...sockets.map((socket) => new Promise((resolve) => socket.on('close', resolve))),
  ])
  expect(sockets.map(({ destroyed }) => destroyed)).toEqual([true, true])
})

it('begins a pipelined request only when the one before it is answered, and none after a hang-up', async () => {
  const [begun, cancel] = [[], vi.fn()]
  const pull = (controller) => controller.enqueue(new Uint8Array(1 << 16))
  const { url } = await listen((request) => {
    begun.push(new URL(request.url).pathname)
    return new Response(request.url.endsWith('/endless') ? new ReadableStream({ pull, cancel }) : 'Short')
  })
  const socket = connect(Number(new URL(url).port), '127.0.0.1')
  const paths = ['/1', '/2', ...Array(1000).fill('/endless')]
  socket.write(paths.map((path) => `GET ${path} HTTP/1.1\r\nHost: a\r\n\r\n`).join(''))
  await vi.waitFor(() => expect(begun).toContain('/endless'), 30_000)
  socket.destroy()
  await vi.waitFor(() => expect(cancel).toHaveBeenCalled(), 30_000)
  await fetch(`${url}/last`)
  expect(begun).toEqual(['/1', '/2', '/endless', '/last'])
})

it.each(['keep-alive', 'close'])(
  'lets a client that reads only after sending see its refusal (%s)',
  async (connection) => {
    const { url } = await listen(() => new Response('Refused', { status: 401 }))
    const socket = connect(Number(new URL(url).port), '127.0.0.1').pause()
    onTestFinished(() => void socket.destroy())
    socket.write(
      `PUT / HTTP/1.1\r\nHost: a\r\nConnection: ${connection}\r\nContent-Length: ${32 << 20}\r\n\r\n`,
    )
    await new Promise((resolve, reject) =>
      socket.on('error', reject).write(new Uint8Array(32 << 20), resolve),
    )
    expect(String((await once(socket.resume(), 'data'))[0])).toMatch(/^HTTP\/1.1 401/)
  },
)

it('cuts off an answer whose body fails, so that it does not pass for the whole', async () => {
  async function* chunks() {
    yield new Uint8Array(10)
    throw new Error('Damaged')
  }
  const { url } = await listen(() => new Response(streamOf(chunks())))
  await expect(fetch(url).then((response) => response.arrayBuffer())).rejects.toThrow()
})

async function largeFile() {
  const bytes = randomBytes((24 << 20) + 5)
  const body = await openFile(join(scratch({ file: bytes }), 'file'))
  return { bytes, handler: toHandler(() => ({ status: 200, headers: {}, body })) }
}

it('answers requests that come together each by itself, whichever step fails for one', async () => {
  const errors = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => errors.mockRestore())
  const answerWith = (status, text) => ({ status, headers: { 'X-Text': text }, body: undefined })
  const answers = {
    first: () => answerWith(200, 'first'),
    throws: () => JSON.parse(''),
    rejects: async () => JSON.parse(''),
    malformed: () => answerWith(200, 'a\nb'),
    later: async () => answerWith(202, 'later'),
    last: () => answerWith(201, 'last'),
  }
  const { url } = await listen(toHandler((incoming) => answers[incoming.header('x-answer')]()))
  const sockets = Object.keys(answers).map(() => connect(Number(new URL(url).port), '127.0.0.1'))
  await Promise.all(sockets.map((socket) => once(socket, 'connect')))
  const replies = Object.keys(answers).map(async (name, index) => {
    sockets[index].write(`GET / HTTP/1.1\r\nHost: registry.test\r\nX-Answer: ${name}\r\n\r\n`)
    const reply = String((await once(sockets[index], 'data'))[0])
    sockets[index].destroy()
    return [reply.split(' ')[1], /X-Text: (\w+)/.exec(reply)?.[1]].join(' ').trim()
  })
  expect(await Promise.all(replies)).toEqual(['200 first', '500', '500', '500', '202 later', '201 last'])
  expect(errors).toHaveBeenCalledTimes(3)
})

it('sends a reader who pauses the right bytes of a file, although it reuses its buffers', async () => {
  const { bytes, handler } = await largeFile()
  const [response] = await once(get((await listen(handler)).url), 'response')
  await sleep(200)
  expect(Buffer.concat(await response.toArray()).equals(bytes)).toBe(true)
})

it("gives another's server chunks that its middleware may keep", async () => {
  const [{ bytes, handler }, kept] = [await largeFile(), []]
  const server = createServer((message, response) => {
    response.write = (chunk) => kept.push(chunk) > 0
    toNodeListener(handler)(message, response)
  })
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server.listen(0, '127.0.0.1'), 'listening')
  await fetch(`http://127.0.0.1:${server.address().port}`)
  expect(Buffer.concat(kept).equals(bytes)).toBe(true)
})
