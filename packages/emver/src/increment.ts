import { refuse } from './arguments.js'
import { above, type Version, type VersionLike } from './model.js'
import { parseVersion } from './parse.js'

/** One of a version's four numbers. */
export type VersionPart = 'major' | 'minor' | 'patch' | 'revision'

/**
 * The next version: one number is raised, and those after it are 0.
 *
 * @example
 * ```ts
 * import assert from 'node:assert/strict'
 * import { formatVersion, increment } from '@registry/emver'
 *
 * assert.equal(formatVersion(increment('1.2.3.4', 'minor')), '1.3.0')
 * assert.equal(formatVersion(increment('1.2.3', 'revision')), '1.2.3.1')
 * ```
 * @throws RangeError if the number is already 2^53 − 1.
 */
export function increment(version: VersionLike, part: VersionPart): Version {
  const parsed = parseVersion(version)
  const index = ['major', 'minor', 'patch', 'revision'].indexOf(part)
  if (index < 0) refuse('part', 'major, minor, patch or revision', part)
  if (parsed[part] === Number.MAX_SAFE_INTEGER)
    throw new RangeError('A number in a version must stay below 2^53')
  return above(parsed, index + 1) as Version
}
