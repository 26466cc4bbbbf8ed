import { type ByteSource, createSource } from '@registry/bytes'
import { RegistryError } from '@registry/core'
import type { Bucket, BucketObject } from './bindings.js'

/** R2 takes one write a second to a key, so the later waits are longer than that. */
const RETRY_MS = [100, 1100, 1100]

/** Left to itself, the runtime hands over a few kilobytes at a time. */
const CHUNK_BYTES = 256 * 1024

/** Repeats a call to R2 that fails. Its errors have no stable form that tells passing faults from lasting ones. */
export async function persist<T>(call: () => Promise<T>): Promise<T> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await call()
    } catch (cause) {
      const wait = RETRY_MS[attempt]
      if (wait === undefined || cause instanceof RegistryError) throw unavailable(cause)
      await new Promise((resume) => setTimeout(resume, wait * (1 + Math.random() / 2)))
    }
  }
}

function unavailable(cause: unknown): RegistryError {
  return cause instanceof RegistryError ? cause : new RegistryError('unavailable', 'R2 has failed', { cause })
}

export async function bodyOf(
  bucket: Bucket,
  key: string,
  range: { offset: number; length: number },
): Promise<ReadableStream<Uint8Array>> {
  const object = await persist(() => bucket.get(key, { range }))
  if (!object) throw new RegistryError('internal', `The stored file ${key} is missing`)
  return object.body as ReadableStream<Uint8Array>
}

export function sourceOf(bucket: Bucket, key: string, size: number): ByteSource {
  return createSource(size, async function* (start, end) {
    const body = await bodyOf(bucket, key, { offset: start, length: end - start })
    const reader = body.getReader({ mode: 'byob' })
    try {
      for (let left = end - start; left > 0; ) {
        const min = Math.min(left, CHUNK_BYTES)
        const { value } = await reader.read(new Uint8Array(min), { min })
        if (!value?.length) throw new Error(`${key} ended ${left} bytes early`)
        left -= value.length
        yield value
      }
    } catch (cause) {
      throw unavailable(cause)
    } finally {
      await reader.cancel().catch(() => {})
    }
  })
}

/** The objects under a prefix whose further name matches. Whatever else the bucket holds is passed over. */
export async function* listObjects(
  bucket: Bucket,
  prefix: string,
  name: RegExp,
): AsyncGenerator<BucketObject> {
  for (let position = {}; ; ) {
    const { objects, truncated, cursor } = await persist(() => bucket.list({ prefix, ...position }))
    yield* objects.filter(({ key }) => name.test(key.slice(prefix.length)))
    if (!truncated) return
    position = { cursor }
  }
}
