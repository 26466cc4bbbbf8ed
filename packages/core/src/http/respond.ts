import { type ByteSource, chunksOf, streamOf } from '@registry/bytes'
import { RegistryError } from '../errors.js'
import { acceptsGzip, gzip, gzipOf } from './compress.js'
import type { Incoming, Outgoing } from './exchange.js'
import type { Representation } from './represent.js'

/** A refusal whose answer needs headers of its own. */
export class Refusal extends RegistryError {
  constructor(
    code: RegistryError['code'],
    message: string,
    readonly headers: Readonly<Record<string, string>>,
  ) {
    super(code, message)
  }
}

/** Answers a request with a representation: its conditions, its range and its coding, as RFC 9110 says. */
export function respond(incoming: Incoming, representation: Representation): Outgoing | Promise<Outgoing> {
  const { isSelected, body, onServed } = representation
  const rangeHeader = isSelected && incoming.method === 'GET' ? incoming.header('range') : null
  const isGzip =
    representation.isCompressible && rangeHeader === null && acceptsGzip(incoming.header('accept-encoding'))
  const { status } = representation
  if (isGzip) representation.gzipHeaders ??= gzipHeadersOf(representation)
  const headers = (isGzip && representation.gzipHeaders) || representation.headers

  if (isSelected) {
    const [ifMatch, ifNoneMatch] = [incoming.header('if-match'), incoming.header('if-none-match')]
    if (ifMatch !== null && !lists(ifMatch, headers.ETag)) {
      throw new RegistryError(
        'precondition_failed',
        'The content has changed: If-Match does not have its ETag',
      )
    }
    if (ifNoneMatch !== null && lists(ifNoneMatch.replaceAll('W/', ''), headers.ETag)) {
      const {
        'Content-Length': _length,
        'Content-Type': _type,
        'Content-Encoding': _coding,
        ...kept
      } = headers
      return { status: 304, headers: kept, body: undefined }
    }
  }
  const range = rangeHeader !== null && requestedRange(rangeHeader, incoming, representation)
  if (range) return part(representation, range)

  const outgoing = isGzip && body ? compressed(status, headers, body) : { status, headers, body }
  if (incoming.method === 'HEAD') return andThen(outgoing, (whole) => ({ ...whole, body: undefined }))
  const serving = onServed?.()
  return serving instanceof Promise ? serving.then(() => outgoing) : outgoing
}

/** Once an answer has begun, a failure can only cut it short. The operator must still hear why. */
export function watch(outgoing: Outgoing, onFailure: (error: unknown) => void): Outgoing {
  const { body } = outgoing
  if (!body || body instanceof Uint8Array || body instanceof Blob) return outgoing
  async function* watched(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
    try {
      yield* chunksOf(stream)
    } catch (error) {
      onFailure(error)
      throw error
    }
  }
  return { ...outgoing, body: { stream: (how) => streamOf(watched(body.stream(how))) } }
}

export function andThen<T, Result>(
  value: T | Promise<T>,
  next: (value: T) => Result,
): Result | Promise<Result> {
  return value instanceof Promise ? value.then(next) : next(value)
}

function lists(condition: string, etag: string | undefined): boolean {
  return condition.split(',').some((item) => item.trim() === '*' || item.trim() === etag)
}

/** The coded form is another representation, with a validator of its own and without the plain one's digest. */
function gzipHeadersOf({ headers, etag }: Representation): Record<string, string> {
  const {
    'Content-Length': _length,
    'Repr-Digest': _digest,
    'Accept-Ranges': _ranges,
    ...kept
  }: Record<string, string> = headers
  kept['Content-Encoding'] = 'gzip'
  if (etag) kept.ETag = `${etag.slice(0, -1)}-gzip"`
  return kept
}

function compressed(
  status: number,
  headers: Record<string, string>,
  body: Uint8Array | ByteSource,
): Outgoing | Promise<Outgoing> {
  if (!(body instanceof Uint8Array)) {
    return { status, headers, body: { stream: () => streamOf(gzip(chunksOf(body.stream()))) } }
  }
  return andThen(gzipOf(body), (packed) => {
    headers['Content-Length'] = String(packed.length)
    return { status, headers, body: packed }
  })
}

function part({ headers, body, size }: Representation, [start, end]: [number, number]): Outgoing {
  if (!body || start >= end) {
    const message = `The range lies outside the ${size} bytes of the file`
    throw new Refusal('range_not_satisfiable', message, { 'Content-Range': `bytes */${size}` })
  }
  return {
    status: 206,
    headers: {
      ...headers,
      'Content-Length': String(end - start),
      'Content-Range': `bytes ${start}-${end - 1}/${size}`,
    },
    body: body instanceof Uint8Array ? body.subarray(start, end) : body.slice(start, end),
  }
}

/** One byte range, with its end exclusive. RFC 9110 lets a server ignore any other kind, as this does. */
function requestedRange(
  header: string,
  incoming: Incoming,
  { etag, size }: Representation,
): [start: number, end: number] | undefined {
  if (!etag || (incoming.header('if-range') ?? etag) !== etag) return undefined
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(header) ?? []
  if (!first) return last ? [Math.max(size - Number(last), 0), size] : undefined
  if (!last) return [Number(first), size]
  return Number(first) > Number(last) ? undefined : [Number(first), Math.min(Number(last) + 1, size)]
}
