import { createMpmClient } from '@registry/mpm'
import { ResolutionError } from '@registry/resolve'
import * as fc from 'fast-check'
import semver from 'semver'
import { describe, expect, it } from 'vitest'
import { connect } from '../../../tests/support/connect.js'
import { packageOf, repositoryOf } from '../../../tests/support/mpm.js'

const instance = { Arch: '1.8.9', Platform: 'Lin64', Side: 'Client' }

const build = (ID, Version = '1.0.0', ...fields) => packageOf(Object.assign({ ID, Version }, ...fields))
const needs = (Name, Version = '*', Side?) => ({ Dependencies: { Packages: [{ Name, Version, Side }] } })
const uses = (Name, Version = '*') => ({ Dependencies: { Interfaces: [{ Name, Version }] } })
const provides = (Name, Version = '1.0.0') => ({ Interfaces: [{ Name, Version }] })
const conflicts = (Condition) => ({ Conflicts: [{ Condition }] })

async function stocked(builds) {
  const repository = repositoryOf()
  for (const record of builds) await repository.client.publish(record)
  return repository
}

async function planOf(builds, names, options = {}) {
  const { client } = await stocked(builds)
  const plan = await client.plan(
    names.map((name) => ({ name })),
    { instance, ...options },
  )
  return plan.map(({ ID, Version }) => `${ID} ${Version}`)
}

describe('compatibility', () => {
  it.each(['highest', 'lowest'])(
    'takes the most specific suitable build of the %s version',
    async (prefer) => {
      const unsuitable = [{ Arch: '1.7.10' }, { Platform: 'Win' }, { Platform: 'Lin32' }, { Side: 'Server' }]
      const suitable = [{}, { Platform: 'Lin64' }, { Side: 'Client' }, { Side: 'Client', Platform: 'Lin' }]
      const { client } = await stocked([
        ...unsuitable.flatMap((fields) => [build('a', '0.1.0', fields), build('a', '9.0.0', fields)]),
        ...suitable.flatMap((fields) => [build('a', '1.0.0', fields), build('a', '2.0.0', fields)]),
      ])
      expect(await client.plan([{ name: 'a' }], { instance, prefer })).toMatchObject([
        { Version: prefer === 'lowest' ? '1.0.0' : '2.0.0', Side: 'Client', Platform: 'Lin' },
      ])
    },
  )

  it('skips a dependency for the other side, and explains one that exists only there', async () => {
    const b = build('b', '1.0.0', { Side: 'Server' })
    expect(await planOf([build('a', '1.0.0', needs('b', '*', 'Server')), b], ['a'])).toEqual(['a 1.0.0'])
    await expect(planOf([build('a', '1.0.0', needs('b')), b], ['a'])).rejects.toThrow(
      'b 1.0.0 for Server does not suit 1.8.9/Lin64/Client',
    )
  })
})

describe('packages', () => {
  const libraries = ['1.0.0', '1.5.0', '2.0.0'].map((version) => build('lib', version))

  it('reconciles two ranges, or says who needs which', async () => {
    const a = build('a', '1.0.0', needs('lib', '^1.0.0'))
    expect(await planOf([a, build('b', '1.0.0', needs('lib', '>=1.2')), ...libraries], ['a', 'b'])).toEqual([
      'lib 1.5.0',
      'a 1.0.0',
      'b 1.0.0',
    ])
    await expect(
      planOf([a, build('b', '1.0.0', needs('lib', '2.x')), ...libraries], ['a', 'b']),
    ).rejects.toThrow(/a 1.0.0 needs lib \^1.0.0.*b 1.0.0 needs lib 2.x/s)
  })

  it('keeps what is installed, even if it has been deleted, and offers nothing yanked', async () => {
    const { client } = await stocked([build('a', '1.0.0', needs('lib')), ...libraries])
    await client.yank('lib', '2.0.0')
    await client.delete(libraries[0])
    expect(await client.plan([{ name: 'a' }], { instance })).toMatchObject([
      { Version: '1.5.0' },
      { ID: 'a' },
    ])
    expect(await client.plan([{ name: 'a' }], { instance, installed: [libraries[0]] })).toMatchObject([
      { ID: 'a' },
    ])
  })

  it('costs only an empty sync the second time', async () => {
    const { client, requests } = await stocked([build('a', '1.0.0', needs('lib')), ...libraries])
    await client.plan([{ name: 'a' }], { instance })
    requests.length = 0
    await client.plan([{ name: 'a' }], { instance })
    expect(requests).toEqual([expect.stringContaining('/packages?After=')])
  })

  it('refuses a malformed range, and an arch that the client does not cover', async () => {
    const client = createMpmClient({ ...connect(repositoryOf().handler), arch: '1.8.9' })
    await expect(client.plan([{ name: 'a', range: 'new' }], { instance })).rejects.toThrow('The range of a')
    await expect(client.plan([], { instance: { Arch: '1.7.10' } })).rejects.toThrow('covers 1.8.9')
  })
})

describe('interfaces', () => {
  const mod = build('mod', '1.0.0', uses('Forge', '^1.0.0'))
  const forge = [
    build('forge', '5.0.0', provides('Forge')),
    build('forge', '6.0.0', provides('Forge', '2.0.0')),
  ]
  const fork = build('fork', '1.0.0', provides('Forge', '1.1.0'))

  it('adds the only provider, at a version whose interface is in range', async () => {
    const forServers = { ...fork, Side: 'Server' }
    expect(await planOf([mod, ...forge, forServers], ['mod'])).toEqual(['forge 5.0.0', 'mod 1.0.0'])
  })

  it('names the candidates if there are several, unless one is there anyway', async () => {
    const builds = [mod, ...forge, fork]
    await expect(planOf(builds, ['mod'])).rejects.toThrow(
      'add one of its providers to the request: forge, fork.',
    )
    expect(await planOf(builds, ['mod', 'fork'])).toEqual(['fork 1.0.0', 'mod 1.0.0'])
    expect(await planOf(builds, ['mod'], { installed: [fork] })).toEqual(['mod 1.0.0'])
  })

  it('says so if there is none', async () => {
    await expect(planOf([mod, forge[1]], ['mod'])).rejects.toThrow(
      'mod 1.0.0 needs the interface Forge ^1.0.0',
    )
  })
})

describe('conflicts', () => {
  it('are avoided by another version, and never set a package against itself', async () => {
    const exclusive = build('a', '1.0.0', provides('Loader'), conflicts({ Interface: 'Loader' }))
    const builds = [exclusive, build('b'), build('b', '2.0.0', provides('Loader'))]
    expect(await planOf(builds, ['a', 'b'])).toEqual(['a 1.0.0', 'b 1.0.0'])
  })

  it('that would take too long to check make the build unusable', async () => {
    const And = Array.from({ length: 40 }, (_, n) => ({ Or: [{ Package: `x${n}` }, { Package: `y${n}` }] }))
    await expect(planOf([build('a', '1.0.0', conflicts({ And }))], ['a'])).rejects.toThrow(
      'over 1000 combinations',
    )
  })
})

it('finds a valid plan exactly when brute force does', async () => {
  const ids = ['a', 'b', 'c']
  const [id, range] = [fc.constantFrom(...ids), fc.constantFrom('*', '1.x', '2.x')]
  const leaf = fc.oneof(fc.record({ Package: id }), fc.record({ Interface: id }))
  const parts = fc.array(leaf, { maxLength: 2 })
  const condition = fc.tuple(leaf, parts, parts).map(([first, And, Or]) => ({ ...first, And, Or }))
  const some = (item) => fc.array(item, { maxLength: 1 })
  const dependency = fc.record({ Name: id, Version: range })
  const fields = fc.record({
    Side: fc.constantFrom('Universal', 'Universal', 'Client', 'Server'),
    Dependencies: fc.record({ Packages: some(dependency), Interfaces: some(dependency) }),
    Conflicts: some(fc.record({ Condition: condition })),
  })

  // Each package provides the interface of its own name, so no choice is left to the user.
  const holds = (test, others) =>
    [test.Package, test.Interface].every((name) => !name || others.includes(name)) &&
    (test.And ?? []).every((part) => holds(part, others)) &&
    (!test.Or?.length || test.Or.some((part) => holds(part, others)))
  const isValid = (plan) =>
    plan.some(({ ID }) => ID === 'a') &&
    plan.every(({ ID, Side, Dependencies, Conflicts }) => {
      const others = plan.map((other) => other.ID).filter((other) => other !== ID)
      const isMet = ({ Name, Version }) =>
        plan.some((other) => other.ID === Name && semver.satisfies(other.Version, Version))
      return (
        Side !== 'Server' &&
        [...Dependencies.Packages, ...Dependencies.Interfaces].every(isMet) &&
        !Conflicts.some(({ Condition }) => holds(Condition, others))
      )
    })

  const outcomes = new Set()
  const property = fc.asyncProperty(fc.array(fields, { minLength: 6, maxLength: 6 }), async (all) => {
    const builds = all.map((own, n) => {
      const [ID, Version] = [ids[n >> 1], `${(n % 2) + 1}.0.0`]
      return build(ID, Version, provides(ID, Version), own)
    })
    const selections = ids.reduce(
      (plans, name) =>
        plans.flatMap((plan) => [
          plan,
          ...builds.filter(({ ID }) => ID === name).map((one) => [...plan, one]),
        ]),
      [[]],
    )
    const outcome = await (await stocked(builds)).client
      .plan([{ name: 'a' }], { instance })
      .catch((error) => error)
    outcomes.add(selections.some(isValid))
    if (selections.some(isValid)) expect(isValid(outcome)).toBe(true)
    else expect(outcome).toBeInstanceOf(ResolutionError)
  })
  await fc.assert(property)
  expect(outcomes.size).toBe(2)
})
