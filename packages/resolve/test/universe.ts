import * as emver from '@registry/emver'

/** A provider of `{ name: { version: constraints } }`, which records what it is asked. */
export function providerOf(packages, { compare, satisfies } = emver) {
  const asked = []
  const byName = new Map(Object.entries(packages))
  return {
    asked,
    compare: (a, b) => compare(a, b),
    satisfies: (version, range) => satisfies(version, range),
    versions(name) {
      asked.push(name)
      return Object.keys(byName.get(name) ?? {})
    },
    constraints(name, version) {
      asked.push(`${name} ${version}`)
      return byName.get(name)?.[version] ?? []
    },
  }
}

/** Whether a constraint holds in a map of names to versions, judged without the solver. */
function holds(constraint, chosen, { satisfies } = emver) {
  const has = ({ name, range = '*' }) => chosen.has(name) && satisfies(chosen.get(name), range)
  if (constraint.unusable) return false
  if (constraint.anyOf) return constraint.anyOf.some(has)
  if (constraint.conflictsWith) return !constraint.conflictsWith.every(has)
  return has(constraint) || (Boolean(constraint.optional) && !chosen.has(constraint.name))
}

export function isValid(packages, wanted, chosen, scheme) {
  const constraints = [...wanted, ...[...chosen].flatMap(([name, version]) => packages[name][version])]
  return constraints.every((constraint) => holds(constraint, chosen, scheme))
}

/** Packages `p0`, `p1`… with the versions `1.0.0`, `2.0.0`… */
export function grid(packages, versions, constraintsOf) {
  const tabulate = (length, entryOf) =>
    Object.fromEntries(Array.from({ length }, (_, index) => entryOf(index)))
  return tabulate(packages, (p) => [
    `p${p}`,
    tabulate(versions, (v) => [`${v + 1}.0.0`, constraintsOf(p, v + 1)]),
  ])
}

export const chosenBy = (plan, installed = []) =>
  new Map([...installed, ...plan.map(({ name, version }) => [name, version])])
