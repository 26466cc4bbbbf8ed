import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { isResponse, type Outgoing } from '@registry/core'
import { awaitingContinue, hasBody } from './incoming.js'

/** How much of a refused upload is read and dropped, so that a simple client gets to read the refusal. */
const LINGER_BYTES = 256 << 20
const LINGER_MS = 30_000

/** `Headers` has only lower case, and POK's C++ client recognises these names in no spelling but this. */
const SPELLINGS = new Map([
  ['content-type', 'Content-Type'],
  ['content-length', 'Content-Length'],
  ['transfer-encoding', 'Transfer-Encoding'],
])

export function sendHead(answer: Outgoing | Response, response: ServerResponse): void {
  if (isResponse(answer) && answer.statusText) response.statusMessage = answer.statusText
  response.writeHead(answer.status, isResponse(answer) ? headersOf(answer) : answer.headers)
}

/**
 * Sends the rest. It gives a promise only if that takes more than one write.
 *
 * @param isDirect - Whether nothing between here and the kernel keeps a chunk once it is written. A file's buffers
 *   are then reused, where a new one for each chunk could have V8 collect all garbage every 32 MiB.
 */
export function sendBody(
  answer: Outgoing | Response,
  message: IncomingMessage,
  response: ServerResponse,
  isDirect: boolean,
): Promise<void> | undefined {
  if (isResponse(answer)) return stream(answer.body, message, response, false)
  const { body } = answer
  if (body && !(body instanceof Uint8Array))
    return stream(body.stream({ reuse: isDirect }), message, response, isDirect)
  return end(message, response, body)
}

function headersOf({ headers }: Response): OutgoingHttpHeaders {
  const entries = [...headers].map(([name, value]) => [
    SPELLINGS.get(name) ?? name,
    name === 'set-cookie' ? headers.getSetCookie() : value,
  ])
  return Object.fromEntries(entries)
}

async function stream(
  body: ReadableStream<Uint8Array> | null,
  message: IncomingMessage,
  response: ServerResponse,
  isReused: boolean,
): Promise<void> {
  const reader = body?.getReader()
  const cancel = (): void => void reader?.cancel().catch(() => {})
  response.once('close', cancel)
  try {
    while (reader && !response.destroyed) {
      const { value } = await reader.read()
      if (!value) break
      if (isReused) await flush(response, value)
      else if (!response.write(value) && !response.destroyed) await firstOf(response, 'drain', 'close')
    }
  } catch {
    // Ending it in order would pass off what was sent as the whole.
    response.destroy()
  } finally {
    cancel()
  }
  await end(message, response)
}

function flush(response: ServerResponse, chunk: Uint8Array): Promise<void> {
  return new Promise((resolve) => {
    function done(): void {
      response.off('close', done)
      resolve()
    }
    response.once('close', done).write(chunk, done)
  })
}

function end(
  message: IncomingMessage,
  response: ServerResponse,
  body?: Uint8Array,
): Promise<void> | undefined {
  if (message.complete || response.destroyed || !hasBody(message) || awaitingContinue.has(response)) {
    response.end(body)
    return undefined
  }
  if (body) response.write(body)
  else response.flushHeaders()
  return linger(message, response)
}

/** Closing on a client that is still sending would reset the connection, and it would never see the answer. */
async function linger(message: IncomingMessage, response: ServerResponse): Promise<void> {
  const giveUp = (): void => void response.destroy()
  const timer = setTimeout(giveUp, LINGER_MS)
  let dropped = 0
  // A reader that is still waiting for a silent sender would keep the stream from flowing.
  message.removeAllListeners('readable')
  message.on('data', ({ length }) => {
    dropped += length
    if (dropped > LINGER_BYTES) giveUp()
  })
  await Promise.race([firstOf(message.resume(), 'end', 'close'), firstOf(response, 'close')])
  clearTimeout(timer)
  response.end()
}

function firstOf(emitter: NodeJS.EventEmitter, ...events: string[]): Promise<void> {
  return new Promise((resolve) => {
    function done(): void {
      for (const event of events) emitter.off(event, done)
      resolve()
    }
    for (const event of events) emitter.on(event, done)
  })
}
