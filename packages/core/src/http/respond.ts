import { type ByteSource, hash, toHex } from '@registry/bytes'
import type { Reply } from './reply.js'

/** A reply with all its headers worked out, ready to be sent any number of times. */
export interface Representation {
  readonly status: number
  readonly headers: Readonly<Record<string, string>>
  readonly body: Uint8Array | ByteSource | undefined
  readonly size: number
  /** Only successful reads have one, and only they answer conditions and ranges. */
  readonly etag: string | undefined
  readonly onServed: (() => void) | undefined
}

/** `visibility` says who may keep the answer to a read; other answers have none. */
export function represent(reply: Reply, visibility?: 'public' | 'private'): Representation {
  const { status = 200, body, onServed } = reply
  const size = body instanceof Uint8Array ? body.length : (body?.size ?? 0)
  const headers: Record<string, string> = {
    'Access-Control-Allow-Origin': '*',
    'Access-Control-Expose-Headers': '*',
    'X-Content-Type-Options': 'nosniff',
    ...reply.headers,
  }
  if (status !== 204) headers['Content-Length'] = String(size)
  if (visibility === 'private') headers['Cache-Control'] = 'private, no-cache'
  let etag: string | undefined
  if (visibility && status === 200) {
    const digest = reply.digest ?? (body instanceof Uint8Array ? toHex(hash('sha256', body)) : undefined)
    if (digest) headers.ETag = etag = `"${digest}"`
  }
  return { status, headers, body: size > 0 ? body : undefined, size, etag, onServed }
}

/** The response to a request, or nothing if it asks for a range that lies outside the body. */
export function respond(request: Request, representation: Representation): Response | undefined {
  const { status, headers, body, size, etag } = representation
  if (etag && matches(request.headers.get('if-none-match'), etag)) {
    const { 'Content-Length': _length, 'Content-Type': _type, ...validators } = headers
    return new Response(null, { status: 304, headers: validators })
  }
  if (request.method === 'HEAD') return new Response(null, { status, headers })

  const range = etag && requestedRange(request.headers, etag, size)
  if (!range) {
    representation.onServed?.()
    return new Response(body ? bodyOf(body) : null, { status, headers })
  }
  const [start, end] = range
  if (!body || start >= end) return undefined
  return new Response(
    bodyOf(body instanceof Uint8Array ? body.subarray(start, end) : body.slice(start, end)),
    {
      status: 206,
      headers: {
        ...headers,
        'Content-Length': String(end - start),
        'Content-Range': `bytes ${start}-${end - 1}/${size}`,
      },
    },
  )
}

/** Bun keeps the Content-Length of a Blob and drops that of a stream, so a Blob is passed on as it is. */
function bodyOf(body: Uint8Array | ByteSource): Uint8Array | Blob | ReadableStream<Uint8Array> {
  return body instanceof Uint8Array || body instanceof Blob ? body : body.stream()
}

function matches(condition: string | null, etag: string): boolean {
  return condition !== null && (condition === '*' || condition.includes(etag))
}

/** One byte range, with its end exclusive. RFC 9110 lets a server ignore any other kind, as this does. */
function requestedRange(
  headers: Headers,
  etag: string,
  size: number,
): [start: number, end: number] | undefined {
  const header = headers.get('range')
  if (header === null || (headers.get('if-range') ?? etag) !== etag) return undefined
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(header) ?? []
  if (!first) return last ? [Math.max(size - Number(last), 0), size] : undefined
  if (!last) return [Number(first), size]
  return Number(first) > Number(last) ? undefined : [Number(first), Math.min(Number(last) + 1, size)]
}
