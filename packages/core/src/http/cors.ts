import type { Incoming, Outgoing } from './exchange.js'
import { varying } from './represent.js'

/** No answer allows credentials that a browser adds by itself, so any header that a page asks for may be sent. */
export function preflightHeaders(incoming: Incoming): Record<string, string> {
  return {
    'Access-Control-Allow-Methods': 'GET, HEAD, POST, PUT, DELETE, OPTIONS',
    'Access-Control-Allow-Headers':
      incoming.header('access-control-request-headers') ?? 'Authorization, Content-Type, Range',
    'Access-Control-Max-Age': '86400',
  }
}

/** Makes what narrows an answer, which allows every origin, to some. */
export function allowOrigins(
  origins: readonly string[],
): (incoming: Incoming, outgoing: Outgoing) => Outgoing {
  const isOrigin = (text: unknown): boolean =>
    typeof text === 'string' && /^[\w+.-]+:\/\/[^/]+\/?$/.test(text)
  if (!Array.isArray(origins) || !origins.every(isOrigin)) {
    throw new TypeError("origins must be a list of origins, such as ['https://shop.example']")
  }
  const allowed = new Set(origins.map((origin) => origin.replace(/\/$/, '').toLowerCase()))
  return (incoming, outgoing) => {
    const { 'Access-Control-Allow-Origin': _any, ...headers }: Record<string, string> = outgoing.headers
    const origin = incoming.header('origin')
    if (origin !== null && allowed.has(origin)) headers['Access-Control-Allow-Origin'] = origin
    return { ...outgoing, headers: { ...headers, Vary: varying(headers, 'Origin') } }
  }
}
