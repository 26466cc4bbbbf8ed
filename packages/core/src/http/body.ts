import { type Content, chunksOf, createHasher, toBase64, toSource } from '@registry/bytes'
import { RegistryError } from '../errors.js'
import type { Incoming } from './exchange.js'

/** A request's body, which must be a whole file and nothing else. */
export async function* readFile(
  incoming: Incoming,
  maxBytes: number,
  idleMs: number,
): AsyncGenerator<Uint8Array> {
  if (/^multipart\//i.test(incoming.header('content-type') ?? '')) {
    throw refusal('The upload is a form; send the plain file as the body, as "curl -T FILE" does')
  }
  const size = yield* readBody(incoming, maxBytes, idleMs)
  const isStated = incoming.header('content-length') !== null || incoming.header('transfer-encoding') !== null
  // A Request that was made in this process has no Host, and does not state the length of its body.
  if (size === 0 && !isStated && (incoming.header('host') !== null || incoming.body() === null)) {
    throw refusal('The upload has no body; an empty file needs "Content-Length: 0"')
  }
}

/** A request's body, ended with an error if it is too large, falls silent, breaks off or arrives altered. */
export async function* readBody(
  incoming: Incoming,
  maxBytes: number,
  idleMs: number,
): AsyncGenerator<Uint8Array, number> {
  const declared = Number(incoming.header('content-length') ?? 0)
  if (declared > maxBytes) throw tooLarge(maxBytes)
  requireWhole(incoming)
  const body = incoming.body()
  if (body === 'consumed') throw consumed()
  const expected = digestOf(incoming)
  const hasher = expected && createHasher(expected.algorithm)
  const chunks = body?.[Symbol.asyncIterator]()
  let received = 0
  try {
    while (chunks) {
      const chunk = await nextChunk(chunks, idleMs, received)
      if (!chunk) break
      received += chunk.length
      if (received > maxBytes) throw tooLarge(maxBytes)
      hasher?.update(chunk)
      yield chunk
    }
  } finally {
    // Not awaited: a stream whose sender is silent may never confirm.
    chunks?.return?.().catch(() => {})
  }
  if (received < declared) throw brokeOff(received)
  if (hasher && toBase64(hasher.digest()) !== expected.digest) {
    throw refusal('The upload does not match the digest that came with it, so it was altered on its way')
  }
  return received
}

/** The chunks of a file that an intake is given, held to a limit as an upload is. */
export async function* withinLimit(
  file: Content | AsyncIterable<Uint8Array>,
  maxBytes: number,
): AsyncGenerator<Uint8Array> {
  const source = Symbol.asyncIterator in Object(file) ? undefined : toSource(file as Content, 'file')
  if (source && source.size > maxBytes) throw tooLarge(maxBytes)
  let received = 0
  for await (const chunk of source ? chunksOf(source.stream()) : (file as AsyncIterable<Uint8Array>)) {
    received += chunk.length
    if (received > maxBytes) throw tooLarge(maxBytes)
    yield chunk
  }
}

function requireWhole(incoming: Incoming): void {
  const range = incoming.header('content-range')
  const [, last, size] = /^bytes 0-(\d+)\/(\d+)$/i.exec(range ?? '') ?? []
  if (range !== null && Number(last) + 1 !== Number(size)) {
    throw refusal(
      'The upload has a Content-Range, and cannot be resumed or sent in parts; send the whole file',
    )
  }
  if (!/^(identity)?$/i.test(incoming.header('content-encoding') ?? '')) {
    throw refusal('The upload has a Content-Encoding; send it without one')
  }
}

/** What the sender says that the body is (RFC 9530). */
function digestOf(incoming: Incoming): { algorithm: 'sha256' | 'sha512'; digest: string } | undefined {
  const stated = incoming.header('content-digest') ?? incoming.header('repr-digest')
  const [, bits, digest] = (stated && /\bsha-(256|512)=:([^:]*):/.exec(stated)) || []
  return digest === undefined ? undefined : { algorithm: bits === '256' ? 'sha256' : 'sha512', digest }
}

function nextChunk(
  chunks: AsyncIterator<Uint8Array>,
  idleMs: number,
  received: number,
): Promise<Uint8Array | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new RegistryError('timeout', `The upload was silent for ${idleMs} ms`)),
      idleMs,
    )
    chunks.next().then(
      ({ value }) => {
        clearTimeout(timer)
        resolve(value)
      },
      (cause) => {
        clearTimeout(timer)
        reject(brokeOff(received, cause))
      },
    )
  })
}

function refusal(message: string): RegistryError {
  return new RegistryError('bad_request', message)
}

function tooLarge(maxBytes: number): RegistryError {
  return new RegistryError('too_large', `The body is larger than the limit of ${maxBytes} bytes`)
}

function brokeOff(received: number, cause?: unknown): RegistryError {
  // A host that has read the body may pass on an empty one, where a lost connection would be an error.
  const hint = received === 0 && !cause ? ", or the host's body parser has already consumed it" : ''
  return new RegistryError('bad_request', `The upload broke off after ${received} bytes${hint}`, { cause })
}

function consumed(): RegistryError {
  return new RegistryError(
    'internal',
    "The host has already consumed the request's body. Mount the registry before any body parser",
  )
}
