import * as fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { extensionFiles } from '../../../tests/support/extframework.js'
import { hex, ID, setUp } from './set-up.js'

describe('search', () => {
  test('ranks whole words over beginnings, and titles over tags over descriptions', async () => {
    const { client, publish } = setUp()
    const about = [{ description: 'Has a map' }, { tags: ['map'] }, { name: 'Mapper' }, { name: 'Map' }, {}]
    await publish(...about.map((metadata, index) => ({ name: `e${index}`, metadata })))
    expect(await client.search('the MAP')).toEqual([3, 2, 1, 0].map((index) => `com.example:e${index}`))
  })

  test.each([
    ['Café Über', ['cafe', 'ÜBER', 'cafe\u0301', 'ｃａｆ'], 'tea'],
    ['Straße Işık', ['STRASSE', 'ışık', 'ISIK'], 'rasse'],
    ['Карта мира', ['КАРТ', 'мира'], 'море'],
    ['Οδός', ['ΟΔΟΣ', 'οδ'], 'δος'],
    ['小地图模组', ['地图', '图', '组', '小地图模组'], '地球'],
    ['軽いミニマップv2', ['マップ', 'ﾐﾆ', 'v2'], 'モップ'],
    ['미니맵을 추가', ['미니맵', '맵'], '지도'],
    ['แผนที่ขนาดเล็ก', ['ขนาด'], 'โลก'],
    ['خَرِيطَة העולם', ['خريطة', 'העול'], 'بحر'],
    ['छोटा नक्शा', ['नक्शा'], 'शा'],
    ['Flying libraries 🧭', ['library', 'fly', 'demos', '🧭', 'example', 'demo'], '🌍'],
    ['Quartz', ['q', 'q z', 'z quartz'], 'q zinc'],
    ['The constructor', ['the', 'constructor', '?!', ''], '__proto__'],
  ])('finds %s', async (name, hits, miss) => {
    const { client, publish } = setUp()
    await publish({ metadata: { name } })
    for (const query of hits) expect(await client.search(query), query).toEqual([ID])
    expect(await client.search(miss)).toEqual([])
  })

  test('goes on without an extension whose metadata is lost, and reports it', async () => {
    const onDamage = vi.fn()
    const { store, client, publish } = setUp({ onDamage, onError() {} })
    const lost = { name: 'lost', metadata: { description: 'Lost' } }
    await publish({}, lost)
    const digest = hex('sha256', extensionFiles(lost)['metadata.json'])
    const open = store.blobs.open.bind(store.blobs)
    vi.spyOn(store.blobs, 'open').mockImplementation(async (wanted) =>
      wanted === digest ? undefined : open(wanted),
    )
    expect(await client.search('')).toEqual([ID])
    expect(onDamage).toHaveBeenCalledOnce()
  })

  test('counts a word once, however often it is written', async () => {
    const { client, publish } = setUp()
    await publish(
      { name: 'a', metadata: { description: 'Fern' } },
      { name: 'b', metadata: { tags: ['moth'] } },
    )
    expect(await client.search(`moth ${'fern '.repeat(9)}`)).toEqual(['com.example:b', 'com.example:a'])
  })

  test('pages from 0, by 20 unless asked, and within the limit', async () => {
    const { json, publish } = setUp({ limits: { pageSize: 21 } })
    const names = Array.from({ length: 23 }, (_, index) => `e${10 + index}`)
    await publish(...names.map((name) => ({ name })))
    const page = async (query) => (await json(`/search?${query}`)).result.map(({ name }) => name)
    expect(await page('')).toEqual(names.slice(0, 20))
    expect(await page('query=demo&page=1&pagination=5')).toEqual(names.slice(5, 10))
    expect(await page('page=1&pagination=999')).toEqual(names.slice(21))
    expect(await page('page=99999999999999999999')).toEqual([])
  })

  test('and latest agree with a simple model, in any order of publishing', async () => {
    const TYPES = ['release', 'rc', 'beta']
    const words = fc.subarray(['fern', 'moth', 'quartz'])
    const release = fc
      .record({
        name: fc.constantFrom('x', 'y', 'z'),
        minor: fc.nat(11),
        type: fc.constantFrom(...TYPES),
        number: fc.nat(11),
        title: words,
        description: words,
      })
      .map((r) => ({ ...r, version: `1.${r.minor}${r.type === 'release' ? '' : `-${r.type}.${r.number}`}` }))
    const releases = fc.uniqueArray(release, { selector: (r) => r.name + r.version, maxLength: 8 })

    const property = fc.asyncProperty(releases, words, async (all, query) => {
      const { client, publish } = setUp()
      for (const [index, { name, version, title, description }] of all.entries()) {
        await publish({
          name,
          version,
          metadata: { name: title.join(' '), description: description.join(' ') },
        })
        const known = all.slice(0, index + 1).sort((a, b) => b.minor - a.minor || b.number - a.number)
        const latest = (name) => TYPES.map((type) => known.find((r) => r.name === name && r.type === type))
        const score = (name) => {
          const shown = latest(name).find(Boolean)
          const worth = (word) => 10 * shown.title.includes(word) + shown.description.includes(word)
          return shown ? query.reduce((sum, word) => sum + worth(word), query.length === 0 ? 1 : 0) : 0
        }
        const ranked = ['x', 'y', 'z'].filter(score).sort((a, b) => score(b) - score(a))
        const pages = [0, 1, 2].map((page) => client.search(query.join(' '), { page, perPage: 1 }))
        expect((await Promise.all(pages)).flat()).toEqual(ranked.map((name) => `com.example:${name}`))
        expect((await client.extension(`com.example:${name}`)).latest).toEqual(
          Object.fromEntries(latest(name).map((r, index) => [TYPES[index], r?.version ?? null])),
        )
      }
    })
    await fc.assert(property, { numRuns: 20 })
  })
})
