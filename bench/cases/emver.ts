import * as emver from '@registry/emver'
import * as compareVersions from 'compare-versions'
import semver from 'semver'
import { createRandom } from '../support/measure.js'
import { bundleSize, distinct, race } from '../support/race.js'
import type { Result } from '../support/report.js'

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

export async function* measureEmver(): AsyncGenerator<Result> {
  const versions = distinct(20_000, version)
  const ranges = distinct(20_000, () => (RANGES[random(RANGES.length)] as () => string)())
  const verdicts = (satisfies: (version: string, range: string) => boolean, count: number) => () =>
    versions.map((version, index) => satisfies(version, ranges[index % count] as string))
  const matching = await race({
    ours: verdicts(emver.satisfies, 20_000),
    'node-semver': verdicts(semver.satisfies, 20_000),
    'compare-versions': verdicts(compareVersions.satisfies, 20_000),
  })
  const against = <Peer extends string>(
    peer: Peer,
    figures: Record<Peer | 'ours', number>,
    speedAtLeast: number,
  ) =>
    ({ figure: figures.ours, unit: 'ms', peer: { name: peer, figure: figures[peer] }, speedAtLeast }) as const
  const name = '`satisfies`, 20,000 distinct versions and ranges'
  yield { name, ...against('node-semver', matching, 30) }
  yield { name, ...against('compare-versions', matching, 3) }

  // node-semver keeps the last 1,000 ranges that it has parsed.
  const recurring = await race({
    ours: verdicts(emver.satisfies, 200),
    'node-semver': verdicts(semver.satisfies, 200),
  })
  yield {
    name: '`satisfies`, 20,000 versions and 200 recurring ranges',
    ...against('node-semver', recurring, 10),
  }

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

  const whole = await bundleSize("export * from '@registry/emver'")
  yield { name: '`@registry/emver`, minified and gzipped', figure: whole, unit: 'kB', under: 3.5 }
  const alone = await bundleSize("export { satisfies } from '@registry/emver'")
  yield { name: 'Its `satisfies` alone', figure: alone, unit: 'kB', under: 2 }
}
