import { refuse, toVersion } from './arguments.js'
import { order, orderFlavors, type Range, type RangeLike, type Version, type VersionLike } from './model.js'
import { parseRange, parseVersion } from './parse.js'
import { shortcut } from './shortcut.js'

/**
 * Whether a version is in a range. Against a bound of another flavour, only `!=` holds.
 *
 * @example
 * ```ts
 * import assert from 'node:assert/strict'
 * import { satisfies } from '@registry/exver'
 *
 * assert.ok(satisfies('29.1:2', '>=28.1:3 <30'))
 * assert.ok(!satisfies('#knots:29.1:2', '>=28.1:3 <30'))
 * ```
 */
export function satisfies(version: VersionLike, range: RangeLike): boolean {
  const verdict =
    typeof version === 'string' && typeof range === 'string' ? shortcut(version, range) : undefined
  return verdict ?? contains(parseRange(range), parseVersion(version))
}

/**
 * The highest of `versions` in the range, as it was given, or `undefined` if there is none. If the range admits
 * several flavours, the order is that of {@link compareTotal}.
 */
export function maxSatisfying<T extends VersionLike>(versions: Iterable<T>, range: RangeLike): T | undefined {
  return extreme(versions, parseRange(range), 1)
}

/** Like {@link maxSatisfying}, but the lowest. */
export function minSatisfying<T extends VersionLike>(versions: Iterable<T>, range: RangeLike): T | undefined {
  return extreme(versions, parseRange(range), -1)
}

function extreme<T extends VersionLike>(versions: Iterable<T>, range: Range, sign: 1 | -1): T | undefined {
  if (typeof versions !== 'object' || !versions?.[Symbol.iterator]) refuse('versions', 'a list', versions)
  let best: Version | undefined
  let given: T | undefined
  for (const candidate of versions) {
    const version = toVersion(candidate, 'versions[]')
    if (best && sign * (orderFlavors(version.flavor, best.flavor) || order(version, best)) <= 0) continue
    if (!contains(range, version)) continue
    best = version
    given = candidate
  }
  return given
}

function contains(range: Range, version: Version): boolean {
  switch (range.kind) {
    case 'all':
    case 'any': {
      const decisive = range.kind === 'any'
      for (const part of range.ranges) if (contains(part, version) === decisive) return decisive
      return !decisive
    }
    case 'not':
      return !contains(range.range, version)
    case 'flavor':
      return version.flavor === range.flavor
    case 'comparison': {
      const { operator } = range
      if (version.flavor !== range.version.flavor) return operator === '!='
      const difference = order(version, range.version)
      if (difference === 0) return operator === '>=' || operator === '=' || operator === '<='
      return operator === '!=' || operator[0] === (difference < 0 ? '<' : '>')
    }
  }
}
