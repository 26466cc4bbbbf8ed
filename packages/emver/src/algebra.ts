import { toRange } from './arguments.js'
import { fromEdges, invert, toEdges } from './edges.js'
import type { Range, RangeLike } from './model.js'
import { parseRange } from './parse.js'

/**
 * The same versions as ascending intervals that do not touch. Ranges that hold the same versions
 * simplify to the same value. The other operations return ranges in this form too.
 *
 * @example
 * ```ts
 * import { formatRange, simplify } from '@registry/emver'
 *
 * formatRange(simplify('2.x || ^1.5 || =1.7.0')) // '>=1.5.0 <3.0.0'
 * ```
 */
export function simplify(range: RangeLike): Range {
  return fromEdges(toEdges(parseRange(range)))
}

/** The versions that are in every one of the ranges. */
export function intersect(...ranges: RangeLike[]): Range {
  return simplify({ kind: 'all', ranges: ranges.map((range, index) => toRange(range, `ranges[${index}]`)) })
}

/** The versions that are in at least one of the ranges. */
export function union(...ranges: RangeLike[]): Range {
  return simplify({ kind: 'any', ranges: ranges.map((range, index) => toRange(range, `ranges[${index}]`)) })
}

/** The versions that are not in the range. */
export function complement(range: RangeLike): Range {
  return fromEdges(invert(toEdges(parseRange(range))))
}

/** Whether no version is in the range. Versions are discrete, so `>1.0.0 <1.0.0.1` is empty. */
export function isEmpty(range: RangeLike): boolean {
  return toEdges(parseRange(range)).length === 0
}

/** Whether every version in `inner` is also in `outer`. */
export function isSubset(inner: RangeLike, outer: RangeLike): boolean {
  return isEmpty(intersect(toRange(inner, 'inner'), complement(toRange(outer, 'outer'))))
}
