import * as exver from '@registry/exver'
import { ExtendedVersion, VersionRange } from '@start9labs/start-sdk'
import { createRandom } from '../support/measure.js'
import { bundleSize, distinct, race } from '../support/race.js'
import type { Result } from '../support/report.js'

const COUNT = 5000

const random = createRandom()
const flavor = (): string => (random(8) ? '' : '#knots:')
const version = (): string => `${flavor()}${1 + random(30)}.${random(20)}.${random(20)}:${random(10)}`

/** Forms that both libraries read alike. */
const RANGES = [
  () => `^${version()}`,
  () => `~${version()}`,
  () => `>=${version()}`,
  () => `>=${version()} <${version()}`,
  () => `(>=${version()} && <${version()}) || >=${version()}`,
]

export async function* measureExver(): AsyncGenerator<Result> {
  const versions = distinct(COUNT, version)
  const ranges = distinct(COUNT, () => (RANGES[random(RANGES.length)] as () => string)())
  const verdicts = (satisfies: (version: string, range: string) => boolean) => () =>
    versions.map((version, index) => satisfies(version, ranges[index] as string))
  const { ours, sdk } = await race({
    ours: verdicts(exver.satisfies),
    sdk: verdicts((version, range) => ExtendedVersion.parse(version).satisfies(VersionRange.parse(range))),
  })
  const name = "Exver's `satisfies` on text, 5,000 distinct versions and ranges"
  yield { name, figure: ours, unit: 'ms', peer: { name: 'start-sdk', figure: sdk }, speedAtLeast: 20 }
  const alone = await bundleSize("export { satisfies } from '@registry/exver'")
  yield { name: "Exver's `satisfies` alone, minified and gzipped", figure: alone, unit: 'kB' }
}
