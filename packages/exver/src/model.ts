/** One half of a version, such as `1.2.0-beta.3`. */
export interface BareVersion {
  /** One or more whole numbers up to `Number.MAX_SAFE_INTEGER`. Missing ones count as 0. */
  readonly numbers: readonly number[]
  /** The segments after the hyphen, or none for a stable version. */
  readonly prerelease: readonly (string | number)[]
}

/** A version such as `1.2.0:3` or `#knots:29.1:0`. */
export interface Version {
  /** The name of an alternative build, such as `knots`, or the empty string. */
  readonly flavor: string
  /** The version of the software itself. */
  readonly upstream: BareVersion
  /** The packager's revision. */
  readonly downstream: BareVersion
}

/** How a version must relate to a bound. */
export type Operator = '=' | '!=' | '<' | '<=' | '>' | '>='

/**
 * A set of versions: one comparison, one flavour, what is `not` in a range, or what is in `all` or in `any`
 * of several. `*` is `all` of nothing, and `!` is `any` of nothing.
 */
export type Range =
  | { readonly kind: 'comparison'; readonly operator: Operator; readonly version: Version }
  | { readonly kind: 'flavor'; readonly flavor: string }
  | { readonly kind: 'not'; readonly range: Range }
  | { readonly kind: 'all' | 'any'; readonly ranges: readonly Range[] }

/** A version, parsed or as text. */
export type VersionLike = Version | string

/** A range, parsed or as text. */
export type RangeLike = Range | string

export const STABLE: BareVersion['prerelease'] = []

export const ZERO: BareVersion = { numbers: [0], prerelease: STABLE }

/** The lowest that either half can be: `0-0`. */
export const LOWEST: BareVersion = { numbers: [0], prerelease: [0] }

/** Orders two versions without regard to their flavours. */
export function order(a: Version, b: Version): number {
  return orderHalves(a.upstream, b.upstream) || orderHalves(a.downstream, b.downstream)
}

/** Alphabetical, but with no flavour last. */
export function orderFlavors(a: string, b: string): number {
  if (a === b) return 0
  return b === '' || (a !== '' && a < b) ? -1 : 1
}

function orderHalves(a: BareVersion, b: BareVersion): number {
  const count = Math.max(a.numbers.length, b.numbers.length)
  for (let index = 0; index < count; index++) {
    const difference = (a.numbers[index] ?? 0) - (b.numbers[index] ?? 0)
    if (difference !== 0) return difference
  }
  return orderPrereleases(a.prerelease, b.prerelease)
}

function orderPrereleases(a: BareVersion['prerelease'], b: BareVersion['prerelease']): number {
  if (a.length === 0 || b.length === 0) return b.length - a.length
  for (const [index, left] of a.entries()) {
    const right = b[index]
    if (right === undefined) break
    if (typeof left !== typeof right) return typeof left === 'number' ? -1 : 1
    if (left !== right) return left < right ? -1 : 1
  }
  return a.length - b.length
}

export function comparison(operator: Operator, version: Version): Range {
  return { kind: 'comparison', operator, version }
}

/** Pushes a NOT inwards, as StartOS does. `!>=1` stays, since `<1` would leave out the other flavours. */
export function negate(range: Range): Range {
  if (range.kind === 'not') return range.range
  if ('ranges' in range)
    return { kind: range.kind === 'all' ? 'any' : 'all', ranges: range.ranges.map(negate) }
  if (range.kind === 'comparison' && range.operator === '=') return comparison('!=', range.version)
  if (range.kind === 'comparison' && range.operator === '!=') return comparison('=', range.version)
  return { kind: 'not', range }
}

/** The same version without trailing zeros. */
export function shorten({ flavor, upstream, downstream }: Version): Version {
  const trim = ({ numbers, prerelease }: BareVersion): BareVersion => ({
    numbers: numbers.slice(0, numbers.findLastIndex(Boolean) + 1 || 1),
    prerelease,
  })
  return { flavor, upstream: trim(upstream), downstream: trim(downstream) }
}
