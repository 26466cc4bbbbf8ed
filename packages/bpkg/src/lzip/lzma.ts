// The portable LZMA libraries work in one uninterruptible call, and some never return from truncated input.
import { FormatError, pause } from '@registry/bytes'
import { END_MARKER, LzmaModel, MAX_MATCH, MIN_MATCH } from './model.js'
import { RangeDecoder, RangeEncoder } from './range-coder.js'

/** How much is coded between two chances for other work to run. */
const STEP_BYTES = 16 * 1024
/** Small enough to stay in the processor's cache. */
const MAX_HASH_BITS = 17
const HASHED_BYTES = 4

/** Decodes a stream that must hold exactly `size` bytes and then the end marker. */
export async function decodeLzma(input: Uint8Array, size: number, windowSize: number): Promise<Uint8Array> {
  const decoder = new RangeDecoder(input)
  const model = new LzmaModel(decoder)
  const data = new Uint8Array(size)

  await inSteps(size, (position) => {
    if (!model.isMatch(position)) {
      data[position] = model.literal(data, position)
      return 1
    }
    const length = model.match(position)
    const from = position - model.distance - 1
    if (from < 0 || model.distance >= windowSize || position + length > size) throw corrupt()
    // A match may overlap its own output, which `copyWithin` would not repeat.
    for (let index = 0; index < length; index++) data[position + index] = data[from + index] as number
    return length
  })
  const isEnded = model.isMatch(size) && model.match(size) === MIN_MATCH && model.distance === END_MARKER
  if (!isEnded || !decoder.isAtEnd) throw corrupt()
  return data
}

/** Encodes greedily, from the latest distance or the last place where the next four bytes were seen. */
export async function encodeLzma(data: Uint8Array, windowSize: number): Promise<Uint8Array> {
  const encoder = new RangeEncoder()
  const model = new LzmaModel(encoder)
  const view = new DataView(data.buffer, data.byteOffset, data.length)
  const hashBits = Math.min(Math.log2(windowSize), MAX_HASH_BITS)
  const lastSeen = new Uint32Array(1 << hashBits)

  /** Notes a position, and returns the distance to the last one that hashed alike. */
  function remember(position: number): number {
    if (position + HASHED_BYTES > data.length) return 0
    const hash = Math.imul(view.getInt32(position, true), 0x9e3779b1) >>> (32 - hashBits)
    const earlier = lastSeen[hash] as number
    lastSeen[hash] = position
    return position - earlier - 1
  }

  function matchLength(position: number, distance: number): number {
    if (position === 0 || distance >= windowSize) return 0
    const most = Math.min(MAX_MATCH, data.length - position)
    let length = 0
    while (length < most && data[position + length] === data[position + length - distance - 1]) length++
    return length
  }

  await inSteps(data.length, (position) => {
    const distance = remember(position)
    const found = matchLength(position, distance)
    const repeated = matchLength(position, model.distance)
    // Naming a new distance costs about two literals more than repeating the latest.
    const isNew = found >= HASHED_BYTES && found > repeated + 2
    if (!model.isMatch(position, isNew || repeated >= MIN_MATCH)) {
      model.literal(data, position, data[position])
      return 1
    }
    const length = isNew
      ? model.match(position, found, distance)
      : model.match(position, repeated, model.distance)
    for (let index = 1; index < length; index++) remember(position + index)
    return length
  })
  model.isMatch(data.length, true)
  model.match(data.length, MIN_MATCH, END_MARKER)
  return encoder.finish()
}

/** Calls `advance`, which says how many bytes it covered, until `size` is reached. */
async function inSteps(size: number, advance: (position: number) => number): Promise<void> {
  for (let position = 0; position < size; await pause()) {
    const end = Math.min(position + STEP_BYTES, size)
    while (position < end) position += advance(position)
  }
}

function corrupt(): FormatError {
  return new FormatError('The bundle is damaged: its compressed data is corrupt')
}
