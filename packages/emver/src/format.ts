import type { RangeLike, VersionLike } from './model.js'
import { parseRange, parseVersion } from './parse.js'

/** The display form of a version: three numbers, and the revision unless it is 0. */
export function formatVersion(version: VersionLike): string {
  const { major, minor, patch, revision } = parseVersion(version)
  return `${major}.${minor}.${patch}${revision ? `.${revision}` : ''}`
}

/**
 * The display form of a range, as StartOS prints it: shorthands expanded, nothing reordered.
 *
 * @example
 * ```ts
 * import { formatRange } from '@registry/emver'
 *
 * formatRange('^2.14.1.1') // '>=2.14.1.1 <3.0.0'
 * ```
 */
export function formatRange(range: RangeLike): string {
  const parsed = parseRange(range)
  if (parsed.kind === 'comparison') return parsed.operator + formatVersion(parsed.version)
  if (parsed.kind === 'any') return parsed.ranges.map(formatRange).join(' || ') || '!'
  const terms = parsed.ranges.map((term) =>
    term.kind === 'any' ? `(${formatRange(term)})` : formatRange(term),
  )
  return terms.join(' ') || '*'
}
