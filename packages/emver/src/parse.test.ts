import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { corpusPath, hasCorpus } from '../../../tests/support/corpus.js'
import * as emver from './index.js'

const MAX = Number.MAX_SAFE_INTEGER

describe('versions', () => {
  it.each([
    ['7', '7.0.0'],
    ['25.05.0', '25.5.0'],
    ['4.5.6.0', '4.5.6'],
    ['4.5.6.7', '4.5.6.7'],
    [`${MAX}`, `${MAX}.0.0`],
  ])('shows %s as %s', (input, shown) => expect(emver.formatVersion(input)).toBe(shown))

  it.each([
    ['', 0],
    ['v4.5', 0],
    ['4.5.6-rc', 5],
    ['4.5.', 4],
    ['4.5.6.7.8', 7],
    ['4.x', 1],
    ['4.5 ', 3],
    [`4.${MAX + 1}`, 2],
  ])('refuses %j at position %i', (input, position) => {
    expect(() => emver.parseVersion(input)).toThrow(expect.objectContaining({ position, input }))
    expect(emver.tryParseVersion(input)).toBeUndefined()
  })
})

describe('ranges', () => {
  it.each([
    ['4.5', '=4.5.0'],
    [' >= 4.5\t<5 ', '>=4.5.0 <5.0.0'],
    ['^0.0.4.2', '>=0.0.4.2 <0.0.5'],
    ['^0', '=0.0.0'],
    ['~4', '>=4.0.0 <5.0.0'],
    ['~4.5.6', '>=4.5.6 <4.6.0'],
    ['~4.5.6.0', '>=4.5.6 <4.5.7'],
    ['4.5.6.x', '>=4.5.6 <4.5.7'],
    ['4 -5', '>=4.0.0 <=5.0.0'],
    ['4 5', '=4.0.0 =5.0.0'],
    ['>4 (<5||>6)', '>4.0.0 (<5.0.0 || >6.0.0)'],
    ['>4 *', '>4.0.0'],
    ['>4 || *', '*'],
    ['>4 || !', '>4.0.0'],
    ['>4 !', '!'],
    [`~4.${MAX}`, `>=4.${MAX}.0 <5.0.0`],
    [`^${MAX}`, `>=${MAX}.0.0`],
  ])('shows %j as %j', (input, shown) => expect(emver.formatRange(input)).toBe(shown))

  it.each([
    ['', 0],
    ['>4<5', 2],
    ['>4 && <5', 3],
    ['>4 | <5', 4],
    ['4.x.x', 3],
    ['4.5.6.7.x', 7],
    ['==4', 1],
    ['!(>4)', 1],
    ['(>4', 3],
    ['>4 ||', 5],
  ])('refuses %j at position %i', (input, position) => {
    expect(() => emver.parseRange(input)).toThrow(`at position ${position} of`)
    expect(emver.tryParseRange(input)).toBeUndefined()
  })

  it('limits nesting', () => {
    expect(() => emver.parseRange('('.repeat(1e6))).toThrow('fewer nested parentheses')
    expect(emver.tryParseRange('((1))', { maxDepth: 2 })).toBeDefined()
    expect(emver.tryParseRange('((1))', { maxDepth: 1 })).toBeUndefined()
  })
})

describe.skipIf(!hasCorpus)('emver-rs', () => {
  it('agrees on every vector that is not a quirk', () => {
    const vectors = readFileSync(corpusPath('start9/emver-vectors.jsonl'), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line))
      .filter((vector) => !vector.quirk)
    const read = (parsed, format) => (parsed ? { valid: true, display: format(parsed) } : { valid: false })
    const answers = {
      version: ({ input }) => ({ input, ...read(emver.tryParseVersion(input), emver.formatVersion) }),
      range: ({ input }) => ({ input, ...read(emver.tryParseRange(input), emver.formatRange) }),
      compare: ({ a, b }) => ({ a, b, result: emver.compare(a, b) }),
      satisfies: ({ range, version }) => ({ range, version, satisfies: emver.satisfies(version, range) }),
    }
    expect(vectors).toHaveLength(1470)
    for (const { kind, ...vector } of vectors) expect(answers[kind](vector)).toEqual(vector)
  })
})
