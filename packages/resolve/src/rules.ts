import type { Constraint, Provider, Selector } from './model.js'
import { Package } from './package.js'
import { ABSENT, type Clause, type Term, termsOf, type Values } from './search.js'

/** One version of a package. */
export type Owner<Version> = Term<Package<Version>>

/** A constraint as a clause: either its owner is not in the plan, or the constraint holds. */
export interface Rule<Version> extends Clause<Package<Version>> {
  /** Who demands it. The request itself has no owner. */
  readonly owner: Owner<Version> | undefined
  readonly constraint: Constraint<Version>
  /** The constraint in words, to follow the owner's name. */
  text: string
  /** The versions that each of its selectors selects. */
  readonly targets: readonly Term<Package<Version>>[]
}

/** Asks a provider about packages, once each, and turns constraints into rules. */
export class Rulebook<Version> {
  /** In the order in which they were met. */
  readonly rules: Rule<Version>[] = []
  readonly #packages = new Map<string, Package<Version>>()

  constructor(
    readonly provider: Provider<Version>,
    readonly installed: ReadonlyMap<string, Version>,
  ) {}

  /** Sorting is what makes the plan independent of the order in which anything was given. */
  async write(constraints: readonly Constraint<Version>[], owner?: Owner<Version>): Promise<Rule<Version>[]> {
    const names = new Set(constraints.flatMap(selectorsOf).map(({ name }) => name))
    await Promise.all([...names].filter((name) => !this.#packages.has(name)).map((name) => this.#load(name)))
    const rules = constraints.map((constraint) => this.#ruleOf(constraint, owner))
    for (const rule of rules.sort((a, b) => compareText(a.text, b.text))) this.rules.push(rule)
    return rules
  }

  /** A rule for each installed package, that it stays at some version. */
  async keepInstalled(): Promise<Rule<Version>[]> {
    const rules = await this.write([...this.installed.keys()].map((name) => ({ name })))
    for (const rule of rules) rule.text += ', which is installed'
    return rules
  }

  async #load(name: string): Promise<void> {
    const listed = await this.provider.versions(name)
    this.#packages.set(name, new Package(name, this.provider, listed, this.installed.get(name)))
  }

  #ruleOf(constraint: Constraint<Version>, owner: Owner<Version> | undefined): Rule<Version> {
    const targets = selectorsOf(constraint).map((selector) => {
      const variable = this.#packages.get(selector.name) as Package<Version>
      return { variable, values: variable.select(selector) }
    })
    const terms = new Map<Package<Version>, Values>()
    if (owner) terms.set(owner.variable, owner.variable.all ^ owner.values)
    for (const { variable, values } of targets) {
      const allowed = 'conflictsWith' in constraint ? variable.all ^ values : values
      terms.set(variable, (terms.get(variable) ?? 0n) | allowed | (isOptional(constraint) ? ABSENT : 0n))
    }
    return { terms: termsOf(terms), premises: [], owner, constraint, text: describe(constraint), targets }
  }
}

export function isOptional<Version>(constraint: Constraint<Version>): boolean {
  return 'name' in constraint && constraint.optional === true
}

function selectorsOf<Version>(constraint: Constraint<Version>): readonly Selector<Version>[] {
  if ('name' in constraint) return [constraint]
  if ('unusable' in constraint) return []
  const selectors = 'anyOf' in constraint ? constraint.anyOf : constraint.conflictsWith
  return selectors.toSorted((a, b) => compareText(spell(a), spell(b)))
}

function describe<Version>(constraint: Constraint<Version>): string {
  if ('unusable' in constraint) return constraint.unusable
  const selectors = selectorsOf(constraint).map(spell)
  if ('conflictsWith' in constraint) return `conflicts with ${selectors.join(' together with ')}`
  if ('anyOf' in constraint)
    return `needs ${constraint.label} (provided by ${selectors.join(' or ') || 'no package'})`
  return constraint.optional ? `accepts only ${selectors[0]}, if any` : `needs ${selectors[0]}`
}

function spell<Version>({ name, range }: Selector<Version>): string {
  return range === undefined ? name : `${name} ${range}`
}

/** By code unit, so that the locale has no say in a plan. */
function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b)
}
