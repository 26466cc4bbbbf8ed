import { comparisonEdges, type Edges, EVERYTHING, invert, join, merge, toIntervals } from './edges.js'
import { negate, orderFlavors, type Range } from './model.js'

/** A set of versions of all flavours. A range names only a few, and holds all or nothing of the rest. */
export interface VersionSet {
  readonly named: ReadonlyMap<string, Edges>
  readonly rest: boolean
}

export function toSet(range: Range): VersionSet {
  switch (range.kind) {
    case 'any':
      return unite(range.ranges.map(toSet))
    case 'all':
      return opposite(unite(range.ranges.map((part) => opposite(toSet(part)))))
    case 'not':
      return opposite(toSet(range.range))
    case 'flavor':
      return { named: new Map([[range.flavor, EVERYTHING]]), rest: false }
    case 'comparison': {
      const { operator, version } = range
      return {
        named: new Map([[version.flavor, comparisonEdges(operator, version)]]),
        rest: operator === '!=',
      }
    }
  }
}

export function fromSet(set: VersionSet): Range {
  // There is no end of flavours, so such a set can only be written by what it lacks.
  if (set.rest) return negate(fromSet(opposite(set)))
  const named = [...set.named].sort(([a], [b]) => orderFlavors(a, b))
  return join(
    'any',
    named.flatMap(([flavor, edges]) => toIntervals(edges, flavor)),
  )
}

function opposite({ named, rest }: VersionSet): VersionSet {
  return { named: new Map([...named].map(([flavor, edges]) => [flavor, invert(edges)])), rest: !rest }
}

function unite(sets: readonly VersionSet[]): VersionSet {
  // A set that holds the rest holds all of each flavour that it does not name, so count those that do.
  const withRest = sets.filter((set) => set.rest).length
  const flavors = new Map<string, { parts: Edges[]; withRest: number }>()
  for (const { named, rest } of sets) {
    for (const [flavor, edges] of named) {
      const found = flavors.get(flavor) ?? { parts: [], withRest: 0 }
      found.parts.push(edges)
      if (rest) found.withRest++
      flavors.set(flavor, found)
    }
  }
  const named = new Map<string, Edges>()
  for (const [flavor, found] of flavors) {
    named.set(flavor, found.withRest < withRest ? EVERYTHING : merge(found.parts))
  }
  return { named, rest: withRest > 0 }
}
