import { compareText, describe, isOptional, selectorsOf } from './constraints.js'
import type { Constraint, Selector } from './model.js'
import type { Package } from './package.js'
import type { Demand, Given, Rulebook } from './rules.js'
import { termsOf } from './search.js'

/** What is left of a package that a constraint names. */
interface Remainder<Version> {
  readonly versions: readonly Version[]
  readonly isNeeded: boolean
  /** Those of the versions that each range admits. */
  readonly inRange: Map<string, readonly Version[]>
}

/**
 * Finds versions of one package that cannot be chosen as things stand, and sums them up in one clause. A rule
 * tests a range against every version of its target, so a rule each is quadratic when every version has a range
 * of its own. This tests only the versions that are still possible.
 */
export class LookAhead<Version> {
  readonly #rulebook: Rulebook<Version>
  readonly #variable: Package<Version>
  readonly #remainders = new Map<string, Remainder<Version>>()
  readonly #ruledOut = new Set<number>()
  readonly #blamed = new Set<Package<Version>>()
  readonly #demands: Demand<Version>[] = []

  constructor(rulebook: Rulebook<Version>, variable: Package<Version>) {
    this.#rulebook = rulebook
    this.#variable = variable
  }

  /** Whether one of a version's constraints can no longer hold. If so, the conclusion covers that version. */
  rulesOut(index: number, constraints: readonly Constraint<Version>[]): boolean {
    const [broken] = constraints
      .filter((constraint) => this.#isBroken(constraint))
      .sort((a, b) => compareText(describe(a), describe(b)))
    if (!broken) return false
    this.#ruledOut.add(index)
    for (const { name } of selectorsOf(broken)) this.#blamed.add(this.#rulebook.packageOf(name))
    const owner = { variable: this.#variable, index }
    this.#demands.push({ owner, text: describe(broken), lacking: this.#lacking(broken) })
    return true
  }

  /** None of those versions is in the plan, unless a package that they name gets back a value that it has lost. */
  conclusion(): Given<Version> | undefined {
    if (this.#ruledOut.size === 0) return undefined
    const variable = this.#variable
    const terms = new Map([...this.#blamed].map((other) => [other, other.all ^ other.domain]))
    terms.set(variable, variable.all ^ variable.valuesOf(this.#ruledOut))
    return { terms: termsOf(terms), premises: [], demands: this.#demands }
  }

  #isBroken(constraint: Constraint<Version>): boolean {
    return selectorsOf(constraint).every((selector) => {
      const { versions, isNeeded } = this.#remainderOf(selector.name)
      const selected = this.#countSelected(selector)
      if ('conflictsWith' in constraint) return isNeeded && selected === versions.length
      return selected === 0 && (isNeeded || !isOptional(constraint))
    })
  }

  #countSelected({ name, range, where }: Selector<Version>): number {
    const { versions, inRange } = this.#remainderOf(name)
    let selected = versions
    if (range !== undefined) {
      const { provider } = this.#rulebook
      selected = inRange.get(range) ?? versions.filter((version) => provider.satisfies(version, range))
      inRange.set(range, selected)
    }
    return (where ? selected.filter((version) => where(version)) : selected).length
  }

  #lacking(broken: Constraint<Version>): Package<Version> | undefined {
    if (!('name' in broken)) return undefined
    const target = this.#rulebook.packageOf(broken.name)
    const hasTestedAll = this.#remainderOf(broken.name).versions.length === target.versions.length
    return hasTestedAll || target.isKnownToLack(broken.range) ? target : undefined
  }

  #remainderOf(name: string): Remainder<Version> {
    let remainder = this.#remainders.get(name)
    if (!remainder) {
      const target = this.#rulebook.packageOf(name)
      const versions = target.candidates().map((index) => target.versions[index] as Version)
      remainder = { versions, isNeeded: target.isNeeded, inRange: new Map() }
      this.#remainders.set(name, remainder)
    }
    return remainder
  }
}
