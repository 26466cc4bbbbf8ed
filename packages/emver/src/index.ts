/**
 * Start9's versions (`1.2.3.4`) and ranges (`^1.2 || >=3.0.0 !=3.1.0`). Every function takes text
 * wherever it takes a parsed value, and throws a `TypeError` for anything else.
 *
 * @module
 */
export { complement, intersect, isEmpty, isSubset, simplify, union } from './algebra.js'
export { compare, eq, gt, gte, lt, lte, rcompare } from './compare.js'
export { formatRange, formatVersion } from './format.js'
export { increment, type VersionPart } from './increment.js'
export { maxSatisfying, minSatisfying, satisfies } from './match.js'
export type { Operator, Range, RangeLike, Version, VersionLike } from './model.js'
export { type ParseRangeOptions, parseRange, parseVersion, tryParseRange, tryParseVersion } from './parse.js'
export { EmverSyntaxError } from './scanner.js'
