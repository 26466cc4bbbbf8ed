/** Nothing was heard for too long. */
export class Silence extends Error {
  constructor(milliseconds: number, who = 'the object store') {
    super(`${who} was silent for ${Math.round(milliseconds)} ms`)
  }
}

/** Gives a step so long. */
export function within<T>(milliseconds: number, step: Promise<T>, who?: string): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Silence(milliseconds, who)), milliseconds)
    step.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

export interface Patience {
  readonly timeoutMs: number
  /** How much longer the work may be silent now, because of bytes that travel or are copied out of sight. */
  extraMs(): number
  /** Whether the object store answers another request. */
  isAnswering(): Promise<boolean>
}

/**
 * Runs work for as long as it shows progress. A slow link looks silent while its buffers drain, and so does a
 * long copy. Those get extra time, but only while the object store can be heard in another way.
 */
export async function unlessSilent<T>(
  { timeoutMs, extraMs, isAnswering }: Patience,
  work: (onProgress: () => void) => Promise<T>,
): Promise<T> {
  let heardAt = performance.now()
  const quietMs = (): number => performance.now() - heardAt
  const result = work(() => {
    heardAt = performance.now()
  })
  const ended = result.then(
    () => true,
    () => true,
  )
  while (!(await within(timeoutMs, ended).catch(() => false))) {
    if (quietMs() < timeoutMs - 1) continue
    const mayGoOn = quietMs() < extraMs() && (await Promise.race([ended, isAnswering()]))
    if (!mayGoOn && quietMs() >= timeoutMs - 1) throw new Silence(quietMs())
  }
  return result
}

const SLICE_BYTES = 256 << 10

/** A body that tells when `fetch` takes more of it. Unlike a stream, it is sent with its length on every runtime. */
export function watchedBody(bytes: Uint8Array, onProgress: () => void): Uint8Array | Blob {
  if (bytes.length <= SLICE_BYTES) return bytes
  function stream(): ReadableStream<Uint8Array> {
    let offset = 0
    return new ReadableStream({
      pull(controller) {
        onProgress()
        controller.enqueue(bytes.subarray(offset, offset + SLICE_BYTES))
        offset += SLICE_BYTES
        if (offset >= bytes.length) controller.close()
      },
    })
  }
  return Object.assign(new Blob([bytes]), { stream })
}
