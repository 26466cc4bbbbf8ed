import { concatBytes } from '@registry/bytes'
import { isShortLived } from '../runtime.js'

/** Less than this fits in one packet anyway. */
const MIN_BYTES = 1024
const TYPES = /^(application\/json|text\/(html|css))\b/

/** Packages and other stored files go out as they are, apart from JSON. Cloudflare compresses by itself. */
export function isCompressible(headers: Readonly<Record<string, string>>, size: number): boolean {
  if (size < MIN_BYTES || headers['Content-Encoding']) return false
  const kind = TYPES.exec(headers['Content-Type'] ?? '')?.[1]
  if (!kind || (headers['Repr-Digest'] && kind !== 'application/json')) return false
  return typeof CompressionStream === 'function' && !isShortLived()
}

export function acceptsGzip(header: string | null): boolean {
  return header !== null && /(^|,)\s*gzip\s*($|,|;\s*q=(?!0(\.0*)?\s*($|,)))/i.test(header)
}

/** Each lasts as long as its body does in the cache. */
const made = new WeakMap<Uint8Array, Uint8Array | Promise<Uint8Array>>()

export function gzipOf(body: Uint8Array): Uint8Array | Promise<Uint8Array> {
  const known = made.get(body)
  if (known) return known
  const making = (async () => {
    const parts: Uint8Array[] = []
    for await (const part of gzip([body].values())) parts.push(part)
    const packed = concatBytes(parts)
    made.set(body, packed)
    return packed
  })()
  made.set(body, making)
  return making
}

/** Feeds a chunk only when there is no output to take. A plain pipe would queue the whole input on Node. */
export async function* gzip(
  chunks: AsyncIterator<Uint8Array> | Iterator<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new CompressionStream('gzip')
  const [reader, writer] = [readable.getReader(), writable.getWriter()]
  async function feed(): Promise<'fed' | 'closed'> {
    const { value } = await chunks.next()
    await (value ? writer.write(value) : writer.close())
    return value ? 'fed' : 'closed'
  }
  let feeding: ReturnType<typeof feed> | undefined = feed()
  try {
    for (let reading = reader.read(); ; ) {
      const step: Awaited<typeof reading> | 'fed' | 'closed' = await (feeding
        ? Promise.race([reading, feeding])
        : reading)
      if (typeof step === 'string') feeding = step === 'fed' ? feed() : undefined
      else if (step.done) return
      else {
        yield step.value
        reading = reader.read()
      }
    }
  } finally {
    feeding?.catch(() => {})
    await Promise.allSettled([reader.cancel(), chunks.return?.()])
  }
}
