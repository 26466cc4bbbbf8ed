import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import * as emver from './index.js'

const MAX = Number.MAX_SAFE_INTEGER
const version = fc
  .array(fc.constantFrom(0, 0, 1, 2), { minLength: 1, maxLength: 4 })
  .map((parts) => parts.join('.'))
const atom = fc.oneof(
  { weight: 8, arbitrary: fc.tuple(fc.constantFrom('', '=', '!=', '<', '<=', '>', '>=', '^', '~'), version) },
  { weight: 1, arbitrary: fc.tuple(version, fc.constant(' - '), version) },
  { weight: 1, arbitrary: fc.constantFrom(['*'], ['!'], ['1.x'], ['0.1.x']) },
)
const { range } = fc.letrec((tie) => ({
  range: fc.oneof(
    { maxDepth: 3 },
    atom.map((parts) => parts.join('')),
    fc.tuple(tie('range'), fc.constantFrom(' ', ' || '), tie('range')).map((parts) => `(${parts.join('')})`),
  ),
}))

// Bounds use the numbers 0 to 3, so these versions meet every interval that a range can describe.
const universe = Array.from({ length: 5 ** 4 }, (_, n) =>
  emver.parseVersion([...n.toString(5).padStart(4, '0')].join('.')),
)
const members = (text) => {
  const parsed = emver.parseRange(text)
  return universe.map((candidate) => emver.satisfies(candidate, parsed))
}
const holds = (...parts) => fc.assert(fc.property(...parts), { numRuns: 300 })

describe('properties', () => {
  it('orders versions totally', () =>
    holds(version, version, version, (a, b, c) => {
      expect(emver.compare(a, b) + emver.compare(b, a)).toBe(0)
      expect(emver.compare(a, b) === 0).toBe(emver.formatVersion(a) === emver.formatVersion(b))
      if (emver.compare(a, b) <= 0 && emver.compare(b, c) <= 0) expect(emver.compare(a, c)).toBeLessThan(1)
    }))

  it('reads what it prints', () => {
    holds(fc.array(fc.maxSafeNat(), { minLength: 1, maxLength: 4 }), (parts) => {
      const parsed = emver.parseVersion(parts.join('.'))
      expect(emver.parseVersion(emver.formatVersion(parsed))).toEqual(parsed)
    })
    holds(range, (text) => {
      for (const parsed of [emver.parseRange(text), emver.complement(text)]) {
        expect(emver.parseRange(emver.formatRange(parsed))).toEqual(parsed)
      }
    })
  })

  it('keeps every operation true to satisfies', () =>
    holds(range, range, (a, b) => {
      const [inA, inB] = [members(a), members(b)]
      expect(members(emver.intersect(a, b))).toEqual(inA.map((is, n) => is && inB[n]))
      expect(members(emver.union(a, b))).toEqual(inA.map((is, n) => is || inB[n]))
      expect(members(emver.complement(a))).toEqual(inA.map((is) => !is))
      expect(members(emver.simplify(a))).toEqual(inA)
      expect(emver.isEmpty(a)).toBe(!inA.includes(true))
      expect(emver.isSubset(a, b)).toBe(inA.every((is, n) => !is || inB[n]))
    }))

  it('simplifies equal sets to one value', () =>
    holds(range, range, (a, b) => {
      const split = emver.union(emver.intersect(a, b), emver.intersect(a, emver.complement(b)))
      expect(split).toEqual(emver.simplify(a))
    }))

  it('picks what brute force picks', () =>
    holds(fc.array(version), range, (versions, text) => {
      const sorted = versions.filter((v) => emver.satisfies(v, text)).sort(emver.compare)
      expect(emver.minSatisfying(versions, text)).toBe(sorted[0])
      expect(emver.maxSatisfying(versions, text)).toBe(sorted.find((v) => !emver.compare(v, sorted.at(-1))))
    }))

  it('answers damaged text with a range or a syntax error', () =>
    holds(range, fc.nat(), fc.string({ maxLength: 3 }), (text, at, junk) => {
      const cut = at % text.length
      const parsed = emver.tryParseRange(text.slice(0, cut) + junk + text.slice(cut + 1))
      if (parsed) expect(emver.parseRange(emver.formatRange(parsed))).toEqual(parsed)
    }))
})

it.each([
  ['>1.0.0 <1.0.0.1', '!'],
  ['<0', '!'],
  [`>1.0.0.${MAX} <1.0.1`, '!'],
  [`>${MAX}.${MAX}.${MAX}.${MAX}`, '!'],
  ['<=1.0.0 || >=1.0.0.1', '*'],
  ['<2 || >2', '!=2.0.0'],
  ['>1 <=3 !=2 !=5', '>1.0.0 <=3.0.0 !=2.0.0'],
  ['>=2 <2.0.0.1', '=2.0.0'],
])('simplifies %s to %s', (input, shown) => expect(emver.formatRange(emver.simplify(input))).toBe(shown))
