import type { IncomingMessage, ServerResponse } from 'node:http'
import { streamOf } from '@registry/bytes'
import type { Incoming } from '@registry/core'

/** Responses whose client holds back the body until it is told to go on. */
export const awaitingContinue = new WeakSet<ServerResponse>()

/** What `URL` would leave as it is. Anything else goes through it. */
const PLAIN_HOST = /^[a-z\d.-]+(:(?!80$|443$)[1-9]\d{0,3}|:[1-5]\d{4})?$/
const PLAIN_TARGET = /^(\/(?!\.|%2e)[\w.~!$&()*+,;=:@%-]*)+(\?[\w.~!$&()*+,;=:@%/?-]*)?$/i

/** The URL of a request, unless its host or its target is malformed. */
export function urlOf({
  url = '/',
  headers: { host = 'localhost' },
  socket,
}: IncomingMessage): string | undefined {
  const origin = `${'encrypted' in socket ? 'https' : 'http'}://${host}`
  if (PLAIN_HOST.test(host) && PLAIN_TARGET.test(url)) return origin + url
  const text = url.startsWith('/') ? origin + url : url
  if (/[/\\?#@]|^$/.test(host) || !/^https?:\/\//i.test(text) || !URL.canParse(text)) return undefined
  const parsed = new URL(text)
  return parsed.origin + parsed.pathname + parsed.search
}

export function hasBody({ headers }: IncomingMessage): boolean {
  return headers['content-length'] !== undefined || headers['transfer-encoding'] !== undefined
}

/** A request of Node's. The standard `Request` is dear, so it is made only for code that asks for it. */
export class NodeIncoming implements Incoming {
  readonly method: string
  readonly url: string
  readonly #message: IncomingMessage
  readonly #response: ServerResponse
  readonly #wasConsumed: boolean
  #request: Request | undefined

  constructor(url: string, message: IncomingMessage, response: ServerResponse) {
    this.method = message.method ?? 'GET'
    this.url = url
    this.#message = message
    this.#response = response
    this.#wasConsumed = message.readableDidRead
  }

  get request(): Request {
    this.#request ??= this.#standard()
    return this.#request
  }

  header(name: string): string | null {
    return this.#message.headers[name]?.toString() ?? null
  }

  body(): ReturnType<Incoming['body']> {
    if (this.#wasConsumed || this.#request?.bodyUsed) return 'consumed'
    return hasBody(this.#message) ? this.#chunks() : null
  }

  /**
   * Takes a chunk only when the handler wants one; `Readable.toWeb` on Node 20 would queue thousands. The
   * socket outlives a reader that gives up, so that the refusal can still be sent.
   */
  async *#chunks(): AsyncGenerator<Uint8Array> {
    const message = this.#message
    if (awaitingContinue.delete(this.#response)) this.#response.writeContinue()
    if (!message.complete) yield* message.iterator({ destroyOnReturn: false })
    else for (let chunk = message.read(); chunk; chunk = message.read()) yield chunk
  }

  #standard(): Request {
    const { method, url } = this
    const response = this.#response
    const hangUp = new AbortController()
    const onClose = (): void => void (response.writableFinished || hangUp.abort())
    if (response.destroyed) onClose()
    else response.once('close', onClose)

    const headers = Object.entries(this.#message.headers).flatMap(([name, value = []]) =>
      name.startsWith(':') ? [] : [value].flat().map((item) => [name, item]),
    )
    const init = { headers, signal: hangUp.signal }
    // The standard refuses to make a request with this method.
    if (method === 'TRACE') return Object.defineProperty(new Request(url, init), 'method', { value: method })
    const body =
      method !== 'GET' && method !== 'HEAD' && hasBody(this.#message) ? streamOf(this.#chunks()) : null
    const request = new Request(url, { ...init, method, body, duplex: 'half' })
    if (this.#wasConsumed) void request.body?.cancel()
    return request
  }
}
