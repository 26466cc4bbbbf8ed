import { toVersion } from './arguments.js'
import { order, type Version, type VersionLike, ZERO } from './model.js'

/** Parses an argument, but not twice in a row for the same text. */
function createOperandParser(name: string): (operand: VersionLike) => Version {
  let last: VersionLike = ZERO
  let parsed = ZERO
  return (operand) => {
    if (operand !== last) {
      parsed = toVersion(operand, name)
      last = operand
    }
    return parsed
  }
}

// From one comparison to the next, a sort changes only one of the two operands.
const parseLeft = /* @__PURE__ */ createOperandParser('a')
const parseRight = /* @__PURE__ */ createOperandParser('b')

/** Orders two versions, as `Array.prototype.sort` expects. */
export function compare(a: VersionLike, b: VersionLike): -1 | 0 | 1 {
  const difference = order(parseLeft(a), parseRight(b))
  return difference < 0 ? -1 : difference > 0 ? 1 : 0
}

/** The reverse of {@link compare}, for sorting the highest first. */
export function rcompare(a: VersionLike, b: VersionLike): -1 | 0 | 1 {
  return (0 - compare(a, b)) as -1 | 0 | 1
}

/** Whether `a` is higher than `b`. */
export function gt(a: VersionLike, b: VersionLike): boolean {
  return compare(a, b) > 0
}

/** Whether `a` is at least `b`. */
export function gte(a: VersionLike, b: VersionLike): boolean {
  return compare(a, b) >= 0
}

/** Whether `a` is lower than `b`. */
export function lt(a: VersionLike, b: VersionLike): boolean {
  return compare(a, b) < 0
}

/** Whether `a` is at most `b`. */
export function lte(a: VersionLike, b: VersionLike): boolean {
  return compare(a, b) <= 0
}

/** Whether `a` and `b` are the same version, however they are spelled. */
export function eq(a: VersionLike, b: VersionLike): boolean {
  return compare(a, b) === 0
}
