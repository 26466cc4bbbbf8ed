import { isOptional } from './constraints.js'
import { explain, ResolutionError } from './explain.js'
import { LookAhead } from './look-ahead.js'
import type { Constraint, Provider, ResolveOptions, Step } from './model.js'
import { installOrder } from './order.js'
import { highestIndex, type Package } from './package.js'
import { type Rule, Rulebook } from './rules.js'
import { ABSENT, ancestryOf, type Clause, Search, type Term, type Values } from './search.js'

/** How long the search may keep the event loop, and so a timer's abort, waiting. */
const SLICE_MS = 25

/** Whenever this many more versions of a package have been tried one by one, the solver looks ahead at the rest. */
const PATIENCE = 8

interface Guess<Version> {
  /** Where it is on the trail. */
  readonly position: number
  /** Where the agenda stood. */
  readonly cursor: number
  /** The package whose version it settled, unless it chose among alternatives. */
  readonly settled: Package<Version> | undefined
}

/** Decides what the search guesses, and feeds it the rules of each version that it tries. */
export class Solver<Version> {
  readonly #search = new Search<Package<Version>>()
  readonly #rulebook: Rulebook<Version>
  readonly #options: ResolveOptions<Version>
  readonly #guesses: Guess<Version>[] = []
  readonly #settled = new Set<Package<Version>>()
  /** The rules of each version that has been tried. */
  readonly #tried = new Map<Package<Version>, Map<Values, Rule<Version>[]>>()
  readonly #alternatives: Rule<Version>[] = []
  /** The agenda is the installed packages, and then the packages on the trail. */
  #installed: Package<Version>[] = []
  #cursor = 0
  /** The packages that are on the last version for which there is patience. */
  readonly #doubtful = new Set<Package<Version>>()
  /** Those of them whose version has just been given up, the latest guess first. */
  readonly #failed: Package<Version>[] = []
  #sliceEnd = performance.now() + SLICE_MS

  constructor(provider: Provider<Version>, options: ResolveOptions<Version>) {
    this.#rulebook = new Rulebook(provider, options.installed ?? new Map())
    this.#options = options
  }

  async solve(wanted: readonly Constraint<Version>[]): Promise<Step<Version>[]> {
    await this.#begin(wanted)
    const { prefer = 'highest' } = this.#options
    for (;;) {
      if (this.#isPauseDue()) await this.#pause()
      this.#propagate()
      const failed = this.#failed.shift()
      if (failed) {
        await this.#lookAhead(failed)
        continue
      }
      const next = this.#nextPackage()
      if (next) {
        this.#guess({ variable: next, values: next.best(prefer) }, next)
        if (!this.#rulesOf(next)) await this.#load(next)
        continue
      }
      const alternative = this.#nextAlternative()
      if (!alternative) return this.#plan()
      this.#guess(alternative)
    }
  }

  #isPauseDue(): boolean {
    this.#options.signal?.throwIfAborted()
    return performance.now() > this.#sliceEnd
  }

  async #pause(): Promise<void> {
    await new Promise((resume) => setTimeout(resume))
    this.#options.signal?.throwIfAborted()
    this.#sliceEnd = performance.now() + SLICE_MS
  }

  async #begin(wanted: readonly Constraint<Version>[]): Promise<void> {
    const requested = await this.#rulebook.request(wanted)
    const kept = await this.#rulebook.keepInstalled()
    this.#installed = kept.flatMap(({ targets }) => targets.map(({ variable }) => variable))
    const rules = [...requested, ...kept]
    this.#add(rules)
    for (const rule of rules) if (!this.#search.enforce(rule)) this.#learn(rule)
  }

  async #load(variable: Package<Version>): Promise<void> {
    const owner = { variable, index: highestIndex(variable.domain) }
    const rules = this.#rulebook.write(await this.#rulebook.constraintsOf(owner), owner)
    const tried = this.#tried.get(variable) ?? new Map()
    this.#tried.set(variable, tried.set(variable.domain, rules))
    if (tried.size % PATIENCE === 0) this.#doubtful.add(variable)
    this.#add(rules)
  }

  /** Rules out in one step the versions that would be tried next, up to the first that has a chance. */
  async #lookAhead(variable: Package<Version>): Promise<void> {
    const ahead = new LookAhead(this.#rulebook, variable)
    const indexes = variable.candidates()
    for (const index of this.#options.prefer === 'lowest' ? indexes : indexes.reverse()) {
      if (this.#isPauseDue()) await this.#pause()
      if (!ahead.rulesOut(index, await this.#rulebook.constraintsOf({ variable, index }))) break
    }
    const clause = ahead.conclusion()
    if (!clause) return
    this.#rulebook.given.push(clause)
    this.#search.add(clause)
    if (!this.#search.enforce(clause)) this.#learn(clause)
  }

  #add(rules: readonly Rule<Version>[]): void {
    for (const rule of rules) {
      this.#search.add(rule)
      if ('anyOf' in rule.constraint) this.#alternatives.push(rule)
    }
  }

  /** The rules of the version that a package is settled on. */
  #rulesOf(variable: Package<Version>): Rule<Version>[] | undefined {
    return this.#tried.get(variable)?.get(variable.domain)
  }

  #guess({ variable, values }: Term<Package<Version>>, settled?: Package<Version>): void {
    this.#guesses.push({ position: this.#search.trail.length, cursor: this.#cursor, settled })
    if (settled) this.#settled.add(settled)
    this.#search.narrow(variable, values)
  }

  #propagate(): void {
    for (let broken = this.#search.propagate(); broken; broken = this.#search.propagate()) this.#learn(broken)
  }

  #learn(broken: Clause<Package<Version>>): void {
    const lesson = this.#search.backjump(broken)
    if (lesson.terms.length === 0) {
      const ancestry = ancestryOf(lesson)
      const causes = this.#rulebook.given.filter((clause) => ancestry.has(clause))
      throw new ResolutionError(explain(causes.flatMap(({ demands }) => demands)))
    }
    while ((this.#guesses.at(-1)?.position ?? -1) >= this.#search.trail.length) {
      const { cursor, settled } = this.#guesses.pop() as Guess<Version>
      this.#cursor = cursor
      if (!settled) continue
      this.#settled.delete(settled)
      if (this.#doubtful.delete(settled)) this.#failed.push(settled)
    }
    if (this.#failed.length > 0) this.#search.reconsider()
    this.#search.add(lesson)
    this.#search.enforce(lesson)
  }

  /** Earlier guesses win: first to keep what is installed, then the request, then its dependencies, nearest first. */
  #nextPackage(): Package<Version> | undefined {
    for (; ; this.#cursor++) {
      const kept = this.#installed[this.#cursor]
      const variable = kept ?? this.#search.trail[this.#cursor - this.#installed.length]?.variable
      if (!variable) return undefined
      const isDue = kept ? kept.domain & kept.installed : variable.isNeeded
      if (isDue && !this.#settled.has(variable)) return variable
    }
  }

  /** Alternatives come last, so that a package which is needed anyway saves adding another. */
  #nextAlternative(): Term<Package<Version>> | undefined {
    const unmet = this.#alternatives.find(({ terms }) => !terms.some(holds))
    return unmet?.terms.find(({ variable, values }) => variable.domain & values)
  }

  #plan(): Step<Version>[] {
    const edges = (withOptional: boolean) => (variable: Package<Version>) =>
      (this.#rulesOf(variable) ?? [])
        .filter(
          ({ constraint }) => !('conflictsWith' in constraint) && (withOptional || !isOptional(constraint)),
        )
        .flatMap(({ targets }) => targets.filter(holds).map((target) => target.variable))
    return installOrder(this.#settled, edges(false), edges(true))
      .filter(({ domain, installed }) => domain !== installed)
      .map((variable) => ({
        name: variable.name,
        version: variable.versionOf(variable.domain),
        ...(variable.installed ? { replaces: variable.versionOf(variable.installed) } : {}),
      }))
  }
}

/** Whether a term holds once every package that is needed is settled, and the rest are left out. */
function holds<Version>({ variable, values }: Term<Package<Version>>): boolean {
  return Boolean(values & (variable.isNeeded ? variable.domain : ABSENT))
}
