import { checkConstraints, checkList } from './arguments.js'
import { compareText, describe, isOptional, selectorsOf } from './constraints.js'
import type { Constraint, Provider } from './model.js'
import { bitOf, Package } from './package.js'
import { ABSENT, type Clause, type Term, termsOf, type Values } from './search.js'

/** One version of a package. */
export interface Owner<Version> {
  readonly variable: Package<Version>
  readonly index: number
}

/** A constraint, as an explanation tells it. */
export interface Demand<Version> {
  /** Who demands it. The request itself has no owner. */
  readonly owner: Owner<Version> | undefined
  /** The constraint in words, to follow the owner's name. */
  text: string
  /** The package that it depends on, if that is known to have no such version at all. */
  readonly lacking: Package<Version> | undefined
}

/** A clause that follows straight from constraints. */
export interface Given<Version> extends Clause<Package<Version>> {
  readonly demands: readonly Demand<Version>[]
}

/** One constraint as a clause: either its owner is not in the plan, or the constraint holds. */
export interface Rule<Version> extends Given<Version> {
  readonly demands: readonly [Demand<Version>]
  readonly constraint: Constraint<Version>
  /** The versions that each of its selectors selects. */
  readonly targets: readonly Term<Package<Version>>[]
}

/** Asks a provider each question once, and turns constraints into rules. */
export class Rulebook<Version> {
  /** In the order in which they were met. */
  readonly given: Given<Version>[] = []
  readonly #packages = new Map<string, Package<Version>>()
  readonly #constraints = new Map<Package<Version>, Map<number, readonly Constraint<Version>[]>>()

  constructor(
    readonly provider: Provider<Version>,
    readonly installed: ReadonlyMap<string, Version>,
  ) {}

  /** A package that a constraint has named. */
  packageOf(name: string): Package<Version> {
    return this.#packages.get(name) as Package<Version>
  }

  /** What a version demands. Afterwards, the packages that it names are known too. */
  async constraintsOf({ variable, index }: Owner<Version>): Promise<readonly Constraint<Version>[]> {
    const known = this.#constraints.get(variable) ?? new Map<number, readonly Constraint<Version>[]>()
    let constraints = known.get(index)
    if (!constraints) {
      constraints = await this.provider.constraints(variable.name, variable.versions[index] as Version)
      checkConstraints(constraints, `provider.constraints(${variable.name})`)
      this.#constraints.set(variable, known.set(index, constraints))
      await this.#meet(constraints)
    }
    return constraints
  }

  /** The rules of the request. */
  async request(wanted: readonly Constraint<Version>[]): Promise<Rule<Version>[]> {
    await this.#meet(wanted)
    return this.write(wanted)
  }

  /** Sorting is what makes the plan independent of the order in which anything was given. */
  write(constraints: readonly Constraint<Version>[], owner?: Owner<Version>): Rule<Version>[] {
    const rules = constraints.map((constraint) => this.#ruleOf(constraint, owner))
    rules.sort((a, b) => compareText(a.demands[0].text, b.demands[0].text))
    for (const rule of rules) this.given.push(rule)
    return rules
  }

  /** A rule for each installed package, that it stays at some version. */
  async keepInstalled(): Promise<Rule<Version>[]> {
    const rules = await this.request([...this.installed.keys()].map((name) => ({ name })))
    for (const { demands } of rules) demands[0].text += ', which is installed'
    return rules
  }

  #meet(constraints: readonly Constraint<Version>[]): Promise<unknown> | undefined {
    const names = new Set<string>()
    for (const constraint of constraints) {
      for (const { name } of selectorsOf(constraint)) if (!this.#packages.has(name)) names.add(name)
    }
    return names.size > 0 ? Promise.all([...names].map((name) => this.#load(name))) : undefined
  }

  async #load(name: string): Promise<void> {
    const listed = await this.provider.versions(name)
    checkList(listed, `provider.versions(${name})`)
    this.#packages.set(name, new Package(name, this.provider, listed, this.installed.get(name)))
  }

  #ruleOf(constraint: Constraint<Version>, owner: Owner<Version> | undefined): Rule<Version> {
    const targets = selectorsOf(constraint).map((selector) => {
      const variable = this.packageOf(selector.name)
      return { variable, values: variable.select(selector) }
    })
    const terms = new Map<Package<Version>, Values>()
    if (owner) terms.set(owner.variable, owner.variable.all ^ bitOf(owner.index))
    for (const { variable, values } of targets) {
      const allowed = 'conflictsWith' in constraint ? variable.all ^ values : values
      terms.set(variable, (terms.get(variable) ?? 0n) | allowed | (isOptional(constraint) ? ABSENT : 0n))
    }
    const lacking = 'name' in constraint && !targets[0]?.values ? targets[0]?.variable : undefined
    const demand = { owner, text: describe(constraint), lacking }
    return { terms: termsOf(terms), premises: [], demands: [demand], constraint, targets }
  }
}
