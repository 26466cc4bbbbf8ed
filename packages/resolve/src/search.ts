/**
 * A set of the values that a variable can take, one bit each. The lowest bit is {@link ABSENT}, and the
 * versions of the package follow from the lowest up. Finite sets are why any kind of version will do.
 */
export type Values = bigint

/** The package is not in the plan. */
export const ABSENT: Values = 1n

/** A package, as the search sees it. */
export interface Variable {
  /** The values that are still possible. */
  domain: Values
  /** The clauses that mention it. */
  readonly clauses: Clause<this>[]
}

/** Holds if at least one of its variables takes one of the values given for it. */
export interface Clause<V> {
  readonly terms: readonly Term<V>[]
  /** The clauses from which it was learnt. One that was given has none. */
  readonly premises: readonly Clause<V>[]
}

export interface Term<V> {
  readonly variable: V
  readonly values: Values
}

/** A step that narrowed a domain: forced by a clause or, without one, a guess. */
interface Narrowing<V> {
  readonly variable: V
  readonly before: Values
  readonly after: Values
  readonly reason: Clause<V> | undefined
}

/** Conflict-driven clause learning over finite domains. What to guess is the caller's business. */
export class Search<V extends Variable> {
  /** Every narrowing that is in force, oldest first. */
  readonly trail: Narrowing<V>[] = []
  /** How much of the trail has had its consequences drawn. */
  #propagated = 0

  /** Adds a clause, which takes effect when one of its variables is next narrowed. */
  add(clause: Clause<V>): void {
    for (const { variable } of clause.terms) variable.clauses.push(clause)
  }

  /** Narrows a domain. Even if that changes nothing, the variable's clauses are looked at again. */
  narrow(variable: V, values: Values, reason?: Clause<V>): void {
    const before = variable.domain
    variable.domain &= values
    this.trail.push({ variable, before, after: variable.domain, reason })
  }

  /** If only one term of a clause can still hold, makes it hold. Returns false if none can. */
  enforce(clause: Clause<V>): boolean {
    let open: Term<V> | undefined
    for (const term of clause.terms) {
      if (!(term.variable.domain & term.values)) continue
      if (open) return true
      open = term
    }
    if (!open) return false
    const { variable, values } = open
    if ((variable.domain & values) !== variable.domain) this.narrow(variable, values, clause)
    return true
  }

  /** Has the whole trail propagated again, since a clause that was added late may narrow an early state too. */
  reconsider(): void {
    this.#propagated = 0
  }

  /** Draws every consequence of the trail, or stops at a clause that can no longer hold and returns it. */
  propagate(): Clause<V> | undefined {
    while (this.#propagated < this.trail.length) {
      const { variable, after } = this.trail[this.#propagated++] as Narrowing<V>
      const isNarrowedAgain = variable.domain !== after
      const broken = isNarrowedAgain ? undefined : variable.clauses.find((clause) => !this.enforce(clause))
      if (broken) return broken
    }
    return undefined
  }

  /**
   * Undoes the trail back to the latest guess that a broken clause is due to, skipping those that had no part
   * in it, and returns a clause that rules that guess out. If no guess is to blame, the clause has no terms.
   */
  backjump(broken: Clause<V>): Clause<V> {
    const terms = new Map(broken.terms.map(({ variable, values }) => [variable, values]))
    let premises = [broken]
    for (let last = this.trail.pop(); last; last = this.trail.pop()) {
      const { variable, before, after, reason } = last
      variable.domain = before
      const allowed = terms.get(variable)
      if (!allowed || !(allowed & before)) continue
      if (!reason) break
      if (before & ~after & ABSENT && premises.length > 1) {
        // Why this package cannot be had at all is worth keeping: other dependants will ask for it too.
        const lesson = { terms: termsOf(terms), premises }
        this.add(lesson)
        premises = [lesson]
      }
      premises.push(reason)
      for (const { variable: other, values } of reason.terms) {
        terms.set(other, other === variable ? allowed & values : (terms.get(other) ?? 0n) | values)
      }
    }
    this.#propagated = this.trail.length
    return { terms: termsOf(terms), premises }
  }
}

/** Terms that can never hold are left out. */
export function termsOf<V>(valuesByVariable: ReadonlyMap<V, Values>): Term<V>[] {
  const terms: Term<V>[] = []
  for (const [variable, values] of valuesByVariable) if (values) terms.push({ variable, values })
  return terms
}

/** The clauses, itself included, from which a clause follows. */
export function ancestryOf<V>(clause: Clause<V>): Set<Clause<V>> {
  const ancestry = new Set([clause])
  for (const { premises } of ancestry) for (const premise of premises) ancestry.add(premise)
  return ancestry
}
