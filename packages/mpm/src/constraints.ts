import type { Alternatives, Constraint, Selector } from '@registry/resolve'
import semver from 'semver'
import { type Instance, type PackageKey, pathOf } from './coordinates.js'
import type { Condition, Package } from './schemas.js'

/** The packages that suit the instance and provide an interface. */
export type FindProviders = (name: string) => Promise<Package[]>

/** Packages that make a condition hold when they are all there. */
type Combination = Selector<PackageKey>[]

/** Each `Or` inside an `And` multiplies a condition's combinations. */
const MAX_COMBINATIONS = 1000

/** What a package demands of an instance, in the solver's terms. */
export async function constraintsOf(
  record: Package,
  { Side }: Instance,
  findProviders: FindProviders,
): Promise<Constraint<PackageKey>[]> {
  const applies = (dependency: Pick<PackageKey, 'Side'>): boolean =>
    [Side, 'Universal'].includes(dependency.Side)
  const constraints: Constraint<PackageKey>[] = record.Dependencies.Packages.filter(applies).map(
    ({ Name, Version }) => ({ name: Name, range: Version }),
  )
  for (const { Name, Version } of record.Dependencies.Interfaces.filter(applies)) {
    constraints.push(needInterface(Name, Version, await findProviders(Name)))
  }
  for (const { Condition } of record.Conflicts) {
    const combinations = await combinationsOf(Condition, record.ID, findProviders)
    if (!combinations)
      return [{ unusable: `has a conflict with over ${MAX_COMBINATIONS} combinations to check` }]
    constraints.push(...combinations.map((conflictsWith) => ({ conflictsWith })))
  }
  return constraints
}

function needInterface(name: string, range: string, providers: Package[]): Alternatives<PackageKey> {
  const inRange = providers.filter(({ Interfaces }) =>
    Interfaces.some(({ Name, Version }) => Name === name && semver.satisfies(Version, range)),
  )
  return { label: `the interface ${name} ${range}`, anyOf: selectorsOf(inRange) }
}

/** One selector for each ID, which selects just these builds. */
function selectorsOf(builds: readonly PackageKey[]): Selector<PackageKey>[] {
  const paths = new Set(builds.map(pathOf))
  const where = (build: PackageKey): boolean => paths.has(pathOf(build))
  return [...new Set(builds.map(({ ID }) => ID))].map((name) => ({ name, where }))
}

/** Every way in which packages other than `owner` make a condition hold, or nothing if there are too many. */
async function combinationsOf(
  { Package, Interface, And = [], Or = [] }: Condition,
  owner: string,
  findProviders: FindProviders,
): Promise<Combination[] | undefined> {
  const eachAlone = (selectors: Selector<PackageKey>[]): Combination[] =>
    selectors.filter(({ name }) => name !== owner).map((selector) => [selector])
  const expand = (part: Condition): Promise<Combination[] | undefined> =>
    combinationsOf(part, owner, findProviders)

  const [all, any] = await Promise.all([Promise.all(And.map(expand)), Promise.all(Or.map(expand))])
  if (any.length > 0) all.push(any.every((part) => part !== undefined) ? any.flat() : undefined)
  if (Package) all.push(eachAlone([{ name: Package }]))
  if (Interface) all.push(eachAlone(selectorsOf(await findProviders(Interface))))

  let combinations: Combination[] = [[]]
  for (const part of all) {
    if (!part || part.length * combinations.length > MAX_COMBINATIONS) return undefined
    combinations = combinations.flatMap((start) => part.map((rest) => [...start, ...rest]))
  }
  return combinations
}
