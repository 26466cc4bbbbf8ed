import { type ByteSource, chunksOf, createHasher, paced, streamOf, toBase64 } from '@registry/bytes'
import { isShortLived, withLength } from '../runtime.js'

interface Watch {
  signal?: AbortSignal | undefined
  onProgress?: ((progress: { transferred: number; total: number }) => void) | undefined
}

/** The part of a request that carries a file. It is read twice: for its digest, and to be sent. */
export async function uploadOf(
  file: ByteSource,
  { signal, onProgress }: Watch,
): Promise<RequestInit & { headers: Record<string, string> }> {
  const needsBlob = isBrowser()
  const hasher = createHasher('sha256')
  const parts: Blob[] = []
  for await (const chunk of paced(chunksOf(file.stream()))) {
    signal?.throwIfAborted()
    hasher.update(chunk)
    if (needsBlob && !(file instanceof Blob)) parts.push(new Blob([chunk]))
  }
  const headers = {
    'Content-Type': 'application/octet-stream',
    'Content-Digest': `sha-256=:${toBase64(hasher.digest())}:`,
  }
  if (needsBlob) {
    onProgress?.({ transferred: 0, total: file.size })
    return { headers, body: file instanceof Blob ? file : new Blob(parts) }
  }

  async function* counted(): AsyncGenerator<Uint8Array> {
    let transferred = 0
    for await (const chunk of chunksOf(file.stream())) {
      transferred += chunk.length
      onProgress?.({ transferred, total: file.size })
      yield chunk
    }
  }
  // With any other value, Node keeps a copy of the whole body. Cloudflare Workers refuse this one.
  const redirect = isShortLived() ? 'manual' : 'error'
  if (file instanceof Blob && !onProgress) return { headers, redirect, body: file }
  const sized = { ...headers, 'Content-Length': String(file.size) }
  return { headers: sized, redirect, body: withLength(streamOf(counted()), file.size), duplex: 'half' }
}

/**
 * Only browsers keep a script from stating a body's length. They cannot stream one either: Firefox sends the
 * words "[object ReadableStream]", and Chromium needs HTTP/2. So they get a Blob, and tell of no progress.
 */
export function isBrowser(): boolean {
  const probe = new Request('http://localhost', { method: 'PUT', headers: { 'Content-Length': '1' } })
  return !probe.headers.has('content-length')
}
