import { createMemoryStore } from '@registry/core'
import { createMpmClient } from '@registry/mpm'
import * as fc from 'fast-check'
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { connect } from '../../../tests/support/connect.js'
import { packageOf, pathOf, repositoryOf } from '../../../tests/support/mpm.js'

const START = 1_500_000_000_000
const NOTHING = { changed: [], removed: [], full: false }

// Time passes only when a test says so. Setting the date moves the wall clock alone, as a real step does.
beforeEach(() => void vi.useFakeTimers({ toFake: ['Date', 'performance'], now: START }))
afterEach(() => void vi.useRealTimers())

/** Two servers on one store, each with a view and a cache of its own. */
function replicasOf(store = createMemoryStore()) {
  return [repositoryOf({ store }), repositoryOf({ store: { ...store } })]
}

/** The handler behind a proxy that drops `Cursor`, which leaves a client with `After` and `Now`. */
function withoutCursor(handler) {
  return (request) => {
    const url = new URL(request.url)
    url.searchParams.delete('Cursor')
    return handler(new Request(url))
  }
}

describe('after any history on two lagging replicas, one more sync makes the copy equal the repository', () => {
  const key = fc.record({
    ID: fc.constantFrom('a', 'b'),
    Arch: fc.constantFrom('1.7.10', '1.8.9'),
    Side: fc.constantFrom('Client', 'Universal'),
  })
  const step = fc.record({
    action: fc.constantFrom(
      ...['publish', 'replace', 'replace', 'delete', 'yank', 'restore'],
      ...['sync', 'sync', 'read', 'compare', 'compare', 'restart client', 'restart server'],
    ),
    key: key.map(packageOf),
    replica: fc.nat(1),
    // Before each step, time passes or the clock steps back.
    ms: fc.constantFrom(0, 0, 0, 300, 600, 1000, 15_000, -900, -3000),
  })
  const history = fc.array(step, { maxLength: 40, size: 'max' })

  it.each([
    ['with Cursor', true],
    ['with After alone', false],
  ])('%s', async (_, hasCursor) => {
    const property = fc.asyncProperty(history, fc.constantFrom(undefined, '1.8.9'), async (steps, arch) => {
      const store = createMemoryStore()
      const replicas = replicasOf(store)
      const model = new Map()
      const storage = new Map()
      let [server, serial] = [replicas[0], 0]
      const route = (request) => server.handler(request)
      const start = () =>
        createMpmClient({ ...connect(hasCursor ? route : withoutCursor(route)), storage, arch })
      let client = start()

      async function compare() {
        // The longest that a replica may lag.
        vi.advanceTimersByTime(500)
        await client.sync()
        const expected = [...model.values()].filter(
          ({ key, isListed }) => isListed && (!arch || key.Arch === arch),
        )
        const listings = await client.listings()
        expect(listings.map(pathOf).sort()).toEqual(expected.map(({ key }) => pathOf(key)).sort())
        expect(listings).toEqual((await server.client.list({ Arch: arch })).Items)
        if (!hasCursor) return
        for (const { key, label } of expected) expect((await client.package(key)).GivenVersion).toBe(label)
        expect(await client.sync()).toEqual(NOTHING)
      }

      for (const { action, key, replica, ms } of steps) {
        if (ms < 0) vi.setSystemTime(Date.now() + ms)
        else vi.advanceTimersByTime(ms)
        server = replicas[replica]
        const known = model.get(pathOf(key))
        if (known && (action === 'delete' || action === 'replace')) {
          await server.client.delete(key)
          model.delete(pathOf(key))
        }
        if ((!known && action === 'publish') || action === 'replace') {
          await server.client.publish({ ...key, GivenVersion: `${++serial}` })
          model.set(pathOf(key), { key, label: `${serial}`, isListed: true })
        }
        if (known && (action === 'yank' || action === 'restore')) {
          known.isListed = action === 'restore'
          const variant = `${key.Arch}/Universal/${key.Side}`
          await server.client.yank(key.ID, key.Version, { variant, undo: known.isListed })
        }
        if (action === 'sync') await client.sync()
        if (action === 'compare') await compare()
        if (action === 'read') await client.package(key)
        if (action === 'restart client') client = start()
        if (action === 'restart server') replicas[replica] = repositoryOf({ store: { ...store } })
      }

      await compare()
    })
    await fc.assert(property)
  })
})

describe('a second sync', () => {
  it('transfers no listings, even in the second of a publish, and saves nothing', async () => {
    const { handler } = repositoryOf()
    const storage = new Map()
    const client = createMpmClient({ ...connect(handler), storage })
    await client.publish(packageOf())
    expect(await client.sync()).toMatchObject({ changed: [packageOf()], full: true })
    const save = vi.spyOn(storage, 'set')
    expect(await client.sync()).toEqual(NOTHING)
    expect(save).not.toHaveBeenCalled()
    await client.publish(packageOf({ ID: 'coal' }))
    expect(await client.sync()).toMatchObject({ changed: [{ ID: 'coal' }], full: false })
  })

  it('sends After and LastSync alike', async () => {
    const { client, requests } = repositoryOf()
    await client.sync()
    await client.sync()
    expect(requests[1]).toContain(`/packages?After=${START / 1000}&LastSync=${START / 1000}&`)
  })

  it('brings a yank as a removal, and its undoing as a change', async () => {
    const { client } = repositoryOf()
    await client.publish(packageOf())
    await client.sync()
    await client.yank('torches', '1.0.0')
    expect(await client.sync()).toMatchObject({ changed: [], removed: [packageOf()] })
    await client.yank('torches', '1.0.0', { undo: true })
    expect(await client.sync()).toMatchObject({ changed: [packageOf()], removed: [] })
  })

  it('is told nothing older by a replica that lags behind the first', async () => {
    const [ahead, behind] = replicasOf()
    await ahead.client.publish(packageOf({ GivenVersion: 'old' }))
    await behind.client.package(packageOf())
    await ahead.client.delete(packageOf())
    await ahead.client.publish(packageOf({ GivenVersion: 'new' }))
    const storage = new Map()
    await createMpmClient({ ...connect(ahead.handler), storage }).sync()
    expect((await behind.get(pathOf(packageOf()))).Item.GivenVersion).toBe('old')
    const client = createMpmClient({ ...connect(behind.handler), storage })
    expect((await client.package(packageOf())).GivenVersion).toBe('new')
    expect(await client.sync()).toEqual(NOTHING)
  })

  it.each([0, 1, 5])('is reset by a restored backup that has had %i publishes since', async (count) => {
    const [original, restored] = [repositoryOf(), repositoryOf()]
    await original.client.publish(packageOf({ ID: 'kept' }))
    await restored.store.catalog.restore('mpm', await original.store.catalog.changes('mpm', 0, 100))
    await original.client.publish(packageOf({ ID: 'lost' }))
    const storage = new Map()
    await createMpmClient({ ...connect(original.handler), storage }).sync()

    vi.advanceTimersByTime(60_000)
    for (let n = 0; n < count; n++) await restored.client.publish(packageOf({ ID: `new${n}` }))
    const client = createMpmClient({ ...connect(restored.handler), storage })
    expect(await client.sync()).toMatchObject({ full: true, removed: [{ ID: 'lost' }] })
    expect(await client.listings()).toEqual((await client.list()).Items)
  })
})

describe('Now', () => {
  it('passes the second of the last change once it is over, although the answer was cached', async () => {
    const { client, get } = repositoryOf()
    await client.publish(packageOf())
    const path = `/packages?After=${START / 1000}`
    expect(await get(path)).toMatchObject({ Items: [packageOf()], Data: { Now: START / 1000 } })
    vi.advanceTimersByTime(1000)
    const { Now } = (await get(path)).Data
    expect(Now).toBe(START / 1000 + 1)
    expect((await get(`/packages?After=${Now}`)).Items).toEqual([])
  })

  it('is never later than a change that follows it, when the clock steps back', async () => {
    const { client, get } = repositoryOf()
    const { Now } = (await get('/packages')).Data
    vi.setSystemTime(START - 3600_000)
    await client.publish(packageOf())
    expect((await get(`/packages?After=${Now}`)).Items).toEqual([packageOf({ Updated: START / 1000 })])
  })

  it('costs an idle repository one empty commit in ten seconds, however often it is asked', async () => {
    const { get, store } = repositoryOf()
    const write = vi.spyOn(store.catalog, 'write')
    for (let n = 0; n < 100; n++, vi.advanceTimersByTime(250)) {
      await Promise.all([get(`/packages/${n}`), get('/packages')])
    }
    expect(write).toHaveBeenCalledTimes(3)
  })

  it('stands still on a store that cannot be written to', async () => {
    const { client, get, store } = repositoryOf()
    await client.publish(packageOf())
    vi.spyOn(store.catalog, 'write').mockRejectedValue(new Error('The disk is full'))
    vi.advanceTimersByTime(5000)
    expect(await get('/packages')).toMatchObject({ Items: [packageOf()], Data: { Now: START / 1000 } })
  })
})

it('syncs with a server that has only the specification', async () => {
  let listed = [packageOf({ ID: 'a', Updated: 10 }), packageOf({ ID: 'b', Version: 'beta', Updated: 20 })]
  const asked = []
  const server = async ({ url }) => {
    const after = Number(new URL(url).searchParams.get('After'))
    asked.push(after)
    return Response.json({ Items: listed.filter(({ Updated }) => Updated >= after), Data: { After: after } })
  }
  const client = createMpmClient(connect(server))
  await client.sync()
  listed = [listed[1], packageOf({ ID: 'c', Updated: 20 })]
  await client.sync()
  expect((await client.listings()).map(({ ID }) => ID)).toEqual(['a', 'b', 'c'])
  vi.advanceTimersByTime(3601_000)
  expect(await client.sync()).toMatchObject({ full: true, removed: [{ ID: 'a' }] })
  expect(asked).toEqual([0, 20, 20, 0])
})

it('fetches the whole list when a server without cursors has gone back in time', async () => {
  let [Now, listed] = [30, [packageOf({ ID: 'kept', Updated: 10 }), packageOf({ ID: 'lost', Updated: 30 })]]
  const server = async ({ url }) => {
    const after = Number(new URL(url).searchParams.get('After'))
    return Response.json({
      Items: listed.filter(({ Updated }) => Updated >= after),
      Data: { Now, Removed: [] },
    })
  }
  const client = createMpmClient(connect(server))
  await client.sync()
  Now = 10
  listed = [listed[0]]
  expect(await client.sync()).toMatchObject({ full: true, removed: [{ ID: 'lost' }] })
})
