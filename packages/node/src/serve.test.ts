import { once } from 'node:events'
import { connect } from 'node:net'
import { expect, it, onTestFinished, vi } from 'vitest'
import { serve } from './index.js'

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
    request.url.endsWith('/yes') ? new Response(await request.text()) : new Response(null, { status: 401 }),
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
