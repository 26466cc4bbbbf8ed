import { toRange } from './arguments.js'
import type { Range, RangeLike } from './model.js'
import { parseRange } from './parse.js'
import { fromSet, toSet } from './sets.js'

/**
 * The same versions as ascending intervals that do not touch, flavour by flavour. Ranges that hold the same
 * versions simplify to the same value. The other operations return ranges in this form too.
 *
 * @example
 * ```ts
 * import assert from 'node:assert/strict'
 * import { formatRange, simplify } from '@registry/exver'
 *
 * assert.equal(formatRange(simplify('^2 || ^1.5 || =1.7.0')), '>=1.5:0 <3:0')
 * ```
 */
export function simplify(range: RangeLike): Range {
  return fromSet(toSet(parseRange(range)))
}

/** The versions that are in every one of the ranges. */
export function intersect(...ranges: RangeLike[]): Range {
  return simplify({ kind: 'all', ranges: ranges.map((range, index) => toRange(range, `ranges[${index}]`)) })
}

/** The versions that are in at least one of the ranges. */
export function union(...ranges: RangeLike[]): Range {
  return simplify({ kind: 'any', ranges: ranges.map((range, index) => toRange(range, `ranges[${index}]`)) })
}

/** The versions that are not in the range, those of other flavours included. */
export function complement(range: RangeLike): Range {
  return simplify({ kind: 'not', range: parseRange(range) })
}

/** Whether no version of any flavour is in the range. */
export function isEmpty(range: RangeLike): boolean {
  const { named, rest } = toSet(parseRange(range))
  return !rest && [...named.values()].every((edges) => edges.length === 0)
}

/** Whether every version in `inner` is also in `outer`. */
export function isSubset(inner: RangeLike, outer: RangeLike): boolean {
  const inside = toRange(inner, 'inner')
  return isEmpty({ kind: 'all', ranges: [inside, { kind: 'not', range: toRange(outer, 'outer') }] })
}
