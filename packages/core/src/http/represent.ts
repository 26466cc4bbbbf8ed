import { type ByteSource, hashToHex } from '@registry/bytes'
import { isCompressible } from './compress.js'
import type { Reply } from './reply.js'

/** A reply with all its headers worked out, ready to be sent any number of times. */
export interface Representation {
  readonly status: number
  readonly headers: Readonly<Record<string, string>>
  readonly body: Uint8Array | ByteSource | undefined
  readonly size: number
  /** Only successful GETs have one. */
  readonly etag: string | undefined
  /** Whether it answers a GET with 200, so that conditions and ranges apply. */
  readonly isSelected: boolean
  readonly isCompressible: boolean
  readonly onServed: (() => unknown) | undefined
  /** Those of the compressed form, once a client has asked for it. */
  gzipHeaders: Record<string, string> | undefined
}

/** Any answer can change with the next yank or deletion, so a cache must ask before it reuses one. */
const CACHE_CONTROL = { public: 'public, no-cache', private: 'private, no-cache' }

/** `visibility` says who may keep the answer to a GET; other answers have none. */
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
  const own = headers['Cache-Control']
  if (visibility && (!own || (visibility === 'private' && own !== 'no-store'))) {
    headers['Cache-Control'] = CACHE_CONTROL[visibility]
  }
  const isSelected = visibility !== undefined && status === 200
  const digest = isSelected && (reply.digest ?? (body instanceof Uint8Array && hashToHex('sha256', body)))
  const etag = digest ? `"${digest}"` : undefined
  if (etag) headers.ETag = etag
  const compressible = status === 200 && isCompressible(headers, size)
  if (compressible) headers.Vary = varying(headers, 'Accept-Encoding')
  return {
    status,
    headers,
    body: size > 0 ? body : undefined,
    size,
    etag,
    isSelected,
    isCompressible: compressible,
    onServed,
    gzipHeaders: undefined,
  }
}

export function varying({ Vary }: Readonly<Record<string, string>>, name: string): string {
  return Vary ? `${Vary}, ${name}` : name
}
