// Making a standard Request and Response costs Node more than a cached answer does. So the toolkit's handlers
// work on plain objects inside, and a server that knows this can pass those in and take them out.
import { type ByteSource, chunksOf } from '@registry/bytes'
import { withLength } from '../runtime.js'

/** A server, as Deno, Bun and most frameworks take it. It never rejects. */
export type Handler = (request: Request) => Promise<Response>

/**
 * A request as a server has it.
 *
 * @category Internal
 */
export interface Incoming {
  /** The HTTP method. */
  readonly method: string
  /** Absolute and normalised. */
  readonly url: string
  /** The standard form, which may be made only when it is asked for. */
  readonly request: Request
  /** A header's value, by its name in lower case. */
  header(name: string): string | null
  /** The body. It is `null` if there is none, and `consumed` if something else has read it. */
  body(): AsyncIterable<Uint8Array> | null | 'consumed'
}

/**
 * An answer as a server sends it.
 *
 * @category Internal
 */
export interface Outgoing {
  /** The HTTP status. */
  readonly status: number
  /** Spelled in their usual capitalisation. */
  readonly headers: Readonly<Record<string, string>>
  /** Bytes in memory, or something to stream. */
  readonly body: Uint8Array | Pick<ByteSource, 'stream'> | undefined
  /** Whether no route took the request, so that its body is unread. */
  readonly isUnrouted?: boolean | undefined
}

/**
 * A handler's inside. It gives no promise if the answer is at hand.
 *
 * @category Internal
 */
export type Responder = (incoming: Incoming) => Outgoing | Response | Promise<Outgoing | Response>

/** Shared by every copy of this package that a program may have. */
const RESPONDER = Symbol.for('@registry/responder')

/**
 * Gives a responder its standard form.
 *
 * @category Internal
 */
export function toHandler(responder: Responder): Handler {
  async function handler(request: Request): Promise<Response> {
    if (typeof request?.url !== 'string' || typeof request.headers?.get !== 'function') {
      throw new TypeError(
        'request must be a standard Request. For node:http, Express or Fastify, use toNodeListener of @registry/node',
      )
    }
    const answer = responder(new StandardIncoming(request))
    const outgoing = answer instanceof Promise ? await answer : answer
    if (isResponse(outgoing)) return outgoing
    const { status, headers, body = null } = outgoing
    // Bun keeps the Content-Length of a Blob and drops that of a stream, so a Blob is passed on as it is.
    const isWhole = body === null || body instanceof Uint8Array || body instanceof Blob
    // Without `encodeBody`, Cloudflare Workers compress a body that has a Content-Encoding once more.
    const init = { status, headers, encodeBody: headers['Content-Encoding'] && 'manual' }
    return new Response(isWhole ? body : withLength(body.stream(), Number(headers['Content-Length'])), init)
  }
  return Object.defineProperty(handler, RESPONDER, { value: responder })
}

/**
 * The inside of one of the toolkit's handlers, or a way to call any other.
 *
 * @category Internal
 */
export function responderOf(handler: (request: Request) => Response | Promise<Response>): Responder {
  if (typeof handler !== 'function')
    throw new TypeError('handler must be a function from Request to Response')
  return (handler as { [RESPONDER]?: Responder })[RESPONDER] ?? (async ({ request }) => handler(request))
}

/**
 * Tells a standard response from the plain kind. Some frameworks bring a `Response` class of their own.
 *
 * @category Internal
 */
export function isResponse(answer: Outgoing | Response): answer is Response {
  return 'ok' in answer
}

class StandardIncoming implements Incoming {
  readonly method: string
  readonly url: string
  readonly #headers: Headers

  constructor(readonly request: Request) {
    this.method = request.method
    this.url = request.url
    this.#headers = request.headers
  }

  header(name: string): string | null {
    // Next.js removes Content-Encoding from an answer, which would make a compressed one unreadable.
    if (name === 'accept-encoding' && 'nextUrl' in this.request) return null
    return this.#headers.get(name)
  }

  body(): ReturnType<Incoming['body']> {
    if (this.request.bodyUsed) return 'consumed'
    const { body } = this.request
    return body && (body.locked ? 'consumed' : chunksOf(body))
  }
}
