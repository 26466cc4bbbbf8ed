import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { getRequestListener, type HttpBindings } from '@hono/node-server'
import { streamOf } from '@registry/bytes'

/** How requests and responses are translated. */
export interface ListenerOptions {
  /**
   * Replaces the global `Request` and `Response` with lighter classes, which about doubles the rate of
   * small answers. For a process that does nothing but serve. Default: no.
   */
  replaceGlobals?: boolean | undefined
}

const METHODS_WITH_BODY = new Set(['POST', 'PUT', 'PATCH', 'DELETE'])

/** Responses whose client holds back the body until it is told to go on. */
export const awaitingContinue = new WeakSet<ServerResponse>()

/**
 * Turns a handler into a listener for `http.createServer`, Express or Connect. Nothing before it may read
 * the request's body.
 */
export function toNodeListener(
  handler: (request: Request) => Response | Promise<Response>,
  options: ListenerOptions = {},
): (incoming: IncomingMessage, outgoing: ServerResponse) => Promise<void> {
  const { replaceGlobals = false } = options
  return getRequestListener(
    (request, bindings) => {
      const { incoming, outgoing } = bindings as HttpBindings
      capitalizeHeaders(outgoing)
      const { url, method } = request
      if (METHODS_WITH_BODY.has(method)) {
        const body = streamOf(bodyOf(incoming, outgoing))
        return handler(
          new Request(url, {
            method,
            headers: request.headers,
            signal: request.signal,
            body,
            duplex: 'half',
          }),
        )
      }
      // The light request passes for a standard one only while the globals are replaced. TRACE has no other.
      const isStandard = replaceGlobals || method === 'TRACE'
      return handler(
        isStandard ? request : new Request(url, { method, headers: request.headers, signal: request.signal }),
      )
    },
    { overrideGlobalObjects: replaceGlobals, hostname: 'localhost' },
  )
}

/**
 * Takes a chunk only when the handler wants one; `Readable.toWeb` on Node 20 would queue thousands. The
 * socket outlives a reader that gives up, so that the refusal can still be sent.
 */
async function* bodyOf(incoming: IncomingMessage, outgoing: ServerResponse): AsyncGenerator<Uint8Array> {
  if (awaitingContinue.has(outgoing)) outgoing.writeContinue()
  yield* incoming.iterator({ destroyOnReturn: false })
}

/** `Headers` has only lower case, and POK's C++ client recognises these names in no spelling but this. */
const SPELLINGS: Record<string, string> = {
  'content-type': 'Content-Type',
  'content-length': 'Content-Length',
  'transfer-encoding': 'Transfer-Encoding',
}

function capitalizeHeaders(outgoing: ServerResponse): void {
  const writeHead = outgoing.writeHead as (status: number, headers?: OutgoingHttpHeaders) => ServerResponse
  outgoing.writeHead = ((status: number, headers?: OutgoingHttpHeaders) =>
    writeHead.call(outgoing, status, headers && respell(headers))) as ServerResponse['writeHead']
}

function respell(headers: OutgoingHttpHeaders): OutgoingHttpHeaders {
  if (!('content-type' in headers || 'content-length' in headers || 'transfer-encoding' in headers))
    return headers
  return Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [
      Object.hasOwn(SPELLINGS, name) ? SPELLINGS[name] : name,
      value,
    ]),
  )
}
