import { createHasher, encodeText, pause, toHex } from '@registry/bytes'
import type { Reply } from '@registry/core'

// Listings are never cut into pages, so they are sorted and encoded in steps that let other requests run.

const STEP = 1000
const PART_LENGTH = 16 << 10

/** The items in order, by a merge sort. */
export async function sortInSteps<T>(items: readonly T[], compare: (a: T, b: T) => number): Promise<T[]> {
  if (items.length <= STEP) return items.toSorted(compare)
  const middle = items.length >>> 1
  const left = await sortInSteps(items.slice(0, middle), compare)
  const right = await sortInSteps(items.slice(middle), compare)
  const merged: T[] = []
  let next = 0
  for (const item of left) {
    for (; next < right.length && compare(right[next] as T, item) < 0; next++) {
      if (merged.push(right[next] as T) % STEP === 0) await pause()
    }
    if (merged.push(item) % STEP === 0) await pause()
  }
  return merged.concat(right.slice(next))
}

/** A JSON answer that is written piece by piece. */
export class LongReply {
  readonly #parts: Uint8Array[] = []
  readonly #hasher = createHasher('sha256')
  #text = ''

  /** Adds JSON text. */
  write(text: string): void {
    this.#text += text
    if (this.#text.length > PART_LENGTH) this.#flush()
  }

  /** Adds an array of what `format` makes of each batch's items, but for those of which it makes nothing. */
  async writeArray<T>(
    batches: AsyncIterable<readonly T[]> | Iterable<readonly T[]>,
    format: (item: T) => object | undefined,
  ): Promise<void> {
    let separator = ''
    this.write('[')
    for await (const batch of batches) {
      for (const item of batch) {
        const value = format(item)
        if (!value) continue
        this.write(separator + JSON.stringify(value))
        separator = ','
        if (this.#text === '') await pause()
      }
    }
    this.write(']')
  }

  async end(): Promise<Reply> {
    this.#flush()
    const body = new Uint8Array(this.#parts.reduce((size, part) => size + part.length, 0))
    let offset = 0
    for (const part of this.#parts) {
      if (offset > 0) await pause()
      body.set(part, offset)
      offset += part.length
    }
    return { body, digest: toHex(this.#hasher.digest()), headers: { 'Content-Type': 'application/json' } }
  }

  #flush(): void {
    const part = encodeText(this.#text)
    this.#hasher.update(part)
    this.#parts.push(part)
    this.#text = ''
  }
}
