import { readFileSync } from 'node:fs'
import { type ByteSource, chunksOf, createSource } from '@registry/bytes'
import { corpusPath } from '../../../tests/support/corpus.js'
import { generateKey } from '../src/index.js'

export const sampleKey = generateKey(new Uint8Array(32).fill(1))

/** A reference package, and what is known about it. */
export function sampleOf(format: 1 | 2) {
  const read = (extension) => readFileSync(corpusPath(`start9/s9pk/sample-v${format}.${extension}`))
  return { bytes: new Uint8Array(read('s9pk')), expected: JSON.parse(read('json').toString()) }
}

/** A source that tells how many of its bytes have been read. */
export function metered(source: ByteSource) {
  const meter = { read: 0 }
  const counting = createSource(source.size, async function* (start, end) {
    for await (const chunk of chunksOf(source.slice(start, end).stream())) {
      meter.read += chunk.length
      yield chunk
    }
  })
  return Object.assign(meter, { source: counting })
}

/** Zeros that take no memory. */
export function zeros(size: number) {
  const block = new Uint8Array(1 << 20)
  return createSource(size, async function* (start, end) {
    for (let at = start; at < end; at += block.length) yield block.subarray(0, end - at)
  })
}

export function overwritten(bytes: Uint8Array, at: number, replacement: ArrayLike<number>) {
  const copy = Uint8Array.from(bytes)
  copy.set(replacement, at)
  return copy
}

export const flipped = (bytes: Uint8Array, at: number) => overwritten(bytes, at, [bytes[at] ^ 1])

export const indexOf = (bytes: Uint8Array, text: string) => Buffer.from(bytes).indexOf(text)
