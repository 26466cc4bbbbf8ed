import * as emver from '@registry/emver'
import * as fc from 'fast-check'
import semver from 'semver'
import { describe, expect, it } from 'vitest'
import { ResolutionError, resolve } from '../src/index.js'
import { chosenBy, isValid, providerOf } from './universe.js'

const NAMES = ['a', 'b', 'c', 'd', 'e']

describe.each([
  ['Emver', emver, ['1.0.0', '1.0.0.1', '1.10.0', '2.0.0'], ['=', '!=', '>=', '<', '^', '~']],
  ['semver', semver, ['1.0.0', '1.2.0', '1.10.0', '2.0.0'], ['=', '>', '>=', '<=', '^', '~']],
])('with %s', (_, scheme, versions, operators) => {
  const range = fc.constantFrom(...operators.flatMap((op) => versions.flatMap((v) => [op + v, '*'])))
  const selector = fc.record({ name: fc.constantFrom(...NAMES), range })
  const constraint = fc.oneof(
    { weight: 8, arbitrary: selector },
    { weight: 2, arbitrary: selector.map((selected) => ({ ...selected, optional: true })) },
    {
      weight: 3,
      arbitrary: fc.array(selector, { maxLength: 3 }).map((anyOf) => ({ anyOf, label: 'a part' })),
    },
    {
      weight: 2,
      arbitrary: fc.record({ conflictsWith: fc.array(selector, { minLength: 1, maxLength: 2 }) }),
    },
    { weight: 1, arbitrary: fc.constant({ unusable: 'is broken' }) },
  )
  const releases = fc.dictionary(fc.constantFrom(...versions), fc.array(constraint, { maxLength: 3 }))
  const problem = fc.record({
    packages: fc.record(Object.fromEntries(NAMES.map((name) => [name, releases]))),
    wanted: fc.array(constraint, { minLength: 1, maxLength: 2 }),
    prefer: fc.constantFrom('highest', 'lowest'),
    present: fc.subarray(NAMES, { maxLength: 2 }),
  })

  const installedOf = ({ packages, present }) =>
    new Map(
      present.flatMap((name) =>
        Object.keys(packages[name])
          .slice(0, 1)
          .map((v) => [name, v]),
      ),
    )

  const solve = ({ packages, wanted, prefer }, installed) =>
    resolve(wanted, providerOf(packages, scheme), { prefer, installed }).catch((error) => {
      expect(error).toBeInstanceOf(ResolutionError)
      expect(error.reasons).not.toEqual([])
    })

  function bruteForce({ packages, wanted }, installed = new Map()) {
    let plans = [[]]
    for (const name of NAMES) {
      const choices = Object.keys(packages[name]).map((version) => [[name, version]])
      if (!installed.has(name)) choices.push([])
      plans = plans.flatMap((plan) => choices.map((choice) => [...plan, ...choice]))
    }
    return plans.map((plan) => new Map(plan)).filter((chosen) => isValid(packages, wanted, chosen, scheme))
  }

  const forAll = (check) => fc.assert(fc.asyncProperty(problem, check), { numRuns: 150 })

  it('finds a valid plan exactly when there is one, and keeps what is installed if it can', () =>
    forAll(async (problem) => {
      const installed = installedOf(problem)
      const [plan, solutions] = [await solve(problem, installed), bruteForce(problem, installed)]
      expect(plan !== undefined).toBe(solutions.length > 0)
      if (!plan) return
      expect(isValid(problem.packages, problem.wanted, chosenBy(plan, installed), scheme)).toBe(true)
      const keepsAll = (chosen) => [...installed].every(([name, version]) => chosen.get(name) === version)
      expect(keepsAll(chosenBy(plan, installed))).toBe(solutions.some(keepsAll))
    }))

  it('gives the requested package the best version of any plan, and adds nothing unasked', () =>
    forAll(async ({ packages, prefer }) => {
      const problem = { packages, prefer, wanted: [{ name: 'a' }] }
      const chosen = chosenBy((await solve(problem)) ?? [])
      const possible = bruteForce(problem).map((solution) => solution.get('a'))
      expect(chosen.get('a')).toBe(possible.sort(scheme.compare).at(prefer === 'lowest' ? 0 : -1))
      const reached = new Set(chosen.size > 0 ? ['a'] : [])
      for (const name of reached) {
        const needs = packages[name][chosen.get(name)].flatMap((c) => c.anyOf ?? (c.optional ? [] : c))
        for (const need of needs) if (chosen.has(need.name)) reached.add(need.name)
      }
      expect(new Set(chosen.keys())).toEqual(reached)
    }))

  it('gives the same plan in whatever order the input comes', () =>
    forAll(async (problem) => {
      const mirror = (value) => {
        if (Array.isArray(value)) return value.map(mirror).reverse()
        if (typeof value !== 'object') return value
        return Object.fromEntries(
          Object.entries(value)
            .map(([key, inner]) => [key, mirror(inner)])
            .reverse(),
        )
      }
      const installed = installedOf(problem)
      expect(await solve(mirror(problem), new Map([...installed].reverse()))).toEqual(
        await solve(problem, installed),
      )
    }))
})

// With this many versions and such narrow ranges, the solver runs out of patience and looks ahead.
it('finds the best plan among many versions that mostly fail', () => {
  const names = ['a', 'b', 'c']
  const scheme = { compare: (a, b) => a - b, satisfies: (version, range) => range.includes(` ${version} `) }
  const versions = Array.from({ length: 16 }, (_, index) => String(index))
  const range = fc.subarray(versions, { maxLength: 3 }).map((some) => ` ${some.join(' ')} `)
  const selector = fc.record({ name: fc.constantFrom(...names), range })
  const constraint = fc.oneof(
    { weight: 6, arbitrary: selector },
    { weight: 1, arbitrary: selector.map((selected) => ({ ...selected, optional: true })) },
    { weight: 1, arbitrary: fc.tuple(selector, selector).map((anyOf) => ({ anyOf, label: 'a part' })) },
    {
      weight: 1,
      arbitrary: fc.record({ conflictsWith: fc.array(selector, { minLength: 1, maxLength: 2 }) }),
    },
    { weight: 1, arbitrary: fc.constant({ unusable: 'is broken' }) },
  )
  const constraints = fc.array(constraint, { minLength: 1, maxLength: 2 })
  const releases = fc.record(Object.fromEntries(versions.map((version) => [version, constraints])))
  const universe = fc.record({ a: releases, b: releases, c: releases })
  const choices = (name) => [[], ...versions.map((version) => [[name, version]])]
  const plans = choices('a').flatMap((a) =>
    choices('b').flatMap((b) => choices('c').map((c) => new Map([...a, ...b, ...c]))),
  )
  return fc.assert(
    fc.asyncProperty(universe, fc.constantFrom('highest', 'lowest'), async (packages, prefer) => {
      const wanted = [{ name: 'a', range: ` ${versions.join(' ')} ` }]
      const possible = plans
        .filter((plan) => isValid(packages, wanted, plan, scheme))
        .map((plan) => plan.get('a'))
      const plan = await resolve(wanted, providerOf(packages, scheme), { prefer }).catch((error) => {
        expect(error).toBeInstanceOf(ResolutionError)
      })
      expect(chosenBy(plan ?? []).get('a')).toBe(possible.at(prefer === 'lowest' ? 0 : -1))
      if (plan) expect(isValid(packages, wanted, chosenBy(plan), scheme)).toBe(true)
    }),
  )
})
