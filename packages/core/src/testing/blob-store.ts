import assert from 'node:assert/strict'
import { type ByteSource, hash, readBytes, toHex } from '@registry/bytes'
import type { BlobInfo, BlobStore } from '../store/contracts.js'
import type { DefineTest } from './define-test.js'
import { randomBytes } from './random.js'

async function* inPieces(bytes: Uint8Array, size = 70_001): AsyncGenerator<Uint8Array> {
  for (let offset = 0; offset < bytes.length; offset += size) yield bytes.subarray(offset, offset + size)
}

async function put(blobs: BlobStore, bytes: Uint8Array): Promise<string> {
  const staged = await blobs.stage(inPieces(bytes))
  await staged.commit()
  await staged.discard()
  return staged.digest
}

async function listOf(blobs: BlobStore): Promise<BlobInfo[]> {
  const all: BlobInfo[] = []
  for await (const blob of blobs.list()) all.push(blob)
  return all
}

async function assertHolds(source: ByteSource | undefined, expected: Uint8Array): Promise<void> {
  assert.ok(source, 'the blob is missing')
  assert.equal(source.size, expected.length)
  assert.equal(Buffer.compare(await readBytes(source), expected), 0, 'the bytes differ')
}

/**
 * Defines the tests that every blob store must pass. `open` gives each test an empty store. The test of an optional
 * member passes for a store that lacks it.
 */
export function testBlobStore(test: DefineTest, open: () => Promise<BlobStore>): void {
  for (const size of [0, 1, 300_000, 20 * 2 ** 20 + 1]) {
    test(`keeps ${size} bytes under their SHA-256`, async () => {
      const [blobs, bytes] = [await open(), randomBytes(size)]
      const digest = await put(blobs, bytes)
      assert.equal(digest, toHex(hash('sha256', bytes)))
      await assertHolds(await blobs.open(digest), bytes)
    })
  }

  test('reads ranges, and ranges of ranges', async () => {
    const [blobs, bytes] = [await open(), randomBytes(1000)]
    const source = await blobs.open(await put(blobs, bytes))
    await assertHolds(source?.slice(10, 20), bytes.subarray(10, 20))
    await assertHolds(source?.slice(990, 5000), bytes.subarray(990))
    await assertHolds(source?.slice(100, 200).slice(50), bytes.subarray(150, 200))
    await assertHolds(source?.slice(7, 7), new Uint8Array())
  })

  test('lets staged bytes be read, and shows them to no one else', async () => {
    const [blobs, bytes] = [await open(), randomBytes(100)]
    const staged = await blobs.stage(inPieces(bytes))
    assert.equal(staged.size, 100)
    await assertHolds(staged.content.slice(5), bytes.subarray(5))
    assert.equal(await blobs.open(staged.digest), undefined)
    await staged.discard()
    assert.deepEqual(await listOf(blobs), [])
    assert.equal(await blobs.clearStaged(Date.now() + 60_000), 0)
  })

  test('lets a large staged blob be read anywhere, before and after it is committed twice', async () => {
    const [blobs, bytes] = [await open(), randomBytes(17 * 2 ** 20)]
    const staged = await blobs.stage(inPieces(bytes, 9 * 2 ** 20))
    for (const start of [bytes.length - 3, 0, 8 * 2 ** 20 - 5]) {
      await assertHolds(staged.content.slice(start, start + 10), bytes.subarray(start, start + 10))
    }
    assert.deepEqual(await listOf(blobs), [])
    await staged.commit()
    await blobs.delete(staged.digest)
    await staged.commit()
    await assertHolds(staged.content, bytes)
    await staged.discard()
    await staged.discard()
    await assertHolds(await blobs.open(staged.digest), bytes)
    assert.equal(await blobs.clearStaged(Date.now() + 60_000), 0)
  })

  test('reads from the start again after a reader has left', async () => {
    const [blobs, bytes] = [await open(), randomBytes(3 * 2 ** 20)]
    const source = await blobs.open(await put(blobs, bytes))
    const reader = source?.stream().getReader()
    await reader?.read()
    await reader?.cancel()
    await assertHolds(source, bytes)
  })

  test('keeps nothing of a stream that fails', async () => {
    const [blobs, fault] = [await open(), new Error('dropped')]
    async function* failing(): AsyncGenerator<Uint8Array> {
      yield* inPieces(randomBytes(20 * 2 ** 20))
      throw fault
    }
    await assert.rejects(blobs.stage(failing()), (error) => error === fault)
    assert.deepEqual(await listOf(blobs), [])
    assert.equal(await blobs.clearStaged(Date.now() + 60_000), 0)
  })

  test('holds one copy of bytes written many times at once', async () => {
    const [blobs, bytes] = [await open(), randomBytes(100_000)]
    const [digest = ''] = await Promise.all(Array.from({ length: 8 }, () => put(blobs, bytes)))
    const [only, ...others] = await listOf(blobs)
    assert.deepEqual([only?.digest, only?.size, others], [digest, bytes.length, []])
    assert.ok(Math.abs((only?.time ?? 0) - Date.now()) < 60_000)
    await assertHolds(await blobs.open(digest), bytes)
  })

  test('deletes a blob, and restores it when it is committed again', async () => {
    const [blobs, bytes] = [await open(), randomBytes(100)]
    const staged = await blobs.stage(inPieces(bytes))
    await staged.commit()
    await blobs.delete(staged.digest)
    await blobs.delete(staged.digest)
    assert.equal(await blobs.open(staged.digest), undefined)
    await staged.commit()
    await staged.commit()
    await staged.discard()
    await assertHolds(await blobs.open(staged.digest), bytes)
    assert.equal(await blobs.clearStaged(Date.now() + 60_000), 0)
  })

  test('spares a recent upload when it clears abandoned ones', async () => {
    const [blobs, bytes] = [await open(), randomBytes(100)]
    const staged = await blobs.stage(inPieces(bytes))
    assert.equal(await blobs.clearStaged(Date.now() - 60_000), 0)
    await staged.commit()
    await staged.discard()
    await assertHolds(await blobs.open(staged.digest), bytes)
  })

  test('takes no name for a digest', async () => {
    const blobs = await open()
    const digest = await put(blobs, randomBytes(1))
    for (const name of ['', '.', '../catalog.db', 'a'.repeat(64), `${digest}?`, `./${digest}`]) {
      assert.equal(await blobs.open(name), undefined)
      await blobs.delete(name)
    }
    assert.equal((await listOf(blobs)).length, 1)
  })

  testOptionalMembers(test, open)
}

function testOptionalMembers(test: DefineTest, open: () => Promise<BlobStore>): void {
  test('keeps the stamp of a blob, if it gives one, while the blob is only read', async () => {
    const [blobs, bytes] = [await open(), randomBytes(100)]
    const digest = await put(blobs, bytes)
    const first = await blobs.open(digest)
    assert.match(typeof first?.stamp, /^(string|undefined)$/)
    await assertHolds(first, bytes)
    await put(blobs, randomBytes(100))
    assert.equal((await blobs.open(digest))?.stamp, first?.stamp)
  })

  test('keeps the last mark, if it keeps marks, apart from its blobs and uploads', async () => {
    const blobs = await open()
    assert.equal(typeof blobs.readMark, typeof blobs.writeMark, 'readMark and writeMark go together')
    if (!blobs.readMark || !blobs.writeMark) return
    assert.equal(await blobs.readMark(), undefined)
    for (const text of ['{"first":"é 漢, and longer than the next"}', '{}']) {
      await blobs.writeMark(text)
      assert.equal(await blobs.readMark(), text)
    }
    assert.deepEqual(await listOf(blobs), [])
    assert.equal(await blobs.clearStaged(Date.now() + 60_000), 0)
    await blobs.delete('mark')
    assert.equal(await blobs.readMark(), '{}')
  })

  test('shows only whole marks, if it keeps marks, while several are written at once', async () => {
    const blobs = await open()
    if (!blobs.readMark || !blobs.writeMark) return
    const texts = Array.from({ length: 6 }, (_, n) => `${n}`.repeat(10 + 20 * n))
    await blobs.writeMark(texts[0] as string)
    const writing = Promise.all(texts.map((text) => blobs.writeMark?.(text)))
    const seen = await Promise.all(texts.map(() => blobs.readMark?.()))
    await writing
    for (const text of [...seen, await blobs.readMark()]) {
      assert.ok(texts.includes(text as string), `nobody wrote the mark ${text}`)
    }
  })
}
