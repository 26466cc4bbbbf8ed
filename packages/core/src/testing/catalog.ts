import assert from 'node:assert/strict'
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

/** Defines the tests that every catalog must pass. `open` gives each test an empty catalog. */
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
}
