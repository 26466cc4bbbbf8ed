import assert from 'node:assert/strict'
import { compare, satisfies } from '@registry/emver'
import { type Dependency, resolve } from '@registry/resolve'
import { createRandom, interleave, timed } from '../support/measure.js'
import type { Result } from '../support/report.js'

const PACKAGES = 1000
const VERSIONS = Array.from({ length: 20 }, (_, index) => `${index + 1}.0.0`)

/**
 * Each version needs the next package and two more of the fifty after it, in ranges of ten versions. One
 * version of each package is part of a hidden solution. The others' ranges are random, so most conflict.
 */
function createUniverse(): Map<string, Map<string, Dependency<string>[]>> {
  const random = createRandom()
  const hidden = Array.from({ length: PACKAGES }, () => 1 + random(20))
  function needsOf(index: number, major: number): Dependency<string>[] {
    const others = new Set([index + 1, index + 2 + random(50), index + 2 + random(50)])
    return [...others]
      .filter((other) => other < PACKAGES)
      .map((other) => {
        const lowest =
          major === hidden[index] ? Math.max((hidden[other] as number) - random(10), 1) : 1 + random(11)
        return { name: `p${other}`, range: `>=${lowest} <${lowest + 10}` }
      })
  }
  return new Map(
    hidden.map((_, index) => [
      `p${index}`,
      new Map(VERSIONS.map((version, at) => [version, needsOf(index, at + 1)])),
    ]),
  )
}

/** Each version of `a` pins its own `b`, and the request pins the oldest `b`. */
async function measurePins(count: number): Promise<Result> {
  const versions = Array.from({ length: count }, (_, index) => `${index + 1}.0.0`)
  const constraints = (name: string, version: string): Dependency<string>[] =>
    name === 'a' ? [{ name: 'b', range: `=${version}` }] : []
  const wanted = [{ name: 'a' }, { name: 'b', range: '=1.0.0' }]
  const solve = () => resolve(wanted, { versions: () => versions, constraints, compare, satisfies })
  assert.deepEqual(await solve(), [
    { name: 'b', version: '1.0.0' },
    { name: 'a', version: '1.0.0' },
  ])
  const { ours } = await interleave(5, { ours: () => timed(solve) })
  const name = `Resolving ${count.toLocaleString('en')} versions that each pin their own, down to the oldest`
  return { name, figure: ours, unit: 'ms', under: 1000 }
}

export async function* measureResolve(): AsyncGenerator<Result> {
  const universe = createUniverse()
  const constraints = (name: string, version: string): Dependency<string>[] =>
    universe.get(name)?.get(version) ?? []
  const solve = () => resolve([{ name: 'p0' }], { versions: () => VERSIONS, constraints, compare, satisfies })

  const plan = new Map((await solve()).map(({ name, version }) => [name, version]))
  assert.equal(plan.size, PACKAGES)
  for (const [name, version] of plan) {
    for (const need of constraints(name, version))
      assert.ok(satisfies(plan.get(need.name) ?? '', need.range ?? '*'))
  }
  const { ours } = await interleave(5, { ours: () => timed(solve) })
  yield {
    name: 'Resolving 1,000 packages of 20 versions, with conflicts',
    figure: ours,
    unit: 'ms',
    under: 1000,
  }
  yield await measurePins(10_000)
  yield await measurePins(100_000)
}
