import { describe, expect, it } from 'vitest'
import { snapshotOf } from '../../../../tests/support/connect.js'
import { before, createShelf, digestOf, replaceBlob } from '../../test/shelf.js'
import { RegistryError } from '../errors.js'
import { createMemoryStore } from '../store/memory.js'
import { backUpStore } from './backup.js'
import { collectGarbage } from './collect.js'
import { createToken, listTokens } from './tokens.js'
import { verifyStore } from './verify.js'

async function shelfOf(...names: string[]) {
  const shelf = createShelf()
  for (const name of names) await shelf.publish(name)
  return shelf
}

async function backupOf(store) {
  const copy = createMemoryStore()
  await backUpStore(store, copy)
  return copy
}

async function expectSoundCopy(copy, original) {
  const feedOf = ({ catalog }) => catalog.changes('shelf', 0, 1e6)
  expect(await feedOf(copy)).toEqual(await feedOf(original))
  expect((await verifyStore(copy)).damage).toEqual([])
}

describe('a backup', () => {
  it('has the records with their numbers and times, removals and tokens, and no garbage', async () => {
    const shelf = await shelfOf('a', 'b')
    await shelf.remove('a')
    await createToken(shelf.store)
    const untouched = await snapshotOf(shelf.store)
    const copy = await backupOf(shelf.store)
    await expectSoundCopy(copy, shelf.store)
    expect(await listTokens(copy)).toEqual(await listTokens(shelf.store))
    expect((await snapshotOf(copy)).digests).toEqual([digestOf('b')])
    expect(await snapshotOf(shelf.store)).toEqual(untouched)
  })

  it('copies only what has changed since the last', async () => {
    const shelf = await shelfOf('a', 'b')
    const copy = await backupOf(shelf.store)
    expect(await backUpStore(shelf.store, copy)).toEqual({ records: 0, blobs: 0, bytes: 0, damage: [] })
    await shelf.remove('a')
    await shelf.publish('new')
    expect(await backUpStore(shelf.store, copy)).toEqual({ records: 2, blobs: 1, bytes: 3, damage: [] })
    await expectSoundCopy(copy, shelf.store)
  })

  it('is of one moment, though the records take several pages and change between them', async () => {
    const shelf = createShelf()
    const set = (name, value) => shelf.repository.update((transaction) => transaction.set('n', name, value))
    for (let n = 0; n < 2100; n++) await set(`${n}`, 'old')
    const { catalog } = shelf.store
    const { changes } = catalog
    catalog.changes = async (repository, since, limit) => {
      const page = await changes(repository, since, limit)
      if (page.more) await set('0', 'new')
      return page
    }
    const copy = await backupOf(shelf.store)
    expect(await copy.catalog.get('shelf', '["setting","n","0"]')).toMatchObject({ value: '"new"' })
    await expectSoundCopy(copy, shelf.store)
  })

  it('leaves out a release that is published while the blobs are copied, until the next', async () => {
    const shelf = await shelfOf('a')
    before(shelf.store.blobs, 'open', () => shelf.publish('late'))
    const copy = await backupOf(shelf.store)
    expect(await verifyStore(copy)).toMatchObject({ blobs: 1, damage: [] })
    await backUpStore(shelf.store, copy)
    await expectSoundCopy(copy, shelf.store)
  })

  it('moves on to a later moment if a blob is collected under it', async () => {
    const shelf = await shelfOf('brief')
    before(shelf.store.blobs, 'open', async () => {
      await shelf.remove('brief')
      await shelf.publish('successor')
      await collectGarbage(shelf.store, { graceMs: 0 })
    })
    await expectSoundCopy(await backupOf(shelf.store), shelf.store)
  })

  it('copies a blob again that was collected in the destination before its record arrived', async () => {
    const shelf = await shelfOf('a')
    const copy = await backupOf(shelf.store)
    await shelf.publish('b')
    before(copy.catalog, 'restore', async () => {
      expect((await collectGarbage(copy, { graceMs: 0 })).blobs).toHaveLength(1)
    })
    await backUpStore(shelf.store, copy)
    await expectSoundCopy(copy, shelf.store)
  })

  it.each([
    ['blobs', 'stage'],
    ['catalog', 'write'],
    ['catalog', 'restore'],
  ])('that fails at %s.%s leaves a sound store, and can be run again', async (part, method) => {
    const [shelf, copy] = [await shelfOf(), createMemoryStore()]
    for (const name of ['first', 'second']) {
      await shelf.publish(name)
      before(copy[part], method, () => Promise.reject(new RegistryError('storage_full', 'Full')))
      await expect(backUpStore(shelf.store, copy)).rejects.toThrow('Full')
      expect((await verifyStore(copy)).damage).toEqual([])
      await backUpStore(shelf.store, copy)
      await expectSoundCopy(copy, shelf.store)
    }
  })

  it('of a damaged store names the damage, copies the rest, and picks up the repair', async () => {
    const [shelf, copy] = [await shelfOf('good', 'rotten'), createMemoryStore()]
    replaceBlob(shelf.store, 'rotten', new Blob(['r0tten']))
    const { damage } = await backUpStore(shelf.store, copy)
    expect(damage).toMatchObject([{ fault: 'corrupt', holders: [{ release: { name: 'rotten' } }] }])
    expect((await snapshotOf(copy)).digests).toEqual([digestOf('good')])

    replaceBlob(shelf.store, 'rotten', new Blob(['rotten']))
    await backUpStore(shelf.store, copy)
    await expectSoundCopy(copy, shelf.store)
  })
})

describe('a destination', () => {
  async function expectRefusal(source, destination, reason: string) {
    const untouched = await snapshotOf(destination)
    await expect(backUpStore(source, destination)).rejects.toThrow(reason)
    expect(await snapshotOf(destination)).toEqual(untouched)
  }

  it('is refused if it is a store in its own right, or the source', async () => {
    const { store } = await shelfOf('a', 'b')
    await expectRefusal(store, (await shelfOf('a')).store, 'not a backup')
    await expectRefusal(store, store, 'not a backup')
  })

  it('is refused if it has been published to', async () => {
    const shelf = await shelfOf('a')
    const copy = await backupOf(shelf.store)
    await createShelf(copy).publish('c', 'only in the copy')
    for (const name of ['b', 'c']) await shelf.publish(name)
    await expectRefusal(shelf.store, copy, 'written to since')
  })

  it('is refused if it is the backup of another store', async () => {
    const copy = await backupOf((await shelfOf('a')).store)
    await expectRefusal((await shelfOf('b', 'c')).store, copy, 'another store')
    await expectRefusal(createMemoryStore(), copy, 'another store')
  })

  it('is refused if it is newer than the source', async () => {
    const shelf = await shelfOf('a')
    const older = await backupOf(shelf.store)
    await shelf.publish('b')
    await expectRefusal(older, await backupOf(shelf.store), 'later state')
  })
})
