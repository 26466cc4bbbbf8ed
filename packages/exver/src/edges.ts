import { comparison, LOWEST, type Operator, order, type Range, shorten, type Version } from './model.js'

/** The place just before a version, or just after it. */
interface Edge {
  readonly version: Version
  readonly after: boolean
}

/**
 * The canonical form of a set of versions of one flavour: the ascending places at which membership flips,
 * starting outside. Each place has one spelling, so equal sets have equal edges.
 */
export type Edges = readonly Edge[]

const START: Edge = { version: { flavor: '', upstream: LOWEST, downstream: LOWEST }, after: false }

export const EVERYTHING: Edges = [START]

const before = (version: Version): Edge => ({ version, after: false })

/** Only a version that ends in a prerelease has a next one: nothing lies between `1:0-rc` and `1:0-rc.0`. */
function after(version: Version): Edge {
  const { numbers, prerelease } = version.downstream
  if (prerelease.length === 0) return { version, after: true }
  return before({ ...version, downstream: { numbers, prerelease: [...prerelease, 0] } })
}

function orderEdges(a: Edge, b: Edge): number {
  return order(a.version, b.version) || Number(a.after) - Number(b.after)
}

const isStart = (edge: Edge | undefined): boolean => edge !== undefined && orderEdges(edge, START) === 0

export function invert(edges: Edges): Edges {
  return isStart(edges[0]) ? edges.slice(1) : [START, ...edges]
}

export function comparisonEdges(operator: Operator, bound: Version): Edges {
  const version = shorten(bound)
  if (operator === '=') return [before(version), after(version)]
  if (operator === '>=') return [before(version)]
  if (operator === '>') return [after(version)]
  return invert(comparisonEdges(operator === '!=' ? '=' : operator === '<' ? '>=' : '>', version))
}

/** The union of sets, by one sweep that counts how many of them are open. */
export function merge(sets: readonly Edges[]): Edges {
  const steps = sets
    .flatMap((edges) => edges.map((edge, index) => ({ edge, step: index % 2 ? -1 : 1 })))
    // Opening first joins intervals that touch.
    .sort((a, b) => orderEdges(a.edge, b.edge) || b.step - a.step)
  const edges: Edge[] = []
  let open = 0
  for (const { edge, step } of steps) {
    if (open === 0 || open + step === 0) edges.push(edge)
    open += step
  }
  return edges
}

/** One range for each interval. A single version that is missing from one is a `!=`. */
export function toIntervals(edges: Edges, flavor: string): Range[] {
  const bound = (operator: Operator, { version }: Edge): Range => comparison(operator, { ...version, flavor })
  const intervals: Range[] = []
  let index = 0
  for (let from = edges[index++]; from; from = edges[index++]) {
    const holes: Range[] = []
    let to = edges[index++]
    for (; to && encloseOne(to, edges[index]); to = edges[index + 1], index += 2) holes.push(bound('!=', to))
    const bounds: Range[] = []
    if (encloseOne(from, to)) bounds.push(bound('=', from))
    else {
      if (!isStart(from)) bounds.push(bound(from.after ? '>' : '>=', from))
      if (to) bounds.push(bound(to.after ? '<=' : '<', to))
      if (bounds.length === 0) bounds.push({ kind: 'flavor', flavor })
    }
    intervals.push(join('all', [...bounds, ...holes]))
  }
  return intervals
}

function encloseOne(from: Edge, to: Edge | undefined): boolean {
  return to !== undefined && !from.after && orderEdges(after(from.version), to) === 0
}

export function join(kind: 'all' | 'any', ranges: Range[]): Range {
  return ranges.length === 1 ? (ranges[0] as Range) : { kind, ranges }
}
