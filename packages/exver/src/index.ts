/**
 * The versions (`1.2.3:4`, `#knots:29.1:0`) and ranges (`^1.2 || #knots`) of StartOS 0.4. Every function takes
 * text wherever it takes a parsed value, and throws a `TypeError` for anything else.
 *
 * @module
 */
export { complement, intersect, isEmpty, isSubset, simplify, union } from './algebra.js'
export { compare, compareTotal, eq, gt, gte, lt, lte, rcompare } from './compare.js'
export { formatBareVersion, formatRange, formatVersion, isSdkReadable, versionKey } from './format.js'
export { increment, type VersionPart } from './increment.js'
export { maxSatisfying, minSatisfying, satisfies } from './match.js'
export type { BareVersion, Operator, Range, RangeLike, Version, VersionLike } from './model.js'
export {
  type EmverVersion,
  fromEmver,
  type ParseRangeOptions,
  parseBareVersion,
  parseRange,
  parseVersion,
  tryParseBareVersion,
  tryParseRange,
  tryParseVersion,
} from './parse.js'
export { ExverSyntaxError } from './scanner.js'
