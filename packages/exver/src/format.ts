import {
  type BareVersion,
  type Range,
  type RangeLike,
  shorten,
  type Version,
  type VersionLike,
} from './model.js'
import { parseBareVersion, parseRange, parseVersion } from './parse.js'

/** The display form of a version. It drops leading zeros and nothing else, so equal versions may differ in it. */
export function formatVersion(version: VersionLike): string {
  return showVersion(parseVersion(version))
}

/** The display form of the version of an OS or SDK, which has no flavour and no revision. */
export function formatBareVersion(version: VersionLike): string {
  return showHalf(parseBareVersion(version).upstream)
}

/**
 * The shortest spelling of a version. Equal versions, such as `1.2:0` and `1.2.0:0`, have the same one, so it
 * serves as a key.
 */
export function versionKey(version: VersionLike): string {
  return showVersion(shorten(parseVersion(version)))
}

/**
 * The display form of a range, as StartOS prints it: shorthands expanded, nothing reordered.
 *
 * @example
 * ```ts
 * import assert from 'node:assert/strict'
 * import { formatRange } from '@registry/exver'
 *
 * assert.equal(formatRange('^2.14:1 && !=2.15'), '(>=2.14:1 <3:0) !=2.15:0')
 * ```
 */
export function formatRange(range: RangeLike): string {
  return showRange(parseRange(range))
}

/**
 * Whether StartOS's TypeScript SDK can read a version. It cannot if a prerelease segment mixes letters with
 * digits or has a hyphen, as in `-rc1`. One such version in a registry keeps a device from showing any of it.
 */
export function isSdkReadable(version: VersionLike): boolean {
  const { upstream, downstream } = parseVersion(version)
  const segments = [...upstream.prerelease, ...downstream.prerelease]
  return segments.every((segment) => typeof segment === 'number' || /^[A-Za-z]+$/.test(segment))
}

function showHalf({ numbers, prerelease }: BareVersion): string {
  return numbers.join('.') + (prerelease.length > 0 ? `-${prerelease.join('.')}` : '')
}

function showVersion({ flavor, upstream, downstream }: Version): string {
  return `${flavor && `#${flavor}:`}${showHalf(upstream)}:${showHalf(downstream)}`
}

function showRange(range: Range): string {
  if (range.kind === 'comparison') return range.operator + showVersion(range.version)
  if (range.kind === 'flavor') return `#${range.flavor}`
  if (range.kind === 'not') return `!${showOperand(range.range)}`
  const [first, ...others] = range.ranges.map(showOperand)
  if (first === undefined) return range.kind === 'all' ? '*' : '!'
  // StartOS joins two at a time, so a longer chain is `((a b) c) d`.
  const links = others.map((operand) => (range.kind === 'all' ? ' ' : ' || ') + operand)
  return '('.repeat(Math.max(links.length - 1, 0)) + first + links.join(')')
}

function showOperand(range: Range): string {
  return range.kind === 'comparison' ? showRange(range) : `(${showRange(range)})`
}
