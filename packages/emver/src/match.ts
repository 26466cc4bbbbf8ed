import { refuse, toRange, toVersion } from './arguments.js'
import { order, type Range, type RangeLike, type Version, type VersionLike } from './model.js'
import { parseRange } from './parse.js'

/**
 * Whether a version is in a range.
 *
 * @example
 * ```ts
 * import { satisfies } from '@registry/emver'
 *
 * satisfies('0.21.1.2', '>=0.21.1 <29') // true
 * ```
 */
export function satisfies(version: VersionLike, range: RangeLike): boolean {
  return contains(recent.get(range) ?? readRange(range), toVersion(version, 'version'))
}

/** Ranges that `satisfies` has parsed, by their text. No caller ever gets hold of one, so none can be changed. */
const recent = new Map<RangeLike, Range>()
const MAX_RECENT = 1000
const MAX_LENGTH = 200
let misses = 0

/** Keeping a range costs more than parsing it, so only one miss in 16 is kept. A range that recurs soon is. */
function readRange(range: RangeLike): Range {
  const parsed = toRange(range, 'range')
  if (typeof range === 'string' && range.length <= MAX_LENGTH && ++misses % 16 === 0) {
    if (recent.size === MAX_RECENT) recent.clear()
    recent.set(range, parsed)
  }
  return parsed
}

/** The highest of `versions` in the range, as it was given, or `undefined` if there is none. */
export function maxSatisfying<T extends VersionLike>(versions: Iterable<T>, range: RangeLike): T | undefined {
  return extreme(versions, parseRange(range), 1)
}

/** The lowest of `versions` in the range, as it was given, or `undefined` if there is none. */
export function minSatisfying<T extends VersionLike>(versions: Iterable<T>, range: RangeLike): T | undefined {
  return extreme(versions, parseRange(range), -1)
}

function extreme<T extends VersionLike>(versions: Iterable<T>, range: Range, sign: 1 | -1): T | undefined {
  if (typeof versions !== 'object' || !versions?.[Symbol.iterator]) refuse('versions', 'a list', versions)
  let best: Version | undefined
  let given: T | undefined
  for (const candidate of versions) {
    const version = toVersion(candidate, 'versions[]')
    if ((!best || sign * order(version, best) > 0) && contains(range, version)) {
      best = version
      given = candidate
    }
  }
  return given
}

function contains(range: Range, version: Version): boolean {
  if (range.kind !== 'comparison') {
    const decisive = range.kind === 'any'
    for (const part of range.ranges) if (contains(part, version) === decisive) return decisive
    return !decisive
  }
  const difference = order(version, range.version)
  switch (range.operator) {
    case '>=':
      return difference >= 0
    case '<':
      return difference < 0
    case '=':
      return difference === 0
    case '>':
      return difference > 0
    case '<=':
      return difference <= 0
    case '!=':
      return difference !== 0
  }
}
