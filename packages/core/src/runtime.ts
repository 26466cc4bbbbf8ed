/** On Cloudflare Workers, a timer or a promise dies with the request that made it. */
export const isShortLived = (): boolean =>
  (globalThis as { navigator?: { userAgent?: string } }).navigator?.userAgent === 'Cloudflare-Workers'

/** Cloudflare Workers ignore the `Content-Length` of a stream, unless the stream itself knows its length. */
export function withLength(stream: ReadableStream<Uint8Array>, length: number): ReadableStream<Uint8Array> {
  const { FixedLengthStream } = globalThis as { FixedLengthStream?: new (length: number) => TransformStream }
  return FixedLengthStream && length >= 0 ? stream.pipeThrough(new FixedLengthStream(length)) : stream
}
