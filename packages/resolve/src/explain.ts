import { highestIndex, type Package } from './package.js'
import type { Demand } from './rules.js'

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

/** Puts demands into sentences. Versions of a package that demand the same share one. */
export function explain<Version>(demands: readonly Demand<Version>[]): string[] {
  const byOwner = new Map<Package<Version> | undefined, Map<string, Set<number>>>()
  const shortages = new Map<Package<Version> | undefined, string>([[undefined, '']])
  for (const { owner, text, lacking } of demands) {
    if (lacking && !shortages.has(lacking)) shortages.set(lacking, shortageOf(lacking))
    const sentences = byOwner.get(owner?.variable) ?? new Map<string, Set<number>>()
    const predicate = text + shortages.get(lacking)
    sentences.set(predicate, (sentences.get(predicate) ?? new Set<number>()).add(owner?.index ?? 0))
    byOwner.set(owner?.variable, sentences)
  }
  return [...byOwner].flatMap(([owner, sentences]) => {
    const subjectOf = owner ? subjectsOf(owner) : () => 'The request'
    return [...sentences].map(([predicate, indexes]) => `${subjectOf(indexes)} ${predicate}.`)
  })
}

function subjectsOf<Version>(owner: Package<Version>): (indexes: ReadonlySet<number>) => string {
  const installed = highestIndex(owner.installed)
  return (indexes) => {
    const subject = `${owner.name} ${owner.format(indexes)}`
    if (indexes.size > 1) return `Each of ${subject}`
    return indexes.has(installed) ? `${subject} (installed)` : subject
  }
}

/** What there is instead, when a dependency selects nothing. */
function shortageOf<Version>(target: Package<Version>): string {
  return target.versions.length === 0
    ? `, but no version of ${target.name} is available`
    : `, but ${target.name} has only ${target.format(new Set(target.versions.keys()))}`
}
