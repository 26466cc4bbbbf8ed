import { order, type Range, type RangeLike, type Version, type VersionLike, ZERO } from './model.js'
import { parseRange, parseVersion } from './parse.js'

/** Parses like {@link parseVersion}, but not twice in a row for the same text. */
function createOperandParser(): (operand: VersionLike) => Version {
  let last: VersionLike = ZERO
  let parsed = ZERO
  return (operand) => {
    if (operand !== last) {
      parsed = parseVersion(operand)
      last = operand
    }
    return parsed
  }
}

// From one comparison to the next, a sort changes only one of the two operands.
const parseLeft = createOperandParser()
const parseRight = createOperandParser()

/** Orders two versions, as `Array.prototype.sort` expects. */
export function compare(a: VersionLike, b: VersionLike): -1 | 0 | 1 {
  const difference = order(parseLeft(a), parseRight(b))
  return difference < 0 ? -1 : difference > 0 ? 1 : 0
}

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
  return contains(parseRange(range), parseVersion(version))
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
  let best: Version | undefined
  let given: T | undefined
  for (const candidate of versions) {
    const version = parseVersion(candidate)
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
