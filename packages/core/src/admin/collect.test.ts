import * as fc from 'fast-check'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { snapshotOf } from '../../../../tests/support/connect.js'
import { before, createShelf, digestOf } from '../../test/shelf.js'
import { withStaging } from '../repository/staging.js'
import { createMemoryStore } from '../store/memory.js'
import { collectGarbage } from './collect.js'
import { verifyStore } from './verify.js'

const collect = (store, options = {}) => collectGarbage(store, { graceMs: 0, ...options })
const damageOf = async (store) => (await verifyStore(store)).damage

async function littered(...texts: string[]) {
  const shelf = createShelf()
  await shelf.publish('kept')
  for (const text of texts) await shelf.litter(text)
  return shelf
}

/** Starts a collector that stops just before its first deletion, until it is resumed. */
async function pausedCollector(store) {
  let resume: () => void
  let collecting: Promise<unknown>
  await new Promise<void>((paused) => {
    before(store.blobs, 'delete', () => {
      paused()
      return new Promise<void>((resolve) => {
        resume = resolve
      })
    })
    collecting = collect(store)
  })
  return () => {
    resume()
    return collecting
  }
}

afterEach(() => vi.useRealTimers())

describe('garbage collection', () => {
  it('removes what nothing refers to, and keeps the files of yanked releases, drafts and settings', async () => {
    const shelf = await littered('orphan')
    await Promise.all([shelf.publish('removed'), shelf.publish('twin', 'kept')])
    await Promise.all([shelf.remove('removed'), shelf.remove('twin')])
    await withStaging(shelf.store, (stage) =>
      shelf.repository.update(async (transaction) => {
        for (const status of ['yanked', 'draft']) {
          await transaction.publish({ name: status, version: '1', status, files: { a: await stage(status) } })
        }
        transaction.set('logo', 'main', { files: { a: await stage('logo') } })
      }),
    )
    expect(await collect(shelf.store)).toMatchObject({ bytes: 'orphanremoved'.length })
    expect((await snapshotOf(shelf.store)).digests).toEqual(
      ['kept', 'yanked', 'draft', 'logo'].map(digestOf).sort(),
    )
  })

  it('changes nothing in a dry run', async () => {
    const { store } = await littered('orphan')
    const [snapshot, clearStaged] = [await snapshotOf(store), vi.spyOn(store.blobs, 'clearStaged')]
    expect((await collect(store, { dryRun: true })).blobs).toMatchObject([{ digest: digestOf('orphan') }])
    expect(await snapshotOf(store)).toEqual(snapshot)
    expect(clearStaged).not.toHaveBeenCalled()
  })

  it('spares a blob for a day by default', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const shelf = await littered('older')
    vi.setSystemTime(Date.now() + 1)
    await shelf.litter('younger')
    vi.setSystemTime(Date.now() + 86_400_000 - 1)
    await collectGarbage(shelf.store)
    expect([await shelf.has('older'), await shelf.has('younger')]).toEqual([false, true])
  })

  it('works through more garbage than one fence holds', async () => {
    const { store } = await littered(...Array.from({ length: 2001 }, (_, n) => `${n}`))
    expect((await collect(store)).blobs).toHaveLength(2001)
    expect((await snapshotOf(store)).digests).toEqual([digestOf('kept')])
  })

  it('does not take the blobs of one catalog for the garbage of an empty one', async () => {
    const shelf = await littered()
    await expect(collect({ ...shelf.store, catalog: createMemoryStore().catalog })).rejects.toThrow(
      'catalog is empty',
    )
    expect(await shelf.has('kept')).toBe(true)
  })

  it('lowers the fence when it is interrupted', async () => {
    const [shelf, controller] = [await littered('first', 'second'), new AbortController()]
    before(shelf.store.blobs, 'delete', () => controller.abort(new Error('Stop')))
    await expect(collect(shelf.store, { signal: controller.signal })).rejects.toThrow('Stop')
    expect(await shelf.has('second')).toBe(true)
    await shelf.publish('second')
  })
})

describe('a publish that reuses the blob being collected', () => {
  it('keeps it, if it gets in before the fence is raised', async () => {
    const shelf = await littered('reused')
    before(shelf.store.catalog, 'write', () => shelf.publish('reused'))
    expect((await collect(shelf.store)).blobs).toEqual([])
    expect(await damageOf(shelf.store)).toEqual([])
  })

  it('writes it again, if it is collected between the blob and the record', async () => {
    const shelf = await littered()
    let removed: unknown
    before(shelf.store.catalog, 'write', async () => {
      removed = (await collect(shelf.store)).blobs
    })
    await shelf.publish('reused')
    expect(removed).toMatchObject([{ digest: digestOf('reused') }])
    expect(await damageOf(shelf.store)).toEqual([])
  })

  it('waits for a collector that is about to delete it, while other publishes go ahead', async () => {
    const shelf = await littered('reused')
    const resume = await pausedCollector(shelf.store)
    const publishing = shelf.publish('reused')
    await shelf.publish('unrelated')
    expect(shelf.repository.names()).toEqual(['kept', 'unrelated'])
    await Promise.all([resume(), publishing])
    expect(await verifyStore(shelf.store)).toMatchObject({ blobs: 3, damage: [] })
  })

  it('is turned away however long that collector is silent, until another has run', async () => {
    const shelf = await littered('reused')
    await pausedCollector(shelf.store)
    vi.useFakeTimers({ now: Date.now() + 86_400_000, shouldAdvanceTime: true, toFake: ['Date'] })
    const hurry = setInterval(() => vi.setSystemTime(Date.now() + 5000), 10)
    await expect(shelf.publish('reused')).rejects.toMatchObject({ status: 503 })
    clearInterval(hurry)

    await collect(shelf.store)
    await shelf.publish('reused')
    expect(await verifyStore(shelf.store)).toMatchObject({ blobs: 2, damage: [] })
  })
})

describe('two collectors', () => {
  it('take turns', async () => {
    const shelf = await littered('first', 'second')
    const resume = await pausedCollector(shelf.store)
    const reads = vi.spyOn(shelf.store.catalog, 'get')
    const second = collect(shelf.store)
    await vi.waitFor(() => expect(reads.mock.calls.length).toBeGreaterThan(2), { timeout: 10_000 })
    expect(await shelf.has('second')).toBe(true)
    await Promise.all([resume(), second])
    expect(await shelf.has('second')).toBe(false)
  })

  it('one that was taken for dead starts no further deletion, and says so', async () => {
    const shelf = await littered('first', 'reused')
    const resume = await pausedCollector(shelf.store)
    vi.useFakeTimers({ now: Date.now() + 61_000, toFake: ['Date'] })
    await collect(shelf.store)
    await shelf.publish('reused')
    await expect(resume()).rejects.toThrow('another took over')
    expect(await damageOf(shelf.store)).toEqual([])
  })

  it('and two publishers lose nothing, however their steps interleave', async () => {
    await fc.assert(
      fc.asyncProperty(fc.infiniteStream(fc.nat(40)), async (delays) => {
        const { store } = await littered('a', 'b')
        const lag = async () => {
          for (let ticks = delays.next().value; ticks > 0; ticks--) await new Promise(setImmediate)
        }
        const slowed = (object, ...methods) => {
          const slow =
            (name) =>
            (...args) =>
              lag().then(() => object[name](...args))
          return { ...object, ...Object.fromEntries(methods.map((name) => [name, slow(name)])) }
        }
        const replica = () => ({
          blobs: slowed(store.blobs, 'stage', 'delete'),
          catalog: slowed(store.catalog, 'get', 'write', 'changes'),
        })
        await Promise.all([
          collect(replica()),
          collect(replica()),
          createShelf(replica()).publish('a'),
          createShelf(replica()).publish('b'),
        ])
        expect(await verifyStore(store)).toMatchObject({ blobs: 3, damage: [] })
      }),
    )
  })
})
