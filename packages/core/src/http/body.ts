import { RegistryError } from '../errors.js'

/** A request's body, ended with an error if it is too large, falls silent or breaks off. */
export async function* readBody(
  request: Request,
  maxBytes: number,
  idleMs: number,
): AsyncGenerator<Uint8Array> {
  const declared = Number(request.headers.get('content-length') ?? 0)
  if (declared > maxBytes) throw tooLarge(maxBytes)
  const reader = request.body?.getReader()
  if (!reader) return
  let received = 0
  try {
    for (;;) {
      const chunk = await nextChunk(reader, idleMs, received)
      if (!chunk) break
      received += chunk.length
      if (received > maxBytes) throw tooLarge(maxBytes)
      yield chunk
    }
    if (received < declared) throw brokeOff(received)
  } finally {
    // Not awaited: a stream whose sender is silent may never confirm.
    reader.cancel().catch(() => {})
  }
}

function nextChunk(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  idleMs: number,
  received: number,
): Promise<Uint8Array | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new RegistryError('timeout', `The upload was silent for ${idleMs} ms`)),
      idleMs,
    )
    reader
      .read()
      .then(
        ({ value }) => resolve(value),
        (cause) => reject(brokeOff(received, cause)),
      )
      .finally(() => clearTimeout(timer))
  })
}

function tooLarge(maxBytes: number): RegistryError {
  return new RegistryError('too_large', `The body is larger than the limit of ${maxBytes} bytes`)
}

function brokeOff(received: number, cause?: unknown): RegistryError {
  return new RegistryError('bad_request', `The upload broke off after ${received} bytes`, { cause })
}
