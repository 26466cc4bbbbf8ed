import { encodeText, hash, toHex } from '@registry/bytes'
import { AwsV4Signer } from 'aws4fetch'
import { classify, isPassing, Refusal } from './faults.js'
import type { Credentials, Location } from './location.js'

export interface Call {
  readonly method: 'GET' | 'HEAD' | 'PUT' | 'POST' | 'DELETE'
  /** The whole key, or nothing for the bucket itself. */
  readonly key?: string
  readonly query?: Readonly<Record<string, string | number>>
  readonly headers?: Readonly<Record<string, string>>
  readonly body?: Uint8Array | string
  /** The element that the answer must hold, without which a page cut short would pass for an empty one. */
  readonly expect?: string
  /** Allows as much time as for sending this many bytes. Default: the body's. */
  readonly effort?: number
}

/** Signed requests to one bucket, each bounded in time and repeated while its failure may pass. */
export interface Client {
  call(call: Call): Promise<{ headers: Headers; xml: string }>
  /** Streams a non-empty range of an object, going on from where it was if the connection fails. */
  read(key: string, start: number, end: number): AsyncGenerator<Uint8Array>
}

export interface Transport {
  readonly timeoutMs: number
  fetch(url: string, init: RequestInit): Promise<Response>
}

const MAX_ATTEMPTS = 5
const FIRST_PAUSE_MS = 100
const BYTES_PER_TIMEOUT = 2 << 20

export function createClient(
  { baseUrl, region }: Location,
  credentials: Credentials,
  { fetch, timeoutMs }: Transport,
): Client {
  const signing = { ...credentials, region, service: 's3', cache: new Map<string, ArrayBuffer>() }

  async function send(
    { method, key = '', query = {}, ...call }: Call,
    signal: AbortSignal,
  ): Promise<Response> {
    const search = Object.entries(query).map(([name, value]) => `${name}=${encodeURIComponent(value)}`)
    const url = `${baseUrl}/${key.replace(/[^/]+/g, encodeURIComponent)}${search.length > 0 ? `?${search.join('&')}` : ''}`
    const body = typeof call.body === 'string' ? encodeText(call.body) : call.body
    // With the body's hash signed, the object store refuses bytes that were damaged on the way.
    const unsigned = {
      ...call.headers,
      'x-amz-content-sha256': toHex(hash('sha256', body ?? new Uint8Array())),
    }
    const { headers } = await new AwsV4Signer({ ...signing, method, url, headers: unsigned }).sign()
    const response = await fetch(url, { method, headers, body: body ?? null, signal, redirect: 'manual' })
    if (!response.ok) throw new Refusal(response.status, await response.text())
    return response
  }

  async function exchange(call: Call, signal: AbortSignal): ReturnType<Client['call']> {
    const response = await send(call, signal)
    const xml = await response.text()
    if (call.expect && !xml.includes(`</${call.expect}>`)) {
      throw xml.includes('<Error>') ? new Refusal(200, xml) : new Error(`the answer holds no ${call.expect}`)
    }
    return { headers: response.headers, xml }
  }

  async function* readOnce(key: string, start: number, end: number): AsyncGenerator<Uint8Array> {
    const connection = new AbortController()
    const range = `${start}-${end - 1}`
    try {
      const call = { method: 'GET', key, headers: { range: `bytes=${range}` } } as const
      const { headers, body } = await within(timeoutMs, connection, send(call, connection.signal))
      const isWhole =
        start === 0 && !headers.has('content-range') && headers.get('content-length') === `${end}`
      if (!body || !(isWhole || headers.get('content-range')?.startsWith(`bytes ${range}/`))) {
        throw new Error(`the answer is not the range ${range} of ${key}`)
      }
      const reader = body.getReader()
      for (;;) {
        const { done, value } = await within(timeoutMs, connection, reader.read())
        if (done) return
        yield value
      }
    } finally {
      connection.abort()
    }
  }

  return {
    async call(call) {
      const patience = timeoutMs * (1 + (call.effort ?? call.body?.length ?? 0) / BYTES_PER_TIMEOUT)
      for (const pause = createBackoff(patience); ; ) {
        const connection = new AbortController()
        try {
          return await within(patience, connection, exchange(call, connection.signal))
        } catch (fault) {
          await pause(fault)
        }
      }
    },

    async *read(key, start, end) {
      let pause = createBackoff(timeoutMs)
      for (let offset = start; offset < end; ) {
        try {
          for await (const chunk of readOnce(key, offset, end)) {
            offset += chunk.length
            yield chunk
            pause = createBackoff(timeoutMs)
          }
          if (offset < end) throw new Error(`${key} ended early`)
        } catch (fault) {
          await pause(fault)
        }
      }
    },
  }
}

/** Gives a step so long, then ends its connection. */
function within<T>(milliseconds: number, connection: AbortController, step: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      reject(new Error(`the object store was silent for ${Math.round(milliseconds)} ms`))
      connection.abort()
    }, milliseconds)
    step.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

/** Makes a function that waits before the next attempt, or throws if there is to be none. */
function createBackoff(patienceMs: number): (fault: unknown) => Promise<void> {
  const deadline = performance.now() + 2 * patienceMs
  let failures = 0
  return async (fault) => {
    if (!isPassing(fault) || ++failures === MAX_ATTEMPTS || performance.now() > deadline)
      throw classify(fault)
    await new Promise((resolve) => setTimeout(resolve, FIRST_PAUSE_MS * 2 ** (failures - Math.random())))
  }
}
