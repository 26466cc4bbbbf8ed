import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { chunksOf, readBytes, toSource } from '@registry/bytes'
import { testBlobStore, testCatalog } from '@registry/core/testing'
import Database from 'libsql'
import { describe, expect, it, onTestFinished } from 'vitest'
import { scratch } from '../../../tests/support/scratch.js'
import { openStore } from './store.js'

async function open(directory = scratch()) {
  const store = await openStore(directory)
  onTestFinished(() => store.close())
  return store
}

const stage = ({ blobs }, text: string) => blobs.stage(chunksOf(toSource(text).stream()))
const put = ({ catalog }, key: string) =>
  catalog.write('main', { records: [{ key, value: 'x' }], conditions: [] })

describe('the blobs', () => {
  testBlobStore(it, async () => (await open()).blobs)

  it('mend a damaged file when its bytes are committed again', async () => {
    const directory = scratch()
    const store = await open(directory)
    const { digest, commit } = await stage(store, 'whole')
    await commit()
    writeFileSync(join(directory, 'blobs', digest.slice(0, 2), digest), 'torn')
    await (await stage(store, 'whole')).commit()
    expect(Buffer.from(await readBytes(await store.blobs.open(digest))).toString()).toBe('whole')
  })

  it('clear an abandoned upload, and leave alone the files that are not theirs', async () => {
    const directory = scratch({ 'staging/notes.txt': '', 'blobs/.DS_Store': '', 'blobs/ab/notes.txt': '' })
    const store = await open(directory)
    await stage(store, 'abandoned')
    expect(await store.blobs.clearStaged(Date.now() + 60_000)).toBe(1)
    expect(readdirSync(join(directory, 'staging'))).toEqual(['notes.txt'])
    expect(await store.blobs.list()[Symbol.asyncIterator]().next()).toMatchObject({ done: true })
  })
})

describe('the catalog', () => {
  testCatalog(it, async () => (await open()).catalog)

  it("waits for another writer's lock without blocking, and reads meanwhile", async () => {
    const directory = scratch()
    const store = await open(directory)
    const other = new Database(join(directory, 'catalog.db'))
    other.exec('BEGIN IMMEDIATE')
    const writing = put(store, 'a')
    expect(await store.catalog.get('main', 'a')).toBeUndefined()
    other.exec('COMMIT')
    other.close()
    expect(await writing).toMatchObject({ sequence: 1 })
  })
})

describe('opening', () => {
  it('creates the folder, and finds there what was written before', async () => {
    const directory = join(scratch(), 'a folder', 'é?#%20')
    const first = await openStore(directory)
    await put(first, 'a')
    await first.close()
    expect(await put(await open(directory), 'b')).toMatchObject({ sequence: 2 })
  })

  it('finds every record in catalog.db itself, once the store has been closed', async () => {
    const directory = scratch()
    const first = await openStore(directory)
    await put(first, 'a')
    await first.close()
    const copy = await open(scratch({ 'catalog.db': readFileSync(join(directory, 'catalog.db')) }))
    expect(await copy.catalog.get('main', 'a')).toMatchObject({ value: 'x' })
  })

  it('refuses a newer format, and says what to do', async () => {
    const directory = scratch()
    const database = new Database(join(directory, 'catalog.db'))
    database.exec('PRAGMA user_version = 999')
    database.close()
    await expect(openStore(directory)).rejects.toThrow(/catalog\.db has store format 999.*upgrade/)
    expect(existsSync(join(directory, 'blobs'))).toBe(false)
  })

  it('names a catalog that is no database, and leaves it as it is', async () => {
    const text = 'Not a database. '.repeat(100)
    const path = join(scratch({ 'catalog.db': text }), 'catalog.db')
    await expect(openStore(join(path, '..'))).rejects.toThrow(`${path} is damaged, or is not a catalog`)
    expect(readFileSync(path, 'utf8')).toBe(text)
  })
})
