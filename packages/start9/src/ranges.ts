import { parseParameter, type RouteContext } from '@registry/core'
import { compare, parseRange, parseVersion, type Range, satisfies, type Version } from '@registry/emver'

export type Query = Pick<RouteContext, 'query' | 'limits'>

export function rangeOf(name: string, text: string, { limits }: Query): Range {
  return parseParameter(name, text, () => parseRange(text, { maxDepth: limits.nesting }))
}

/**
 * Makes a test of many versions against one range. The verdict can change only at a version that the range
 * names, so it is worked out once for each stretch between those.
 */
export function rangeTest(range: Range): (version: string) => boolean {
  const bounds = boundsOf(range, []).sort(compare)
  const verdicts: boolean[] = []
  return (text) => {
    const version = parseVersion(text)
    const stretch = stretchOf(version, bounds)
    verdicts[stretch] ??= satisfies(version, range)
    return verdicts[stretch]
  }
}

function boundsOf(range: Range, bounds: Version[]): Version[] {
  if (range.kind === 'comparison') bounds.push(range.version)
  else for (const part of range.ranges) boundsOf(part, bounds)
  return bounds
}

/** Odd for a version that is one of the sorted bounds, and even for one between two of them. */
function stretchOf(version: Version, bounds: readonly Version[]): number {
  let [low, high] = [0, bounds.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    const order = compare(version, bounds[middle] as Version)
    if (order === 0) return 2 * middle + 1
    if (order > 0) low = middle + 1
    else high = middle
  }
  return 2 * low
}
