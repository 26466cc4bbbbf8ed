import assert from 'node:assert/strict'
import { gzipSync } from 'node:zlib'
import * as emver from '@registry/emver'
import * as compareVersions from 'compare-versions'
import { build } from 'esbuild'
import semver from 'semver'
import { createRandom, interleave, timed } from '../support/measure.js'
import type { Result } from '../support/report.js'
import { ROOT } from '../support/session.js'

const ROUNDS = 15

const random = createRandom()
const version = (): string => `${1 + random(20)}.${random(50)}.${random(50)}`

/** The forms that all three libraries read alike. */
const RANGES = [
  () => `^${version()}`,
  () => `~${version()}`,
  () => `>=${version()}`,
  () => `>=${version()} <${version()}`,
  () => `^${version()} || ^${version()}`,
]

function distinct(count: number, make: () => string): string[] {
  const texts = new Set<string>()
  while (texts.size < count) texts.add(make())
  // As text comes from a file or a socket: flat, not the pieces that a template leaves.
  return JSON.parse(JSON.stringify([...texts]))
}

/** Times each contender, once it is shown that they all give the same answer. */
function race<Name extends string>(contenders: Record<Name, () => unknown>): Promise<Record<Name, number>> {
  const entries = Object.entries<() => unknown>(contenders)
  const [answer, ...others] = entries.map(([, work]) => work())
  for (const other of others) assert.deepEqual(other, answer)
  const timers = entries.map(([name, work]) => [name, () => timed(work)])
  return interleave(ROUNDS, Object.fromEntries(timers) as Record<Name, () => Promise<number>>)
}

export async function* measureEmver(): AsyncGenerator<Result> {
  const versions = distinct(20_000, version)
  const ranges = distinct(20_000, () => (RANGES[random(RANGES.length)] as () => string)())
  const verdicts = (satisfies: (version: string, range: string) => boolean) => () =>
    versions.map((version, index) => satisfies(version, ranges[index] as string))
  const matching = await race({
    ours: verdicts(emver.satisfies),
    'node-semver': verdicts(semver.satisfies),
    'compare-versions': verdicts(compareVersions.satisfies),
  })
  const against = <Peer extends string>(
    peer: Peer,
    figures: Record<Peer | 'ours', number>,
    speedAtLeast: number,
  ) =>
    ({ figure: figures.ours, unit: 'ms', peer: { name: peer, figure: figures[peer] }, speedAtLeast }) as const
  const name = '`satisfies`, 20,000 distinct versions and ranges'
  yield { name, ...against('node-semver', matching, 20) }
  yield { name, ...against('compare-versions', matching, 3) }

  const unsorted = versions.slice(0, 10_000)
  const sorting = await race({
    ours: () => unsorted.toSorted(emver.compare),
    'node-semver': () => unsorted.toSorted(semver.compare),
  })
  yield { name: 'Sorting 10,000 version strings', ...against('node-semver', sorting, 5) }

  const [offered, wanted] = [versions.slice(0, 1000), ranges.slice(0, 100)]
  const picking = await race({
    ours: () => wanted.map((range) => emver.maxSatisfying(offered, range) ?? null),
    'node-semver': () => wanted.map((range) => semver.maxSatisfying(offered, range)),
  })
  yield { name: '`maxSatisfying` over 1,000, for 100 ranges', ...against('node-semver', picking, 5) }

  const entryPoints = [`${ROOT}packages/emver/dist/index.js`]
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  const figure = gzipSync(outputFiles[0]?.contents ?? '').length / 1000
  yield { name: '`@registry/emver`, minified and gzipped', figure, unit: 'kB', under: 3 }
}
