import assert from 'node:assert/strict'
import { randomBytes } from 'node:crypto'
import type { Catalog, CatalogWrite, ChangePage, Commit } from '../store/contracts.js'
import { pagesSince } from '../store/feed.js'
import type { DefineTest } from './define-test.js'

function put(
  catalog: Catalog,
  values: Record<string, string | null>,
  conditions: CatalogWrite['conditions'] = [],
): Promise<Commit | undefined> {
  return catalog.write('main', {
    records: Object.entries(values).map(([key, value]) => ({ key, value })),
    conditions,
  })
}

const at = (key: string, sequence: number, repository = 'main') => ({ repository, key, sequence })

const outline = ({ records }: ChangePage): string[] =>
  records.map(({ sequence, key, value }) => `${sequence} ${key}=${value}`).sort()

/**
 * Defines the tests that every catalog must pass. `open` gives each test an empty catalog. The test of an optional
 * member passes for a catalog that lacks it.
 */
export function testCatalog(test: DefineTest, open: () => Promise<Catalog>): void {
  test('starts empty', async () => {
    const catalog = await open()
    assert.equal(await catalog.get('main', 'a'), undefined)
    assert.deepEqual(await catalog.changes('main', 0, 10), {
      records: [],
      head: { sequence: 0, time: 0 },
      more: false,
    })
    assert.deepEqual(await catalog.repositories(), [])
  })

  test('keeps any text, and keeps repositories apart', async () => {
    const catalog = await open()
    const [key, value] = [`'";-- é 漢 🦀 ${'k'.repeat(1000)}`, `\\u0000 %s $1 ${'v'.repeat(100_000)}`]
    const commit = await put(catalog, { [key]: value })
    const other = await catalog.write('other', { records: [{ key, value: 'x' }], conditions: [] })
    assert.deepEqual([commit?.sequence, other?.sequence], [1, 1])
    assert.deepEqual(await catalog.get('main', key), { key, value, ...commit })
    assert.equal(await catalog.get('main', key.toUpperCase()), undefined)
    assert.deepEqual((await catalog.repositories()).sort(), ['main', 'other'])
  })

  test('keeps text that a database could take for something else', async () => {
    const catalog = await open()
    const texts = [
      '',
      ' ',
      'NULL',
      'null',
      '{a,"b"}',
      '\\',
      '\\x00',
      'a',
      'a ',
      'A',
      '\u00e9',
      'e\u0301',
      '1',
      '1.0',
    ]
    await put(catalog, Object.fromEntries(texts.map((text) => [text, text])))
    for (const text of texts) assert.equal((await catalog.get('main', text))?.value, text)
    assert.ok(
      await put(
        catalog,
        {},
        texts.map((text) => at(text, 1)),
      ),
    )
  })

  test('tells apart keys that are too long for an index', async () => {
    const [catalog, stem] = [await open(), randomBytes(10_000).toString('base64')]
    await put(catalog, { [`${stem}a`]: '1' })
    assert.ok(await put(catalog, { [`${stem}b`]: '2' }, [at(`${stem}a`, 1), at(`${stem}b`, 0)]))
    assert.equal((await catalog.get('main', `${stem}a`))?.value, '1')
  })

  test('lists no repository for a condition or a write that failed', async () => {
    const catalog = await open()
    assert.equal(await put(catalog, { a: '1' }, [at('a', 1)]), undefined)
    await catalog.write('other', { records: [], conditions: [at('a', 0, 'third')] })
    assert.deepEqual(await catalog.repositories(), ['other'])
  })

  test('writes all or nothing, on conditions in any repository', async () => {
    const catalog = await open()
    assert.ok(await put(catalog, { a: '1' }, [at('a', 0)]))
    assert.equal(await put(catalog, { a: '2', b: '2' }, [at('b', 0), at('a', 0)]), undefined)
    assert.equal(await put(catalog, { b: '2' }, [at('a', 1, 'other')]), undefined)
    assert.equal(await catalog.get('main', 'b'), undefined)
    assert.equal((await put(catalog, { a: null }, [at('a', 1), at('a', 0, 'other')]))?.sequence, 2)
    assert.equal(await put(catalog, { a: '3' }, [at('a', 0)]), undefined)
    assert.ok(await put(catalog, { a: '3' }, [at('a', 2)]))
  })

  test('lets exactly one of many racing writers win', async () => {
    const catalog = await open()
    const commits = await Promise.all(
      Array.from({ length: 16 }, (_, n) => put(catalog, { a: `${n}` }, [at('a', 0)])),
    )
    assert.equal(commits.filter(Boolean).length, 1)
    assert.equal((await catalog.get('main', 'a'))?.value, `${commits.findIndex(Boolean)}`)
  })

  test('lets exactly one win of two writers whose conditions are on each other', async () => {
    const catalog = await open()
    for (let round = 0; round < 30; round++) {
      const key = `${round}`
      const claim = (own: string, other: string): Promise<Commit | undefined> =>
        catalog.write(own, { records: [{ key, value: 'x' }], conditions: [at(key, 0, other)] })
      const commits = await Promise.all([claim('left', 'right'), claim('right', 'left')])
      assert.equal(commits.filter(Boolean).length, 1)
    }
  })

  test('feeds changes and removals in pages that split no commit', async () => {
    const catalog = await open()
    await put(catalog, { a: '1' })
    await put(catalog, { b: '2', c: '2', d: '2' })
    await put(catalog, { a: null })
    await put(catalog, {})
    const first = await catalog.changes('main', 0, 2)
    assert.deepEqual([outline(first), first.more], [['2 b=2', '2 c=2', '2 d=2'], true])
    const last = await catalog.changes('main', 2, 1)
    assert.deepEqual([outline(last), last.more, last.head.sequence], [['3 a=null'], false, 4])
    assert.deepEqual(outline(await catalog.changes('main', 3, 2)), [])
  })

  test('shows commits in order to a reader that follows racing writers', async () => {
    const catalog = await open()
    const writing = Promise.all(Array.from({ length: 40 }, (_, n) => put(catalog, { [n]: 'x' })))
    const seen: number[] = []
    for (let cursor = 0, round = 0; cursor < 40; round++) {
      if (round === 200) await writing
      for await (const page of pagesSince(catalog, 'main', cursor)) {
        seen.push(...page.records.map(({ sequence }) => sequence))
        cursor = page.head.sequence
      }
    }
    await writing
    assert.deepEqual(
      seen,
      Array.from({ length: 40 }, (_, n) => n + 1),
    )
  })

  test('restores a long page over an earlier one', async () => {
    const catalog = await open()
    const pageOf = (count: number, after: number): ChangePage => ({
      records: Array.from({ length: count }, (_, n) => ({
        key: `${n}`,
        value: n % 7 ? `${after}` : null,
        sequence: after + n + 1,
        time: 1000,
      })),
      head: { sequence: after + count, time: 1000 },
      more: false,
    })
    await catalog.restore('main', pageOf(10, 0))
    await catalog.restore('main', pageOf(2500, 10))
    assert.deepEqual(await catalog.changes('main', 0, 2500), pageOf(2500, 10))
  })

  test('restores numbers and times, and never lets time run backwards', async () => {
    const catalog = await open()
    const head = { sequence: 9, time: Date.now() + 3_600_000 }
    const records = [
      { key: 'a', value: '1', sequence: 4, time: 1000 },
      { key: 'b', value: null, sequence: 7, time: 2000 },
    ]
    await catalog.restore('main', { records, head, more: false })
    assert.deepEqual(await catalog.changes('main', 0, 10), { records, head, more: false })
    assert.deepEqual(await put(catalog, { c: '3' }), { sequence: 10, time: head.time })
  })

  test('finds no fault, if it checks itself, in what it was given, and changes nothing', async () => {
    const catalog = await open()
    if (!catalog.check) return
    assert.deepEqual(await catalog.check(), [])
    await put(catalog, { a: '1', 'é 漢': '2' })
    await put(catalog, { a: null })
    await put(catalog, {})
    const page = await catalog.changes('main', 0, 10)
    await catalog.restore('other', page)
    assert.deepEqual(await catalog.check(), [])
    assert.deepEqual(await catalog.changes('main', 0, 10), page)
  })
}
