/** Puts each node after what it needs and, where that leaves a choice, after what it can use. */
export function installOrder<T>(nodes: Iterable<T>, needs: (node: T) => T[], uses: (node: T) => T[]): T[] {
  const ranks = new Map(dependenciesFirst(nodes, needs).map((node, rank) => [node, rank]))
  const rankOf = (node: T): number => ranks.get(node) as number
  const needsWithoutCycles = (node: T): T[] => needs(node).filter((other) => rankOf(other) < rankOf(node))
  return dependenciesFirst(dependenciesFirst(nodes, uses), needsWithoutCycles)
}

/**
 * Puts nodes after those that they lead to, and otherwise keeps their order. A cycle is cut where it closes.
 * The stack is explicit, as a chain of dependencies can be longer than the call stack is deep.
 */
function dependenciesFirst<T>(nodes: Iterable<T>, edgesOf: (node: T) => Iterable<T>): T[] {
  const order: T[] = []
  const seen = new Set<T>()
  const path: T[] = []
  const pending = [nodes[Symbol.iterator]()]
  for (let edges = pending.at(-1); edges; edges = pending.at(-1)) {
    const { done, value } = edges.next()
    if (done) {
      pending.pop()
      order.push(...path.splice(-1))
    } else if (!seen.has(value)) {
      seen.add(value)
      path.push(value)
      pending.push(edgesOf(value)[Symbol.iterator]())
    }
  }
  return order
}
