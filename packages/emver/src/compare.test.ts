import { expect, it } from 'vitest'
import * as emver from './index.js'

it.each([
  ['1.9', '1.10', -1],
  ['1.2', '1.2.0.0', 0],
  ['1.2.0.1', '1.2', 1],
])('compares %s with %s', (a, b, sign) => {
  const answers = [emver.gt, emver.gte, emver.lt, emver.lte, emver.eq].map((test) => test(a, b))
  expect(answers).toEqual([sign > 0, sign >= 0, sign < 0, sign <= 0, sign === 0])
  expect([emver.compare(a, b), emver.rcompare(b, a)]).toEqual([sign, sign])
})

it('increments each number, but not past the limit', () => {
  const next = ['major', 'minor', 'patch', 'revision'].map((part) => emver.increment('1.2.3.4', part))
  expect(next.map(emver.formatVersion)).toEqual(['2.0.0', '1.3.0', '1.2.4', '1.2.3.5'])
  expect(() => emver.increment(`1.${Number.MAX_SAFE_INTEGER}`, 'minor')).toThrow(RangeError)
})

it('matches alike however often a range recurs, and whatever is done to a parsed one', () => {
  for (let n = 0; n < 20_000; n++) {
    const major = n % 2 ? n : 1
    if (emver.satisfies(`${n % 3}.5`, `^${major}.1`) !== (n % 3 === major)) expect.fail(`Round ${n}`)
    emver.parseRange('^1.1').ranges.length = 0
  }
})

const parsed = emver.parseVersion('1')
const WRONG = [1.2, undefined, null, {}, ['1'], { ...parsed, minor: -1 }, { ...parsed, patch: '1' }]
const WRONG_RANGES = [
  { kind: 'all', ranges: ['*'] },
  { kind: 'comparison', operator: '^', version: parsed },
  parsed,
]

it.each([
  ['a', (value) => emver.compare(value, '1.0')],
  ['b', (value) => emver.rcompare('1.0', value)],
  ['a', (value) => emver.gt(value, '1.0')],
  ['version', (value) => emver.satisfies(value, '*')],
  ['version', (value) => emver.formatVersion(value)],
  ['version', (value) => emver.increment(value, 'major')],
  ['part', (value) => emver.increment('1', value)],
  ['versions[]', (value) => emver.maxSatisfying([value], '*')],
  ['range', (value) => emver.satisfies('1', value)],
  ['range', (value) => emver.formatRange(value)],
  ['ranges[1]', (value) => emver.union('*', value)],
  ['inner', (value) => emver.isSubset(value, '*')],
  ['outer', (value) => emver.isSubset('*', value)],
])('refuses a wrong %s by name, each time', (name, call) => {
  const values = /range|inner|outer/.test(name) ? [...WRONG, ...WRONG_RANGES] : WRONG
  for (const value of values.flatMap((value) => [value, value]))
    expect(() => call(value)).toThrow(`"${name}" must be`)
})

it('refuses what is no list or no limit', () => {
  expect(() => emver.minSatisfying('12', '*')).toThrow('"versions" must be a list')
  expect(() => emver.parseRange('*', { maxDepth: Number.NaN })).toThrow('"maxDepth" must be')
})

it('quietly gives nothing for a value of the wrong kind', () => {
  for (const value of WRONG)
    expect(emver.tryParseVersion(value) ?? emver.tryParseRange(value)).toBeUndefined()
  expect(emver.tryParseVersion(parsed)).toBe(parsed)
})
