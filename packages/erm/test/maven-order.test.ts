import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { compareVersions } from '../src/index.js'

/** From Debian's libmaven3-core-java. Other versions of Maven differ in a few odd cases. */
const JAR = '/usr/share/java/maven3-artifact-3.8.7.jar'
const hasMaven = existsSync(JAR) && !spawnSync('java', ['-version']).error

const piece = fc.oneof(
  fc.constantFrom('.', '.', '-', '-', '+', '_'),
  fc.constantFrom('0', '0', '00', '1', '2', '10', '2147483648', '99999999999999999999'),
  fc.constantFrom(
    ...'a b m alpha BETA milestone RC cr snapshot ga Final release sp x constructor'.split(' '),
  ),
)
const text = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''))
/** With a common beginning, so that their ends decide. */
const pair = fc
  .tuple(fc.constantFrom('1', '1.0', '0', 'r'), text, text, text)
  .map(([first, common, a, b]) => [first + common + a, first + common + b])
const nearPair = fc.tuple(text, text).map((ends) => ends.map((end) => `1${end}`))

test.skipIf(!hasMaven)("versions compare as in Maven's own ComparableVersion", () => {
  // Java starts once for all of them. The class prints how each argument stands to the next.
  const versions = fc.sample(fc.oneof(pair, nearPair), 10_000).flat()
  const output = execFileSync(
    'java',
    ['-cp', JAR, 'org.apache.maven.artifact.versioning.ComparableVersion', ...versions],
    {
      encoding: 'utf8',
      maxBuffer: 1 << 26,
    },
  )
  const verdicts = [...output.matchAll(/^ +(\S+) (<|==|>) (\S+)\r?$/gm)]
  expect(verdicts).toHaveLength(versions.length - 1)
  const differing = verdicts.filter(([, a, sign, b]) => ['<', '==', '>'][compareVersions(a, b) + 1] !== sign)
  expect(differing.slice(0, 10).map(([line]) => line)).toEqual([])
})
