import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { createDirectory, createMemoryStore, matchWords, PackageIndex } from '../src/index.js'
import { openNotes } from './notes.js'

const put = (repository, name, meta, status = 'listed', publishedAt = 0) =>
  repository.update((transaction) =>
    transaction.replace({ name, version: '1', files: {}, meta, status, publishedAt }),
  )

it('finds words in any order, case and width', () => {
  expect(
    ['node bitcoin', 'ＮＯＤＥ', 'coin  de', '', 'node light'].map((query) =>
      matchWords(query)('Bitcoin Node'),
    ),
  ).toEqual([true, true, true, true, false])
})

it('finds what a look at every package would, after any changes', () => {
  const text = fc.string({ unit: fc.constantFrom(...'abAB é'), maxLength: 12 })
  const label = fc.constantFrom('x', 'y')
  const step = fc.record({
    name: fc.constantFrom(...'pqrstu'),
    entry: fc.record({ text, labels: fc.uniqueArray(label), time: fc.nat(3) }),
    status: fc.constantFrom('listed', 'listed', 'yanked'),
    query: fc.option(
      fc.record({
        query: text.map((words) => words.slice(0, 5)),
        label: fc.option(label, { nil: undefined }),
        order: fc.constantFrom('name', 'newest'),
      }),
    ),
  })
  return fc.assert(
    fc.asyncProperty(fc.array(step, { size: 'medium', maxLength: 20 }), async (steps) => {
      const repository = openNotes(createMemoryStore())
      const entryOf = (name) => repository.listed(name)[0].meta
      const index = new PackageIndex(repository, entryOf)
      for (const { name, entry, status, query } of steps) {
        await put(repository, name, entry, status)
        if (!query) continue
        const expected = repository
          .names()
          .filter((name) => matchWords(query.query)(entryOf(name).text))
          .filter((name) => !query.label || entryOf(name).labels.includes(query.label))
          .sort((a, b) => (query.order === 'newest' ? entryOf(b).time - entryOf(a).time : 0))
        expect(await index.find(query)).toEqual(expected)
      }
    }),
  )
})

it("follows a package's dependants as they change", async () => {
  const repository = openNotes(createMemoryStore())
  const directory = createDirectory(repository, {
    summarize: ({ name }) => ({ title: name, summary: '' }),
    detail: ({ meta }) => ({
      facts: {},
      downloads: [],
      dependencies: meta.map((name) => ({ name, range: '*' })),
    }),
  })
  await put(repository, 'c', ['a', 'b'])
  await put(repository, 'b', ['a'])
  expect(await directory.dependants('a')).toEqual(['b', 'c'])
  await put(repository, 'c', ['b'])
  await put(repository, 'b', ['a'], 'yanked')
  expect([await directory.dependants('a'), await directory.dependants('b')]).toEqual([[], ['c']])
})
