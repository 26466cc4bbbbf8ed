import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { allOf, anyOf } from './cursors.js'
import { bestOf } from './ranking.js'

const IDS = [...'abcdefghijkl']

test('ranks as adding up every score would', async () => {
  const lists = fc.array(fc.subarray(IDS), { maxLength: 3 })
  const pieces = fc.array(lists, { minLength: 1, maxLength: 3 })
  const tier = fc.record({ word: fc.nat(2), score: fc.integer({ min: 1, max: 4 }), pieces })
  const property = fc.asyncProperty(fc.array(tier), fc.integer({ min: 1, max: 13 }), async (tiers, count) => {
    function scoreOf(id) {
      const own = tiers.filter(({ pieces }) => pieces.every((lists) => lists.flat().includes(id)))
      const ofWord = (word) => Math.max(0, ...own.map((tier) => (tier.word === word ? tier.score : 0)))
      return ofWord(0) + ofWord(1) + ofWord(2)
    }
    const ranked = IDS.filter(scoreOf).sort((a, b) => scoreOf(b) - scoreOf(a))
    const walked = tiers.map((tier) => ({ ...tier, cursor: allOf(tier.pieces.map((lists) => anyOf(lists))) }))
    expect(await bestOf(walked, count)).toEqual(ranked.slice(0, count))
  })
  await fc.assert(property, { numRuns: 500 })
})

test('looks at few of the ids that have a common word', async () => {
  const all = Array.from({ length: 10_000 }, (_, index) => String(10_000 + index))
  let looks = 0
  const common = (word) => {
    const { find } = anyOf([all])
    return { word, score: 1, cursor: { id: '', find: (from) => ++looks && find(from) } }
  }
  const rare = { word: 2, score: 1, cursor: anyOf([['15000', '19999']]) }
  expect(await bestOf([common(0), common(1), rare], 3)).toEqual(['15000', '19999', '10000'])
  expect(looks).toBeLessThan(20)
})
