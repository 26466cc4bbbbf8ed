import type { Range, RangeLike, Version, VersionLike } from './model.js'
import { EmverSyntaxError, Scanner } from './scanner.js'

/** Limits for reading a range. */
export interface ParseRangeOptions {
  /** How deep parentheses may nest. Default: 64. */
  maxDepth?: number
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
  if (typeof version !== 'string') return version
  const scanner = new Scanner(version)
  return scanner.finish(scanner.version())
}

/**
 * Reads a range, expanding `^`, `~`, `.x` and `-` into comparisons. A bare version means `=`.
 *
 * @throws {@link EmverSyntaxError} with the position of the fault.
 */
export function parseRange(range: RangeLike, options?: ParseRangeOptions): Range {
  if (typeof range !== 'string') return range
  const scanner = new Scanner(range)
  return scanner.finish(scanner.range(options?.maxDepth ?? 64))
}

/** Like {@link parseVersion}, but gives `undefined` for text that is not a version. */
export function tryParseVersion(version: VersionLike): Version | undefined {
  return quietly(() => parseVersion(version))
}

/** Like {@link parseRange}, but gives `undefined` for text that is not a range. */
export function tryParseRange(range: RangeLike, options?: ParseRangeOptions): Range | undefined {
  return quietly(() => parseRange(range, options))
}

function quietly<T>(parse: () => T): T | undefined {
  try {
    return parse()
  } catch (error) {
    if (error instanceof EmverSyntaxError) return undefined
    throw error
  }
}
