import * as fc from 'fast-check'
import { expect, it, onTestFinished, vi } from 'vitest'
import { createDirectory, createMemoryStore } from '../src/index.js'
import { openNotes, publishNote } from './notes.js'

/** Two views of one store, as two processes have. */
function replicas() {
  const store = createMemoryStore()
  return [openNotes(store), openNotes({ ...store })]
}

it('follows any order of publishes, yanks and removals, here and on a replica', () => {
  const step = fc.record({
    name: fc.constantFrom('a', 'b', 'c'),
    version: fc.constantFrom('1', '2', '10'),
    status: fc.constantFrom('listed', 'yanked', 'draft', undefined),
    look: fc.boolean(),
  })
  return fc.assert(
    fc.asyncProperty(fc.array(step, { size: 'medium', maxLength: 30 }), async (steps) => {
      const views = replicas()
      const model = new Map()
      for (const { look, ...release } of steps) {
        await views[0].update((transaction) =>
          release.status
            ? transaction.replace({ ...release, files: {}, meta: {}, publishedAt: 0 })
            : transaction.remove(release),
        )
        model.set(`${release.name} ${release.version}`, release.status)
        if (!look) continue
        await views[1].refresh(true)
        const listed = (name) =>
          ['1', '2', '10'].filter((version) => model.get(`${name} ${version}`) === 'listed')
        const expected = ['a', 'b', 'c']
          .map((name) => [name, listed(name)])
          .filter(([, versions]) => versions.length > 0)
        for (const view of views) {
          expect(view.names().map((name) => [name, view.listed(name).map(({ version }) => version)])).toEqual(
            expected,
          )
        }
      }
    }),
  )
})

it("sees another process's write within a second", async () => {
  vi.useFakeTimers({ toFake: ['performance'] })
  onTestFinished(() => vi.useRealTimers())
  const [here, there] = replicas()
  await there.refresh()
  await publishNote(here, 'a', '1', 'text')
  vi.advanceTimersByTime(1000)
  await there.refresh()
  expect(there.names()).toEqual(['a'])
})

it('loses none of many updates to one setting', async () => {
  const views = replicas()
  const increment = async (transaction) =>
    transaction.set('count', 'n', ((await transaction.setting('count', 'n')) ?? 0) + 1)
  await Promise.all(Array.from({ length: 20 }, (_, index) => views[index % 2].update(increment)))
  await views[0].refresh(true)
  expect(views[0].settings('count').get('n')).toBe(20)
})

it('lets one of two different uploads of a version win', async () => {
  const views = replicas()
  const outcomes = await Promise.allSettled(
    views.map((view, index) => publishNote(view, 'a', '1', `text ${index}`)),
  )
  const winner = outcomes.findIndex(({ value }) => value)
  expect(outcomes[1 - winner].reason.code).toBe('conflict')
  const stored = await views[winner].read(views[winner].listed('a')[0].files.text)
  expect(new TextDecoder().decode(stored)).toBe(`text ${winner}`)
})

it('refuses to read a file whose bytes have changed', async () => {
  const store = createMemoryStore()
  const repository = openNotes(store)
  await publishNote(repository, 'a', '1', 'text')
  store.blobs.open = async () => new Blob(['TEXT'])
  await expect(repository.read(repository.listed('a')[0].files.text)).rejects.toThrow('damaged')
})

it('describes a repository in neutral terms', async () => {
  const [repository] = replicas()
  for (const [name, version] of [
    ['tides', '1'],
    ['tides', '2'],
    ['ｔｉｍｅ', '1'],
    ['seeds', '1'],
  ]) {
    await publishNote(repository, name, version, name)
  }
  const directory = createDirectory(repository, {
    summarize: ({ name }) => ({ title: name.toUpperCase(), summary: 'A note' }),
    detail: () => ({ facts: {} }),
  })
  expect(await directory.search('NOTE ti', { offset: 0, limit: 1 })).toEqual({
    total: 2,
    packages: [{ name: 'tides', version: '2', title: 'TIDES', summary: 'A note' }],
  })
  const { version, releases } = await directory.describe('tides', '1')
  expect([version, releases.map(({ version }) => version)]).toEqual(['1', ['2', '1']])
  expect(await directory.describe('tides', '3')).toBeUndefined()
})
