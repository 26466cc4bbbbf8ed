import { isRange, isVersion, refuse, toRange, toVersion } from './arguments.js'
import type { Range, RangeLike, Version, VersionLike } from './model.js'
import { EmverSyntaxError } from './scanner.js'

/** Limits for reading a range. */
export interface ParseRangeOptions {
  /** How deep parentheses may nest. Default: 64. */
  maxDepth?: number | undefined
}

/**
 * Reads one to four numbers with dots between them. Missing numbers are 0.
 *
 * @example
 * ```ts
 * import { parseVersion } from '@registry/emver'
 *
 * parseVersion('25.05') // { major: 25, minor: 5, patch: 0, revision: 0 }
 * ```
 * @throws {@link EmverSyntaxError} with the position of the fault.
 */
export function parseVersion(version: VersionLike): Version {
  return toVersion(version, 'version')
}

/**
 * Reads a range, expanding `^`, `~`, `.x` and `-` into comparisons. A bare version means `=`.
 *
 * @throws {@link EmverSyntaxError} with the position of the fault.
 */
export function parseRange(range: RangeLike, options?: ParseRangeOptions): Range {
  const maxDepth = options?.maxDepth
  if (maxDepth !== undefined && !(maxDepth >= 0)) refuse('maxDepth', 'a number of 0 or more', maxDepth)
  return toRange(range, 'range', maxDepth)
}

/** Like {@link parseVersion}, but gives `undefined` for any value that is not a version. */
export function tryParseVersion(version: unknown): Version | undefined {
  return typeof version === 'string' || isVersion(version) ? quietly(() => parseVersion(version)) : undefined
}

/** Like {@link parseRange}, but gives `undefined` for any value that is not a range. */
export function tryParseRange(range: unknown, options?: ParseRangeOptions): Range | undefined {
  return typeof range === 'string' || isRange(range) ? quietly(() => parseRange(range, options)) : undefined
}

function quietly<T>(parse: () => T): T | undefined {
  try {
    return parse()
  } catch (error) {
    if (error instanceof EmverSyntaxError) return undefined
    throw error
  }
}
