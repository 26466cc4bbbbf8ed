import type { SemVer } from 'semver'
import parse from 'semver/functions/parse.js'
import { checkSegment, invalid } from './names.js'

/** What the routes would take for one of their own words. */
const RESERVED = ['latest', 'archive', 'versions']

/** node-semver also takes a leading `v` and spaces, which SemVer does not. */
function parseSemver(version: string): SemVer | null {
  return /^\d\S*$/.test(version) ? parse(version) : null
}

/** What a new release must have. */
export function checkSemver(version: string): string {
  if (parseSemver(checkSegment('version', version))) return version
  throw invalid('version', version, 'is not SemVer, such as 1.4.0 or 2.0.0-beta.1')
}

/** What an imported release must have. */
export function checkOpaqueVersion(version: string): string {
  if (RESERVED.includes(version)) throw invalid('version', version, 'is the name of a route')
  return checkSegment('version', version)
}

/** Whether a version is SemVer, and no prerelease. */
export function isStable(version: string): boolean {
  return parseSemver(version)?.prerelease.length === 0
}

/** Whether a version is a SemVer prerelease. */
export function isPrerelease(version: string): boolean {
  return Boolean(parseSemver(version)?.prerelease.length)
}

/** SemVer's precedence. Other versions are below all of those, and equal among themselves. */
export function comparePrecedence(a: string, b: string): number {
  const [first, second] = [parseSemver(a), parseSemver(b)]
  return first && second ? first.compare(second) : Number(first !== null) - Number(second !== null)
}

/** A total order. Where precedence is equal the shorter comes first, which puts 9 before 10. */
export function compareVersions(a: string, b: string): number {
  return comparePrecedence(a, b) || a.length - b.length || Number(a > b) - Number(a < b)
}
