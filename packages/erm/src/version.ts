/** How finished a version is. */
export type ReleaseType = 'beta' | 'rc' | 'release'

const RANKS: readonly ReleaseType[] = ['beta', 'rc', 'release']
const NATURAL_ORDER = /* @__PURE__ */ new Intl.Collator('en', { numeric: true })

/** `<base>-<suffix>+<build>`. It matches any text. */
const PARTS = /^([^+-]*)(?:-([^+]*))?(.*)$/s
const SUFFIX = /^(?:(beta|rc)(?:[.-]?(\d+))?|release)$/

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
  return partsOf(version).type
}

/**
 * Orders versions, lowest first: by their dotted parts, then release type, then the suffix's number, then
 * whatever follows a `+`. Digits compare as numbers, and `1.0` equals `1.0.0`.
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
  return NATURAL_ORDER.compare(sortKey(a), sortKey(b))
}

function partsOf(version: string): {
  base: string
  type: ReleaseType | undefined
  number: string
  build: string
} {
  const [, base = '', suffix = 'release', build = ''] = PARTS.exec(version.toLowerCase()) ?? []
  const [known, type = 'release', number = '0'] = SUFFIX.exec(suffix) ?? []
  return { base, type: known ? (type as ReleaseType) : undefined, number, build }
}

/** A space sorts before anything that a part may hold, so `1.0 …` is lower than `1.0.1 …`. */
function sortKey(version: string): string {
  const { base, type, number, build } = partsOf(version)
  const rank = type ? RANKS.indexOf(type) + 1 : 0
  return `${base.replace(/(\.0+)+$/, '')} ${rank} ${number} ${build}`
}
