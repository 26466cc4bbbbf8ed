import type { Constraint, Selector } from './model.js'

export function isOptional<Version>(constraint: Constraint<Version>): boolean {
  return 'name' in constraint && constraint.optional === true
}

export function selectorsOf<Version>(constraint: Constraint<Version>): readonly Selector<Version>[] {
  if ('name' in constraint) return [constraint]
  if ('unusable' in constraint) return []
  const selectors = 'anyOf' in constraint ? constraint.anyOf : constraint.conflictsWith
  return selectors.toSorted((a, b) => compareText(spell(a), spell(b)))
}

export function describe<Version>(constraint: Constraint<Version>): string {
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
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b)
}
