import { refuse } from './arguments.js'
import { type BareVersion, type Version, type VersionLike, ZERO } from './model.js'
import { parseVersion } from './parse.js'

/** One of the first three upstream numbers, or the packager's revision. */
export type VersionPart = 'major' | 'minor' | 'patch' | 'revision'

/**
 * The next version: one number is raised, and all that follows it is 0. As in node-semver, a prerelease of
 * that very step becomes its stable version.
 *
 * @example
 * ```ts
 * import assert from 'node:assert/strict'
 * import { formatVersion, increment } from '@registry/exver'
 *
 * assert.equal(formatVersion(increment('1.2.3:4', 'minor')), '1.3.0:0')
 * assert.equal(formatVersion(increment('1.3.0-rc.1:4', 'minor')), '1.3.0:0')
 * assert.equal(formatVersion(increment('1.3.0-rc.1:4', 'revision')), '1.3.0-rc.1:5')
 * ```
 * @throws RangeError if the number is already 2^53 − 1.
 */
export function increment(version: VersionLike, part: VersionPart): Version {
  const { flavor, upstream, downstream } = parseVersion(version)
  if (part === 'revision') return { flavor, upstream, downstream: raise(downstream, 0) }
  const index = ['major', 'minor', 'patch'].indexOf(part)
  if (index < 0) refuse('part', 'major, minor, patch or revision', part)
  return { flavor, upstream: raise(upstream, index), downstream: ZERO }
}

function raise(half: BareVersion, index: number): BareVersion {
  const length = Math.max(half.numbers.length, index + 1)
  const numbers = Array.from({ length }, (_, at) => (at <= index ? (half.numbers[at] ?? 0) : 0))
  if (half.prerelease.length === 0 || half.numbers.findLastIndex(Boolean) > index) {
    const raised = (numbers[index] ?? 0) + 1
    if (raised > Number.MAX_SAFE_INTEGER) throw new RangeError('A number in a version must stay below 2^53')
    numbers[index] = raised
  }
  return { numbers, prerelease: [] }
}
