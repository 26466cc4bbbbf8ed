import { setTimeout as sleep } from 'node:timers/promises'
import * as fc from 'fast-check'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { caller } from '../../../tests/support/connect.js'
import { backUpStore, checkHistory, collectGarbage, createToken, verifyStore } from '../src/admin.js'
import { createMemoryStore } from '../src/index.js'
import { createNotesHandler, openNotes } from './notes.js'
import { createShelf } from './shelf.js'

async function copyOf(catalog) {
  const copy = createMemoryStore().catalog
  for (const name of await catalog.repositories())
    await copy.restore(name, await catalog.changes(name, 0, 1e6))
  return copy
}

/** A store with the releases `early` and `late`, and the catalogs that a mishap could leave in place of its own. */
async function setUp() {
  const [shelf, other] = [createShelf(), createShelf()]
  await shelf.publish('early')
  const older = await copyOf(shelf.store.catalog)
  await shelf.publish('late')
  await other.publish('stranger')
  return { shelf, catalogs: { empty: createMemoryStore().catalog, foreign: other.store.catalog, older } }
}

const LATER_WRITES = {
  nothing: () => {},
  'a token': ({ store }) => createToken(store, {}),
  'a release without files': ({ repository }) =>
    repository.update((transaction) =>
      transaction.publish({ name: 'bare', version: '1', files: {}, meta: {} }),
    ),
  async 'more releases than were lost'({ publish }) {
    for (const name of ['a', 'b', 'c']) await publish(name)
  },
}

describe.each(['empty', 'foreign', 'older'])('a catalog that is %s', (state) => {
  async function mishap() {
    const { shelf, catalogs } = await setUp()
    return { original: shelf, ...createShelf({ ...shelf.store, catalog: catalogs[state] }) }
  }

  it('is named for what it is, with the way on', async () => {
    expect(await checkHistory((await mishap()).store)).toEqual({
      state,
      message: expect.stringContaining('gc --force'),
    })
  })

  it.each(Object.entries(LATER_WRITES))(
    'fails verification and stops collection after %s',
    async (_, write) => {
      const shelf = await mishap()
      await write(shelf)
      expect((await verifyStore(shelf.store)).faults).toEqual([expect.stringContaining('The catalog')])
      for (const dryRun of [true, false]) {
        await expect(collectGarbage(shelf.store, { graceMs: 0, dryRun })).rejects.toThrow(
          'Garbage collection stopped',
        )
      }
      expect([await shelf.has('early'), await shelf.has('late')]).toEqual([true, true])
    },
  )

  it('is accepted by a forced collection', async () => {
    const shelf = await mishap()
    await collectGarbage(shelf.store, { graceMs: 0, force: true })
    await shelf.publish('next')
    expect([await shelf.has('late'), await checkHistory(shelf.store)]).toEqual([false, undefined])
  })

  it('leaves the right catalog sound, unless files were published without it', async () => {
    const shelf = await mishap()
    await createToken(shelf.store, {})
    expect(await checkHistory(shelf.original.store)).toBeUndefined()
    await shelf.publish('meanwhile')
    expect(await checkHistory(shelf.original.store)).toMatchObject({ state: 'older' })
  })
})

it('notices an empty catalog beside files that were never marked, as format 1 left them', async () => {
  const { blobs, catalog } = createMemoryStore()
  await createShelf({ catalog, blobs: { ...blobs, readMark: undefined, writeMark: undefined } }).publish(
    'old',
  )
  expect(await checkHistory({ catalog, blobs })).toBeUndefined()
  const shelf = createShelf({ blobs, catalog: createMemoryStore().catalog })
  await shelf.publish('new')
  await expect(collectGarbage(shelf.store, { graceMs: 0 })).rejects.toThrow('Garbage collection stopped')
})

it('finds nothing wrong while replicas publish into a new store at once', async () => {
  const store = createMemoryStore()
  const faults = await Promise.all(
    [...'abcdefgh'].map(async (name) => {
      await createShelf({ ...store }).publish(name)
      return checkHistory(store)
    }),
  )
  expect(faults.filter(Boolean)).toEqual([])
})

it('gives a backup a sound history, and refuses to back up a lost catalog', async () => {
  const [{ shelf, catalogs }, backup] = [await setUp(), createMemoryStore()]
  await backUpStore(shelf.store, backup)
  expect(await checkHistory(backup)).toBeUndefined()
  expect(await checkHistory({ ...backup, catalog: catalogs.older })).toMatchObject({ state: 'older' })
  await expect(backUpStore({ ...shelf.store, catalog: catalogs.empty }, createMemoryStore())).rejects.toThrow(
    'is empty',
  )
})

it('names a record that cannot be read, serves the rest, and collects nothing', async () => {
  const [store, onDamage] = [createMemoryStore(), vi.fn()]
  await openNotes({ ...store }).update((transaction) =>
    transaction.publish({ name: 'a', version: '1', files: {}, meta: {} }),
  )
  await store.catalog.write('notes', {
    records: [{ key: '["release","a","2"]', value: '{"na' }],
    conditions: [],
  })
  const call = caller(createNotesHandler({ store, onDamage, onError() {} }))
  expect([await (await call('/notes/a')).json(), onDamage.mock.calls.length]).toEqual([['1'], 1])
  expect((await verifyStore(store)).faults).toEqual([expect.stringContaining('["release","a","2"]')])
  await expect(collectGarbage(store)).rejects.toThrow('its files are not known')
})

it('has a running server follow any failover, however far the new history has come', () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => vi.useRealTimers())
  const write = fc.record({
    version: fc.constantFrom('1', '2', '3', '4'),
    status: fc.constantFrom('listed', 'yanked', undefined),
  })
  const writes = fc.array(write, { maxLength: 5 })

  async function apply(catalog, steps) {
    for (const step of steps) {
      vi.advanceTimersByTime(1)
      const release = { name: 'a', files: {}, meta: {}, publishedAt: 0, ...step }
      await openNotes({ ...createMemoryStore(), catalog }).update((transaction) =>
        step.status ? transaction.replace(release) : transaction.remove(release),
      )
    }
  }

  return fc.assert(
    fc.asyncProperty(writes, writes, writes, async (shared, lost, later) => {
      const store = createMemoryStore()
      const call = caller(createNotesHandler({ store }))
      const seen = async () => {
        await openNotes(store).refresh(true)
        return (await call('/notes/a')).json()
      }
      await apply(store.catalog, shared)
      const standby = await copyOf(store.catalog)
      await apply(store.catalog, lost)
      await seen()
      await apply(standby, later)
      Object.assign(store.catalog, standby)
      const fresh = caller(createNotesHandler({ store: { ...store } }))
      expect(await seen()).toEqual(await (await fresh('/notes/a')).json())
    }),
  )
})

it('marks the files a few times for many writes that come together, and misses none', async () => {
  const { store, publish } = createShelf()
  const { writeMark } = store.blobs
  const spy = vi
    .spyOn(store.blobs, 'writeMark')
    .mockImplementation((text) => sleep(5).then(() => writeMark(text)))
  await Promise.all(Array.from({ length: 30 }, (_, n) => publish(`package-${n}`)))
  const older = await copyOf(store.catalog)
  expect(spy.mock.calls.length).toBeLessThan(5)

  await Promise.all([publish('first'), sleep(2).then(() => publish('second'))])
  expect(await checkHistory(store)).toBeUndefined()
  expect(await checkHistory({ ...store, catalog: older })).toMatchObject({ state: 'older' })
})
