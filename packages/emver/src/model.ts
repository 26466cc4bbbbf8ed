/** Four whole numbers up to `Number.MAX_SAFE_INTEGER`, compared left to right. */
export interface Version {
  /** The first number. */
  readonly major: number
  /** The second number. */
  readonly minor: number
  /** The third number. */
  readonly patch: number
  /** The packager's revision, left out of the display form when it is 0. */
  readonly revision: number
}

/** How a version must relate to a bound. */
export type Operator = '=' | '!=' | '<' | '<=' | '>' | '>='

/**
 * A set of versions: one comparison, or the versions in `all` or in `any` of several ranges.
 * `*` is `all` of nothing, and `!` is `any` of nothing.
 */
export type Range =
  | { readonly kind: 'comparison'; readonly operator: Operator; readonly version: Version }
  | { readonly kind: 'all' | 'any'; readonly ranges: readonly Range[] }

/** A version, parsed or as text. */
export type VersionLike = Version | string

/** A range, parsed or as text. */
export type RangeLike = Range | string

export const ZERO: Version = { major: 0, minor: 0, patch: 0, revision: 0 }

export function order(a: Version, b: Version): number {
  return a.major - b.major || a.minor - b.minor || a.patch - b.patch || a.revision - b.revision
}

/** The lowest version that is higher within its first `parts` numbers, unless those are all at the maximum. */
export function above(version: Version, parts: number): Version | undefined {
  const { major, minor, patch, revision } = version
  const max = Number.MAX_SAFE_INTEGER
  if (parts > 3 && revision < max) return { major, minor, patch, revision: revision + 1 }
  if (parts > 2 && patch < max) return { major, minor, patch: patch + 1, revision: 0 }
  if (parts > 1 && minor < max) return { major, minor: minor + 1, patch: 0, revision: 0 }
  return major < max ? { major: major + 1, minor: 0, patch: 0, revision: 0 } : undefined
}

export function comparison(operator: Operator, version: Version): Range {
  return { kind: 'comparison', operator, version }
}

/** Joins ranges as upstream does: flat, with `*` and `!` vanishing or taking over, and nothing reordered. */
export function join(kind: 'all' | 'any', parts: readonly Range[]): Range {
  const ranges: Range[] = []
  for (const part of parts) {
    if (part.kind === 'comparison') ranges.push(part)
    else if (part.kind === kind) for (const inner of part.ranges) ranges.push(inner)
    else if (part.ranges.length === 0) return part
    else ranges.push(part)
  }
  return ranges.length === 1 ? (ranges[0] as Range) : { kind, ranges }
}
