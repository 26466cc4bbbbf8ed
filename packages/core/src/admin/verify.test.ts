import { createSource } from '@registry/bytes'
import { describe, expect, it } from 'vitest'
import { before, createShelf, digestOf, replaceBlob } from '../../test/shelf.js'
import { RegistryError } from '../errors.js'
import { collectGarbage } from './collect.js'
import { verifyStore } from './verify.js'

const failing = (error) =>
  createSource(6, async function* () {
    yield await Promise.reject(error)
  })

describe('verification', () => {
  it.each([
    ['missing', undefined],
    ['corrupt', new Blob(['sharEd'])],
    ['corrupt', new Blob(['share'])],
    ['unreadable', failing(new Error('I/O error'))],
  ])('names every release that needs a %s blob', async (fault, content) => {
    const shelf = createShelf()
    for (const name of ['one', 'two']) await shelf.publish(name, 'shared')
    await shelf.publish('sound')
    replaceBlob(shelf.store, 'shared', content)
    const holderOf = (name) => ({ repository: 'shelf', release: { name, version: '1' }, file: 'text' })
    expect(await verifyStore(shelf.store)).toEqual({
      blobs: 2,
      bytes: 11,
      faults: [],
      damage: [{ digest: digestOf('shared'), size: 6, fault, holders: ['one', 'two'].map(holderOf) }],
    })
  })

  it('does not take an outage for damage', async () => {
    const shelf = createShelf()
    await shelf.publish('shared')
    replaceBlob(shelf.store, 'shared', failing(new RegistryError('unavailable', 'Down')))
    await expect(verifyStore(shelf.store)).rejects.toThrow('Down')
  })

  it('finds no fault with a blob that was collected meanwhile, after its release was removed', async () => {
    const shelf = createShelf()
    await shelf.publish('brief')
    before(shelf.store.blobs, 'open', async () => {
      await shelf.remove('brief')
      await collectGarbage(shelf.store, { graceMs: 0 })
    })
    expect((await verifyStore(shelf.store)).damage).toEqual([])
    expect(await shelf.has('brief')).toBe(false)
  })
})
