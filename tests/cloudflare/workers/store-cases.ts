import assert from 'node:assert/strict'
import { readBytes } from '@registry/bytes'
import { collectGarbage, verifyStore } from '@registry/core/admin'
import { testBlobStore, testCatalog } from '@registry/core/testing'
import { createPokClient, createPokHandler } from '@registry/pok'
import { createCloudflareStore } from '@registry/store-cloudflare'
import { randomBytes } from '../../../packages/core/src/testing/random.js'
import { connect } from '../../support/connect.js'

const PART = 5 * 2 ** 20

async function* repeated(bytes, count = 1) {
  for (let n = 0; n < count; n++) yield bytes
}

/** The same object, with some methods replaced. */
const altered = (target, methods) =>
  new Proxy(target, { get: (_, name) => methods[name] ?? target[name]?.bind(target) })

const clientOf = (store) => createPokClient(connect(createPokHandler({ store, authorize: () => true })))

const write = ({ catalog }, records, conditions = []) => catalog.write('main', { records, conditions })

/** Node asks for the names, and a Durable Object runs the cases, each with an empty `storage` and `bucket`. */
export function defineCases(test, bindings) {
  const open = (changes = {}) => createCloudflareStore({ ...bindings, ...changes })
  testBlobStore(test, async () => open().blobs)
  testCatalog(test, async () => open().catalog)

  test('has the optional members, and a stamp that changes when a blob is written', async () => {
    const { blobs, catalog } = open()
    assert.ok(blobs.readMark && blobs.writeMark && catalog.check)
    const staged = await blobs.stage(repeated(randomBytes(10)))
    await staged.commit()
    const { stamp } = await blobs.open(staged.digest)
    await bindings.bucket.put(`blobs/${staged.digest}`, randomBytes(10))
    assert.notEqual((await blobs.open(staged.digest)).stamp, stamp)
  })

  test('writes each part before it takes in the next', async () => {
    const { bucket } = bindings
    const events = []
    async function createMultipartUpload(key) {
      const upload = await bucket.createMultipartUpload(key)
      const uploadPart = (number, bytes) => events.push(bytes.length) && upload.uploadPart(number, bytes)
      return altered(upload, { uploadPart })
    }
    async function* noted() {
      for await (const chunk of repeated(new Uint8Array(PART), 2)) yield events.push('read') && chunk
    }
    const staged = await open({ bucket: altered(bucket, { createMultipartUpload }) }).blobs.stage(noted())
    assert.deepEqual(events, ['read', PART, 'read', PART])
    assert.equal((await readBytes(staged.content.slice(-3))).length, 3)
  })

  test('keeps only so many small uploads in memory, and clears those that were abandoned', async () => {
    const { blobs } = open()
    const bytes = randomBytes(PART - 1)
    const staged = []
    for (let n = 0; n < 4; n++) staged.push(await blobs.stage(repeated(bytes)))
    assert.ok(bytes.equals(await readBytes(staged[3].content)))
    assert.equal(await blobs.clearStaged(Date.now() + 60_000), 1)
    await staged[0].discard()
    await blobs.stage(repeated(bytes))
    assert.equal(await blobs.clearStaged(Date.now() + 60_000), 0)
  })

  test('lists over several pages, and passes over what else the bucket holds', async () => {
    const { bucket } = bindings
    const { blobs } = open({ bucket: altered(bucket, { list: (all) => bucket.list({ ...all, limit: 2 }) }) })
    for (const key of ['blobs/notes.txt', 'staging/notes.txt']) await bucket.put(key, 'x')
    for (let n = 0; n < 5; n++) await (await blobs.stage(repeated(Uint8Array.of(n)))).commit()
    assert.equal((await Array.fromAsync(blobs.list())).length, 5)
    assert.equal(await blobs.clearStaged(Date.now() + 60_000), 0)
  })

  test('repeats a call that R2 fails, and calls an outage unavailable', async () => {
    const { bucket } = bindings
    let failures = 1
    const put = async (...all) => (failures-- > 0 ? assert.fail('Internal error') : bucket.put(...all))
    const { blobs } = open({ bucket: altered(bucket, { put }) })
    await blobs.writeMark('first')
    failures = Number.POSITIVE_INFINITY
    await assert.rejects(blobs.writeMark('second'), { code: 'unavailable' })
    assert.equal(await blobs.readMark(), 'first')
  })

  test('takes more records and conditions than a statement can bind', async () => {
    const records = Array.from({ length: 300 }, (_, n) => ({ key: `${n}`, value: 'x' }))
    const conditions = records.map(({ key }) => ({ repository: 'main', key, sequence: 0 }))
    assert.ok(await write(open(), records, conditions))
    assert.equal((await open().catalog.changes('main', 0, 1)).records.length, 300)
  })

  test('refuses the whole of a write that has a record over the limit of a row', async () => {
    const records = [10, 5_000_000].map((length) => ({ key: `${length}`, value: 'x'.repeat(length) }))
    await assert.rejects(write(open(), records), { code: 'too_large', message: /2 MB/ })
    assert.equal(await open().catalog.get('main', '10'), undefined)
    assert.deepEqual(await open().catalog.repositories(), [])
  })

  test('refuses a later format, and wrong arguments by name', async () => {
    assert.throws(() => createCloudflareStore(), /^TypeError: storage must be/)
    assert.throws(() => open({ storage: bindings.bucket }), /^TypeError: storage must be/)
    assert.throws(() => open({ bucket: undefined }), /^TypeError: bucket must be an R2 binding/)
    open()
    bindings.storage.sql.exec('INSERT INTO registry_formats VALUES (2)')
    assert.throws(open, /has format 2.*upgrade/)
  })

  test('is verified and collected, and notices a lost catalog', async () => {
    const store = open()
    await clientOf(store).publish('test.kept', '1.0.0', 'kept')
    await (await store.blobs.stage(repeated(randomBytes(7)))).commit()
    assert.deepEqual(await verifyStore(store), { blobs: 1, bytes: 4, damage: [], faults: [] })
    await scheduler.wait(5)
    assert.equal((await collectGarbage(store, { graceMs: 0 })).bytes, 7)
    await bindings.storage.deleteAll()
    await assert.rejects(collectGarbage(open(), { graceMs: 0 }), { code: 'conflict' })
  })
}
