import type { Package } from './package.js'
import type { Rule } from './rules.js'
import { ABSENT, type Values } from './search.js'

/** Of a longer explanation, the message shows this many reasons from each end. */
const SHOWN = 10

/** There is no plan. The message says why, a sentence to a line. */
export class ResolutionError extends Error {
  /** Always `ResolutionError`. */
  override readonly name = 'ResolutionError'
  /** The demands that cannot all be met, from the request down. The message shortens a long list; this does not. */
  readonly reasons: readonly string[]

  /** Takes the reasons as whole sentences. */
  constructor(reasons: readonly string[]) {
    const hidden = reasons.length - 2 * SHOWN
    const shown = hidden > 1 ? reasons.toSpliced(SHOWN, hidden, `(${hidden} more reasons.)`) : reasons
    super(['No set of versions fits.', ...shown].join('\n'))
    this.reasons = reasons
  }
}

/** Puts rules into sentences. Versions of a package that demand the same share one. */
export function explain<Version>(rules: readonly Rule<Version>[]): string[] {
  const byOwner = new Map<Package<Version> | undefined, Map<string, Values>>()
  for (const rule of rules) {
    const demands = byOwner.get(rule.owner?.variable) ?? new Map<string, Values>()
    const demand = rule.text + shortageOf(rule)
    demands.set(demand, (demands.get(demand) ?? 0n) | (rule.owner?.values ?? 0n))
    byOwner.set(rule.owner?.variable, demands)
  }
  return [...byOwner].flatMap(([owner, demands]) =>
    [...demands].map(([demand, values]) => `${owner ? subjectOf(owner, values) : 'The request'} ${demand}.`),
  )
}

function subjectOf<Version>(owner: Package<Version>, values: Values): string {
  const versions = owner.format(values)
  if (values === owner.installed) return `${owner.name} ${versions} (installed)`
  const isSeveral = values & (values - 1n)
  return isSeveral ? `Each of ${owner.name} ${versions}` : `${owner.name} ${versions}`
}

/** What there is instead, if a dependency selects nothing. */
function shortageOf<Version>({ constraint, targets: [target] }: Rule<Version>): string {
  if (!('name' in constraint) || !target || target.values) return ''
  const { name, all } = target.variable
  return all === ABSENT
    ? `, but no version of ${name} is available`
    : `, but ${name} has only ${target.variable.format(all)}`
}
