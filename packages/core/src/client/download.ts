import { createHasher, streamOf, toBase64 } from '@registry/bytes'
import { blameServer, RegistryError } from '../errors.js'
import { sleep } from '../sleep.js'
import type { Endpoint } from './endpoint.js'
import { overNetwork, type RequestOptions, send } from './request.js'

/** A file on its way. */
export interface Download {
  /** Its length, if the server said. */
  readonly size: number | undefined
  /**
   * Its bytes. A dropped connection is resumed. If the file does not verify, the stream ends in an error,
   * so use nothing of it before it has closed.
   */
  readonly body: ReadableStream<Uint8Array>
}

/** Watches a download, and throws from either method to fail it. */
export interface DownloadCheck {
  /** Takes the next bytes. */
  update(chunk: Uint8Array): void
  /** Called after the last. */
  finish(): void
}

/** How often in a row a connection may fail without bringing a new byte. */
const MAX_FAILURES = 5

export async function download(
  endpoint: Endpoint,
  path: string,
  options: RequestOptions,
  createCheck?: (headers: Headers) => DownloadCheck,
): Promise<Download> {
  const request = (headers?: Record<string, string>): Promise<Response> =>
    send(endpoint, path, {
      ...options,
      headers: { 'Accept-Encoding': 'identity', ...options.headers, ...headers },
    })
  const first = await request()
  const size = sizeOf(first)
  const etag = first.headers.get('etag')
  const checks = [digestCheck(first), createCheck?.(first.headers)]
  let transferred = 0

  /** Asks for the rest. A server without ranges sends it all again, and the known part is skipped. */
  async function resume(): Promise<{ response: Response; offset: number }> {
    const response = await request({ Range: `bytes=${transferred}-`, ...(etag && { 'If-Range': etag }) })
    const isPart = response.status === 206
    const fits = isPart
      ? response.headers.get('content-range')?.startsWith(`bytes ${transferred}-`)
      : sizeOf(response) === size
    if (fits && response.headers.get('etag') === etag) return { response, offset: isPart ? transferred : 0 }
    await response.body?.cancel()
    throw new RegistryError(
      'bad_response',
      'The download broke off, and the file has changed on the server since',
    )
  }

  async function* newBytes({
    response,
    offset,
  }: {
    response: Response
    offset: number
  }): AsyncGenerator<Uint8Array> {
    const reader = response.body?.getReader()
    try {
      for (let position = offset; reader; ) {
        const { value } = await overNetwork(endpoint, options, () => reader.read())
        if (!value) break
        const fresh = value.subarray(transferred - position)
        position += value.length
        if (fresh.length > 0) yield fresh
      }
    } finally {
      await reader?.cancel().catch(() => {})
    }
    if (transferred < (size ?? 0)) {
      throw new RegistryError('unreachable', `The download broke off after ${transferred} of ${size} bytes`)
    }
  }

  async function* chunks(): AsyncGenerator<Uint8Array> {
    for (let failures = 0; ; await sleep(50 * 2 ** failures, options.signal)) {
      try {
        for await (const chunk of newBytes(
          failures === 0 ? { response: first, offset: 0 } : await resume(),
        )) {
          failures = 0
          transferred += chunk.length
          for (const check of checks) check?.update(chunk)
          options.onProgress?.({ transferred, total: size })
          yield chunk
        }
        break
      } catch (error) {
        const isPassing = error instanceof RegistryError && error.code === 'unreachable'
        if (!isPassing || ++failures > MAX_FAILURES) throw error
      }
    }
    for (const check of checks) check?.finish()
  }

  return { size, body: streamOf(blamingServer(chunks())) }
}

/** A file that a check finds malformed is the server's fault, not the caller's. */
async function* blamingServer(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    yield* chunks
  } catch (cause) {
    blameServer(cause)
  }
}

/** With a content coding, the length and the digest are those of the encoded bytes, which fetch hides. */
function isEncoded({ headers }: Response): boolean {
  return (headers.get('content-encoding') ?? 'identity') !== 'identity'
}

function sizeOf(response: Response): number | undefined {
  const length = response.headers.get('content-length')
  return length === null || isEncoded(response) ? undefined : Number(length)
}

function digestCheck(response: Response): DownloadCheck | undefined {
  const expected = /sha-256=:([^:]+):/.exec(response.headers.get('repr-digest') ?? '')?.[1]
  if (!expected || isEncoded(response)) return undefined
  const hasher = createHasher('sha256')
  return {
    update: (chunk) => hasher.update(chunk),
    finish() {
      if (toBase64(hasher.digest()) === expected) return
      throw new RegistryError(
        'bad_response',
        'The download is damaged: it does not match the digest that the server gave',
      )
    },
  }
}
