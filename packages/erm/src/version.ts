import { checkArgument } from '@registry/bytes'
import { compareAsMaven } from './maven-order.js'

/** How finished a version is. */
export type ReleaseType = 'beta' | 'rc' | 'release'

/** What lies between the first dash and any `+`. */
const SUFFIX = /^[^+-]*-([^+]*)/
const TYPE = /^(?:(beta|rc)(?:[.-]?\d+)?|release)$/

/**
 * The release type that a version's suffix names, in any case and with or without a number. A version
 * without a suffix is a release. Any other suffix, such as `-SNAPSHOT`, has no type and cannot be published.
 *
 * @example
 * ```ts
 * import assert from 'node:assert'
 * import { releaseTypeOf } from '@registry/erm'
 *
 * assert.equal(releaseTypeOf('1.0.8-BETA'), 'beta')
 * assert.equal(releaseTypeOf('1.4.0+123'), 'release')
 * assert.equal(releaseTypeOf('1.0-SNAPSHOT'), undefined)
 * ```
 */
export function releaseTypeOf(version: string): ReleaseType | undefined {
  checkArgument('version', version, 'string')
  const match = TYPE.exec(SUFFIX.exec(version.toLowerCase())?.[1] ?? 'release')
  return match ? ((match[1] ?? 'release') as ReleaseType) : undefined
}

/**
 * Orders versions as Maven does, lowest first. Digits compare as numbers, `1.0` equals `1.0.0`, and qualifiers
 * such as `beta` and `RC1` come before the release, whether a dash or a dot leads to them.
 *
 * @example
 * ```ts
 * import assert from 'node:assert'
 * import { compareVersions } from '@registry/erm'
 *
 * const sorted = ['1.0', '1.0-beta.10', '1.0-RC1', '1.0-beta.2'].sort(compareVersions)
 * assert.deepEqual(sorted, ['1.0-beta.2', '1.0-beta.10', '1.0-RC1', '1.0'])
 * ```
 */
export function compareVersions(a: string, b: string): number {
  checkArgument('a', a, 'string')
  checkArgument('b', b, 'string')
  return compareAsMaven(a, b)
}
