import type { Range } from './model.js'
import { parseRange } from './parse.js'

const CAPACITY = 1000
const MAX_LENGTH = 200
/** Keeping a range costs more than parsing it, so only one miss in so many is kept. A range that recurs soon is. */
const MISSES_PER_ENTRY = 16

const ranges = new Map<string, Range>()
let misses = 0

/** Parses a range, unless it has been seen lately. The result is shared, so no caller may get hold of it. */
export function recall(text: string): Range {
  const known = ranges.get(text)
  if (known) return known
  const range = parseRange(text)
  if (text.length <= MAX_LENGTH && ++misses % MISSES_PER_ENTRY === 0) {
    if (ranges.size === CAPACITY) ranges.clear()
    ranges.set(text, range)
  }
  return range
}
