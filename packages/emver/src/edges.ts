import { above, comparison, join, order, type Range, type Version, ZERO } from './model.js'

/**
 * The canonical form of a set of versions: the ascending versions at which membership flips, starting
 * outside. `[1.0.0, 2.0.0, 3.0.0]` is `>=1.0.0 <2.0.0 || >=3.0.0`. Every version has a next one, so
 * strict and inclusive bounds need no separate notation and equal sets have equal edges.
 */
export type Edges = readonly Version[]

export function invert(edges: Edges): Edges {
  return edges[0] && order(edges[0], ZERO) === 0 ? edges.slice(1) : [ZERO, ...edges]
}

export function toEdges(range: Range): Edges {
  if (range.kind !== 'comparison') {
    const sets = range.ranges.map(toEdges)
    return range.kind === 'any' ? merge(sets) : invert(merge(sets.map(invert)))
  }
  const { operator, version } = range
  const next = above(version, 4)
  const after = next ? [next] : []
  const edges = operator === '>=' || operator === '<' ? [version] : after
  if (operator === '=' || operator === '!=') edges.unshift(version)
  return operator === '<' || operator === '<=' || operator === '!=' ? invert(edges) : edges
}

/** The union of sets, by one sweep that counts how many of them are open. */
function merge(sets: readonly Edges[]): Edges {
  const steps = sets
    .flatMap((edges) => edges.map((version, index) => ({ version, step: index % 2 ? -1 : 1 })))
    // Opening first joins intervals that touch.
    .sort((a, b) => order(a.version, b.version) || b.step - a.step)
  const edges: Version[] = []
  let open = 0
  for (const { version, step } of steps) {
    if (open === 0 || open + step === 0) edges.push(version)
    open += step
  }
  return edges
}

export function fromEdges(edges: Edges): Range {
  const intervals: Range[] = []
  let index = 0
  for (let from = edges[index++]; from; from = edges[index++]) {
    const holes: Range[] = []
    let to = edges[index++]
    for (; to && isNext(to, edges[index]); to = edges[index + 1], index += 2) holes.push(comparison('!=', to))
    const lower = order(from, ZERO) === 0 ? [] : [bound(from, '>=', '>')]
    const upper = to ? [bound(to, '<', '<=')] : []
    intervals.push(isNext(from, to) ? comparison('=', from) : join('all', [...lower, ...upper, ...holes]))
  }
  return join('any', intervals)
}

function isNext(version: Version, candidate: Version | undefined): boolean {
  const next = above(version, 4)
  return next && candidate ? order(next, candidate) === 0 : false
}

/** Prefers `>1.2.3` to `>=1.2.3.1`, and `<=1.2.3` to `<1.2.3.1`. */
function bound(edge: Version, at: '>=' | '<', before: '>' | '<='): Range {
  return edge.revision === 1 ? comparison(before, { ...edge, revision: 0 }) : comparison(at, edge)
}
