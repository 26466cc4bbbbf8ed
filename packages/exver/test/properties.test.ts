import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import * as exver from '../src/index.js'
import { rangesOf, versionsOf } from './arbitraries.js'

const flavors = ['', '', '#a:', '#b:']
const upstreams = ['0', '0-0', '0.1', '1', '1.0', '1-rc', '1.1', '2']
const version = versionsOf({
  flavors,
  upstreams,
  downstreams: [':0', ':0-0', ':0-rc', ':0-rc.0', ':1', ':1.0'],
})
const range = rangesOf(version, ['*', '(!)', '#', '#a'])

// Every bound that those ranges can have, with a version in each gap between two, and a flavour that none names.
const universe = ['', '#a:', '#b:', '#c:'].flatMap((flavor) =>
  [
    '0-0',
    '0',
    '0.1-0',
    '0.1',
    '0.1.1',
    '0.2',
    '1-0',
    '1-rc',
    '1',
    '1.1-rc',
    '1.1',
    '1.2',
    '2-rc',
    '2',
    '2.1',
    '3',
  ].flatMap((upstream) =>
    ['0-0', '0-1', '0-rc', '0-rc.0', '0-rc.1', '0', '0.1', '1', '2'].map((downstream) =>
      exver.parseVersion(`${flavor}${upstream}:${downstream}`),
    ),
  ),
)

/** The members of the universe, as the bits of a number. */
function members(text) {
  const parsed = exver.parseRange(text)
  return BigInt(`0b${universe.map((candidate) => Number(exver.satisfies(candidate, parsed))).join('')}`)
}
const ALL = members('*')

const holds = (...parts) => fc.assert(fc.property(...parts))

it('orders versions totally, and within a flavour only for compare', () =>
  holds(version, version, version, (a, b, c) => {
    const sign = exver.compareTotal(a, b)
    expect(sign + exver.compareTotal(b, a)).toBe(0)
    expect(sign === 0).toBe(exver.versionKey(a) === exver.versionKey(b))
    if (sign <= 0 && exver.compareTotal(b, c) <= 0) expect(exver.compareTotal(a, c)).toBeLessThan(1)
    const within = exver.parseVersion(a).flavor === exver.parseVersion(b).flavor ? sign : undefined
    expect([exver.compare(a, b), exver.rcompare(b, a)]).toEqual([within, within])
    const tests = { '>': exver.gt, '>=': exver.gte, '<': exver.lt, '<=': exver.lte, '=': exver.eq }
    for (const [operator, test] of Object.entries(tests))
      expect(test(a, b)).toBe(exver.satisfies(a, operator + b))
  }))

it('keeps every operation true to satisfies', () =>
  holds(range, range, (a, b) => {
    const [inA, inB] = [members(a), members(b)]
    expect(members(exver.intersect(a, b))).toBe(inA & inB)
    expect(members(exver.union(a, b))).toBe(inA | inB)
    expect(members(exver.complement(a))).toBe(ALL ^ inA)
    expect(members(exver.simplify(a))).toBe(inA)
    expect(members(`!(${a})`)).toBe(ALL ^ inA)
    expect(exver.isEmpty(a)).toBe(inA === 0n)
    expect(exver.isSubset(a, b)).toBe((inA & inB) === inA)
  }))

it('simplifies equal sets to one value', () =>
  holds(range, range, (a, b) => {
    const split = exver.union(exver.intersect(a, b), exver.intersect(a, exver.complement(b)))
    expect(split).toEqual(exver.simplify(a))
  }))

it('reads what it prints', () =>
  holds(range, (text) => {
    for (const parsed of [exver.parseRange(text), exver.simplify(text), exver.complement(text)])
      expect(exver.simplify(exver.formatRange(parsed))).toEqual(exver.simplify(parsed))
  }))

it('picks what brute force picks', () =>
  holds(fc.array(version), range, (versions, text) => {
    const sorted = versions.filter((each) => exver.satisfies(each, text)).sort(exver.compareTotal)
    expect(exver.minSatisfying(versions, text)).toBe(sorted[0])
    expect(exver.maxSatisfying(versions, text)).toBe(sorted.find((each) => exver.eq(each, sorted.at(-1))))
  }))

it('answers damaged text with a range or a syntax error', () =>
  holds(range, fc.nat(), fc.string({ maxLength: 3 }), (text, at, junk) => {
    const cut = at % text.length
    const parsed = exver.tryParseRange(text.slice(0, cut) + junk + text.slice(cut + 1))
    if (parsed) expect(members(exver.formatRange(parsed))).toBe(members(parsed))
  }))
