import { toVersion } from './arguments.js'
import { order, orderFlavors, type VersionLike } from './model.js'

/** Orders two versions of one flavour. Different flavours have no order, and give `undefined`. */
export function compare(a: VersionLike, b: VersionLike): -1 | 0 | 1 | undefined {
  const left = toVersion(a, 'a')
  const right = toVersion(b, 'b')
  return left.flavor === right.flavor ? sign(order(left, right)) : undefined
}

/** The reverse of {@link compare}. */
export function rcompare(a: VersionLike, b: VersionLike): -1 | 0 | 1 | undefined {
  const result = compare(a, b)
  return result && sign(-result)
}

/**
 * Orders any two versions, as `Array.prototype.sort` expects: flavours alphabetically, and versions with no
 * flavour last.
 */
export function compareTotal(a: VersionLike, b: VersionLike): -1 | 0 | 1 {
  const left = toVersion(a, 'a')
  const right = toVersion(b, 'b')
  return sign(orderFlavors(left.flavor, right.flavor) || order(left, right))
}

/** Whether `a` is higher than `b`, and of the same flavour. */
export function gt(a: VersionLike, b: VersionLike): boolean {
  return compare(a, b) === 1
}

/** Whether `a` is at least `b`, and of the same flavour. */
export function gte(a: VersionLike, b: VersionLike): boolean {
  return (compare(a, b) ?? -1) >= 0
}

/** Whether `a` is lower than `b`, and of the same flavour. */
export function lt(a: VersionLike, b: VersionLike): boolean {
  return compare(a, b) === -1
}

/** Whether `a` is at most `b`, and of the same flavour. */
export function lte(a: VersionLike, b: VersionLike): boolean {
  return (compare(a, b) ?? 1) <= 0
}

/** Whether `a` and `b` are the same version, however they are spelled. */
export function eq(a: VersionLike, b: VersionLike): boolean {
  return compare(a, b) === 0
}

function sign(difference: number): -1 | 0 | 1 {
  return difference < 0 ? -1 : difference > 0 ? 1 : 0
}
