import * as fc from 'fast-check'

const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (Array.isArray(part) ? fc.constantFrom(...part) : part)))
    .map((all) => all.join(''))

export const versionsOf = ({ flavors, upstreams, downstreams }) => joined(flavors, upstreams, downstreams)

/** Ranges in which every group has its parentheses, from the given bounds and bare atoms. */
export function rangesOf(bound, atoms, operators = ['', '=', '!=', '<', '<=', '>', '>=', '^', '~']) {
  return fc.letrec((tie) => ({
    range: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        { weight: 6, arbitrary: joined(operators, bound) },
        { weight: 1, arbitrary: fc.constantFrom(...atoms) },
      ),
      joined(['(', '(', '!('], tie('range'), [' && ', ' || '], tie('range'), [')']),
    ),
  })).range
}
