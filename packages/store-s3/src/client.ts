import { RegistryError } from '@registry/core'
import { classify, isAboutCredentials, isPassing, Refusal } from './faults.js'
import type { Keyring } from './keyring.js'
import type { BucketRequest, Signer } from './requests.js'
import { Silence, unlessSilent, watchedBody, within } from './silence.js'

export interface Call extends BucketRequest {
  /** The element that the answer must hold, without which a page cut short would pass for an empty one. */
  readonly expect?: string
  /** The object store may work in silence for as long as this many bytes may take to send. */
  readonly effort?: number
}

/** Signed requests to one bucket, each given up when it falls silent and repeated while its failure may pass. */
export interface Client {
  call(call: Call): Promise<{ headers: Headers; text: string }>
  /** Streams a non-empty range of an object, going on from where it was if the connection fails. */
  read(key: string, start: number, end: number): AsyncGenerator<Uint8Array>
}

export interface Transport {
  readonly timeoutMs: number
  /** A quick request, to learn whether the object store is there. */
  readonly probe: BucketRequest
  fetch(url: string, init: RequestInit): Promise<Response>
}

const MAX_ATTEMPTS = 5
const MAX_SILENCES = 2
const FIRST_PAUSE_MS = 100
/** The slowest that bytes are taken to move while they cannot be watched. */
const BYTES_PER_TIMEOUT = 256 << 10

export function createClient(
  signer: Signer,
  keyring: Keyring,
  { fetch, timeoutMs, probe }: Transport,
): Client {
  /** The bodies under way. They share one link, so each may have to wait for all. */
  let sendingBytes = 0

  /** Sends a request, and once more with new credentials if the old ones are refused. */
  async function send(
    request: BucketRequest,
    signal: AbortSignal,
    onProgress = (): void => {},
    mayRenew = true,
  ): Promise<Response> {
    const credentials = await keyring.get()
    const { url, headers } = await signer.sign(request, credentials)
    const body = request.body ? watchedBody(request.body, onProgress) : null
    onProgress()
    const response = await fetch(url, { method: request.method, headers, body, signal, redirect: 'manual' })
    onProgress()
    if (response.ok) return response
    const refusal = new Refusal(response.status, await response.text())
    if (!(mayRenew && isAboutCredentials(refusal) && (await keyring.replace(credentials)))) throw refusal
    return send(request, signal, onProgress, false)
  }

  async function exchange(
    call: Call,
    signal: AbortSignal,
    onProgress: () => void,
  ): ReturnType<Client['call']> {
    const { headers, body } = await send(call, signal, onProgress)
    const [reader, decoder] = [body?.getReader(), new TextDecoder()]
    let text = ''
    // During a long operation, the object store sends spaces.
    for (let step = await reader?.read(); step?.value; step = await reader?.read()) {
      onProgress()
      text += decoder.decode(step.value, { stream: true })
    }
    if (call.expect && !text.includes(`</${call.expect}>`)) {
      throw text.includes('<Error>')
        ? new Refusal(200, text)
        : new Error(`the answer holds no ${call.expect}`)
    }
    return { headers, text }
  }

  async function callOnce(call: Call): ReturnType<Client['call']> {
    const connection = new AbortController()
    const { body, effort = 0 } = call
    const extraMs = (): number => (timeoutMs * (effort + (body ? sendingBytes : 0))) / BYTES_PER_TIMEOUT
    sendingBytes += body?.length ?? 0
    try {
      return await unlessSilent({ timeoutMs, extraMs, isAnswering }, (onProgress) =>
        exchange(call, connection.signal, onProgress),
      )
    } catch (fault) {
      connection.abort()
      throw fault
    } finally {
      sendingBytes -= body?.length ?? 0
    }
  }

  function isAnswering(): Promise<boolean> {
    return callOnce(probe).then(
      () => true,
      (fault) => fault instanceof Refusal,
    )
  }

  async function* readOnce(key: string, start: number, end: number): AsyncGenerator<Uint8Array> {
    const connection = new AbortController()
    const range = `${start}-${end - 1}`
    try {
      const request = { method: 'GET', key, headers: { range: `bytes=${range}` } } as const
      const { headers, body } = await within(timeoutMs, send(request, connection.signal))
      const isWhole =
        start === 0 && !headers.has('content-range') && headers.get('content-length') === `${end}`
      if (!body || !(isWhole || headers.get('content-range')?.startsWith(`bytes ${range}/`))) {
        throw new Error(`the answer is not the range ${range} of ${key}`)
      }
      const reader = body.getReader()
      for (;;) {
        const { done, value } = await within(timeoutMs, reader.read())
        if (done) return
        yield value
      }
    } finally {
      connection.abort()
    }
  }

  return {
    async call(call) {
      for (const pause = createBackoff(); ; ) {
        try {
          return await callOnce(call)
        } catch (fault) {
          await pause(fault)
        }
      }
    },

    async *read(key, start, end) {
      let pause = createBackoff()
      for (let offset = start; offset < end; ) {
        try {
          for await (const chunk of readOnce(key, offset, end)) {
            offset += chunk.length
            yield chunk
            pause = createBackoff()
          }
          if (offset < end) throw new Error(`${key} ended early`)
        } catch (fault) {
          await pause(fault)
        }
      }
    },
  }
}

/** Makes a function that waits before the next attempt, or throws if there is to be none. */
function createBackoff(): (fault: unknown) => Promise<void> {
  let [failures, silences] = [0, 0]
  return async (fault) => {
    // The credentials provider has failed, and does its own repeating.
    if (fault instanceof RegistryError) throw fault
    failures++
    if (fault instanceof Silence) silences++
    if (!isPassing(fault) || failures === MAX_ATTEMPTS || silences === MAX_SILENCES) throw classify(fault)
    await new Promise((resolve) => setTimeout(resolve, FIRST_PAUSE_MS * 2 ** (failures - Math.random())))
  }
}
