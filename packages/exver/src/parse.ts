import { isCount, isRange, isVersion, refuse, toRange, toVersion } from './arguments.js'
import { type Range, type RangeLike, type Version, type VersionLike, ZERO } from './model.js'
import { ExverSyntaxError, Scanner } from './scanner.js'

/** Limits for reading a range. */
export interface ParseRangeOptions {
  /** How deep groups may nest. A change between AND and OR starts a group too. Default: 64. */
  maxDepth?: number | undefined
}

/** A version of StartOS 0.3, as `@registry/emver` parses it. */
export interface EmverVersion {
  /** The first number. */
  readonly major: number
  /** The second number. */
  readonly minor: number
  /** The third number. */
  readonly patch: number
  /** The packager's revision. */
  readonly revision: number
}

/**
 * Reads a version: perhaps a flavour, then the software's own version and the packager's revision.
 *
 * @example
 * ```ts
 * import assert from 'node:assert/strict'
 * import { parseVersion } from '@registry/exver'
 *
 * assert.deepEqual(parseVersion('#knots:29.1-rc.2:3'), {
 *   flavor: 'knots',
 *   upstream: { numbers: [29, 1], prerelease: ['rc', 2] },
 *   downstream: { numbers: [3], prerelease: [] },
 * })
 * ```
 * @throws {@link ExverSyntaxError} with the position of the fault.
 */
export function parseVersion(version: VersionLike): Version {
  return toVersion(version, 'version')
}

/**
 * Reads the version of an OS or SDK, such as `0.4.0-beta.10`. The result has no flavour and the revision 0,
 * which is how StartOS compares it and tests it against a range.
 *
 * @throws {@link ExverSyntaxError} with the position of the fault.
 */
export function parseBareVersion(version: VersionLike): Version {
  if (typeof version !== 'string')
    return { flavor: '', upstream: parseVersion(version).upstream, downstream: ZERO }
  const scanner = new Scanner(version)
  return { flavor: '', upstream: scanner.finish(scanner.half()), downstream: ZERO }
}

/**
 * Reads a range, expanding `^` and `~` into comparisons. A version with no operator means `^`.
 *
 * @throws {@link ExverSyntaxError} with the position of the fault.
 */
export function parseRange(range: RangeLike, options?: ParseRangeOptions): Range {
  const maxDepth = options?.maxDepth
  if (maxDepth !== undefined && !(maxDepth >= 0)) refuse('maxDepth', 'a number of 0 or more', maxDepth)
  return toRange(range, 'range', maxDepth)
}

/**
 * Converts a version of StartOS 0.3: `a.b.c.d` becomes `a.b.c:d`, and missing numbers are 0.
 *
 * @throws {@link ExverSyntaxError} with the position of the fault.
 */
export function fromEmver(version: EmverVersion | string): Version {
  const numbers =
    typeof version === 'string'
      ? readEmver(new Scanner(version))
      : [version?.major, version?.minor, version?.patch, version?.revision]
  if (!numbers.every(isCount)) refuse('version', 'text or a parsed Emver version', version)
  const [major = 0, minor = 0, patch = 0, revision = 0] = numbers
  return {
    flavor: '',
    upstream: { numbers: [major, minor, patch], prerelease: [] },
    downstream: { numbers: [revision], prerelease: [] },
  }
}

function readEmver(scanner: Scanner): number[] {
  const numbers = [scanner.number()]
  while (numbers.length < 4 && scanner.take('.')) numbers.push(scanner.number())
  return scanner.finish(numbers)
}

/** Like {@link parseVersion}, but gives `undefined` for any value that is not a version. */
export function tryParseVersion(version: unknown): Version | undefined {
  return typeof version === 'string' || isVersion(version) ? quietly(() => parseVersion(version)) : undefined
}

/** Like {@link parseBareVersion}, but gives `undefined` for any value that is not such a version. */
export function tryParseBareVersion(version: unknown): Version | undefined {
  return typeof version === 'string' || isVersion(version)
    ? quietly(() => parseBareVersion(version))
    : undefined
}

/** Like {@link parseRange}, but gives `undefined` for any value that is not a range. */
export function tryParseRange(range: unknown, options?: ParseRangeOptions): Range | undefined {
  return typeof range === 'string' || isRange(range) ? quietly(() => parseRange(range, options)) : undefined
}

function quietly<T>(parse: () => T): T | undefined {
  try {
    return parse()
  } catch (error) {
    if (error instanceof ExverSyntaxError) return undefined
    throw error
  }
}
