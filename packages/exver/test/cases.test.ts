import { expect, it } from 'vitest'
import * as exver from '../src/index.js'

const MAX = Number.MAX_SAFE_INTEGER

it('orders by the numbers, the prerelease and then the revision', () => {
  const ascending = [
    '1-2:0',
    '1-10:0',
    '1-a:0',
    '1-a.1:0',
    '1-b:9',
    '1:0-rc',
    '1:0',
    '1:0.1',
    '1.0.0.1:0',
    '1.10:0',
  ]
  expect(ascending.toReversed().sort(exver.compare)).toEqual(ascending)
})

it.each([
  ['1.2', '>=1.2:0 <2:0'],
  ['^0', '>=0:0 <1:0'],
  ['~1', '>=1:0 <1.1:0'],
  ['~0.2.3', '>=0.2.3:0 <0.2.4:0'],
  ['^#a:1.2-beta:3', '>=#a:1.2-beta:3 <#a:2-beta:0'],
  ['=1 || =2 && =3', '(=1:0 || =2:0) =3:0'],
  ['!(=1 >=25.05)', '!=1:0 || (!>=25.5:0)'],
  ['\t* && #\n', '#'],
  [`^${MAX}`, `>=${MAX}:0`],
])('shows %j as %s', (input, shown) => expect(exver.formatRange(input)).toBe(shown))

it.each([
  ['>1:0-rc <1:0-rc.0', '!'],
  ['<0-0:0-0', '!'],
  ['<2 || >=2', '#'],
  ['<2 || !<2', '*'],
  ['>=1 >=#a:1', '!'],
  ['<2 || >2', '(#) !=2:0'],
])('simplifies %s to %s', (input, shown) => expect(exver.formatRange(exver.simplify(input))).toBe(shown))

it.each([
  [exver.parseVersion, '1.2.3', 5],
  [exver.parseVersion, '1..2:0', 2],
  [exver.parseVersion, '1.2.3.:0', 6],
  [exver.parseVersion, '1-beta.01:0', 7],
  [exver.parseVersion, '#Knots:1:0', 1],
  [exver.parseVersion, `1:${MAX + 1}`, 2],
  [exver.parseVersion, `1.2.3.${MAX + 1}:0`, 6],
  [exver.parseBareVersion, '0.4.0:0', 5],
  [exver.fromEmver, '1.2.3.4.5', 7],
  [exver.parseRange, '', 0],
  [exver.parseRange, '>=1, <2', 3],
  [exver.parseRange, '1 || 2 3', 7],
  [exver.parseRange, '(1', 2],
  [exver.parseRange, '!('.repeat(100), 130],
])('%o refuses %j at %i', (parse, input, position) => {
  expect(() => parse(input)).toThrow(expect.objectContaining({ name: 'ExverSyntaxError', position }))
})

it('reads, shows and simplifies a very long chain', () => {
  const chain = Array.from({ length: 10_000 }, (_, n) => `=${n}`).join(' || ')
  expect(exver.simplify(exver.formatRange(chain)).ranges).toHaveLength(10_000)
})

it.each([
  ['#a:1.2.3:4', 'major', '#a:2.0.0:0'],
  ['1:4', 'patch', '1.0.1:0'],
  ['1.2.3:4.1', 'revision', '1.2.3:5.0'],
  ['1.3.0-rc.1:4', 'minor', '1.3.0:0'],
  ['1.3.1-rc.1:4', 'minor', '1.4.0:0'],
  ['1:4-beta', 'revision', '1:4'],
])('increments %s by its %s to %s', (version, part, next) => {
  expect(exver.formatVersion(exver.increment(version, part))).toBe(next)
})

it('converts Emver, and knows what the SDK cannot read', () => {
  expect(exver.formatVersion(exver.fromEmver('1.2'))).toBe('1.2.0:0')
  expect(exver.formatVersion(exver.fromEmver({ major: 1, minor: 2, patch: 3, revision: 4 }))).toBe('1.2.3:4')
  expect(['1-rc.1:0', '1-rc1:0', '1:0-a-b'].map(exver.isSdkReadable)).toEqual([true, false, false])
})

const WRONG = [
  1.2,
  undefined,
  null,
  {},
  ['1:0'],
  { ...exver.parseVersion('1:0'), flavor: 7 },
  { kind: 'not' },
]

it.each([
  ['a', (value) => exver.compare(value, '1:0')],
  ['b', (value) => exver.compareTotal('1:0', value)],
  ['version', (value) => exver.satisfies(value, '*')],
  ['version', (value) => exver.formatBareVersion(value)],
  ['version', (value) => exver.fromEmver(value)],
  ['part', (value) => exver.increment('1:0', value)],
  ['versions[]', (value) => exver.maxSatisfying([value], '*')],
  ['range', (value) => exver.satisfies('1:0', value)],
  ['ranges[1]', (value) => exver.intersect('*', value)],
  ['outer', (value) => exver.isSubset('*', value)],
])('refuses a wrong %s by name', (name, call) => {
  for (const value of WRONG) expect(() => call(value)).toThrow(`"${name}" must be`)
})

it.each([exver.tryParseVersion, exver.tryParseBareVersion, exver.tryParseRange])(
  '%o gives nothing for a wrong value',
  (parse) => {
    for (const value of [...WRONG, 'x']) expect(parse(value)).toBeUndefined()
  },
)
