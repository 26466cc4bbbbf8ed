import { existsSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { DatabaseSync as Database } from '@photostructure/sqlite'
import { chunksOf, readBytes, toSource } from '@registry/bytes'
import { testBlobStore, testCatalog } from '@registry/core/testing'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { scratch } from '../../../tests/support/scratch.js'
import { openForWriting } from './database.js'
import { loadDriver } from './driver.js'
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

  it('change their stamp when they are written to, even if their length and time are put back', async () => {
    const directory = scratch()
    const store = await open(directory)
    const { digest, commit } = await stage(store, 'whole')
    await commit()
    const path = join(directory, 'blobs', digest.slice(0, 2), digest)
    utimesSync(path, 1000, 1000)
    const { stamp } = await store.blobs.open(digest)
    // A file system's clock ticks only every few milliseconds.
    await sleep(20)
    writeFileSync(path, 'wrong')
    utimesSync(path, 1000, 1000)
    expect((await store.blobs.open(digest)).stamp).not.toBe(stamp)
  })

  it('keep the mark for the next opening, and list it as no blob', async () => {
    const directory = scratch()
    await (await open(directory)).blobs.writeMark('far')
    const { blobs } = await open(directory)
    expect(await blobs.readMark()).toBe('far')
    expect(await blobs.list()[Symbol.asyncIterator]().next()).toMatchObject({ done: true })
  })

  it('keep 8 MiB of small uploads in memory, and the rest on disk until there is room again', async () => {
    const directory = scratch()
    const store = await open(directory)
    const [text, held] = ['x'.repeat(64 << 10), []]
    const onDisk = () => readdirSync(join(directory, 'staging')).length
    for (let count = 0; count < 128; count++) held.push(await stage(store, text))
    expect(onDisk()).toBe(0)
    expect(await stage(store, text)).toMatchObject({ digest: held[0].digest, size: text.length })
    expect(onDisk()).toBe(1)
    await Promise.all([held[0].discard(), held[0].discard()])
    await stage(store, text)
    expect(onDisk()).toBe(1)
    await stage(store, text)
    expect(onDisk()).toBe(2)
  })

  it.each([1, 100_000])('store the %i bytes that came, whatever a reader does to its own', async (size) => {
    const store = await open()
    const { digest, content, commit } = await stage(store, 'x'.repeat(size))
    ;(await readBytes(content)).fill(0)
    await commit()
    await commit()
    expect(Buffer.from(await readBytes(await store.blobs.open(digest))).toString()).toBe('x'.repeat(size))
  })

  it('close the source of an upload that cannot be written', async () => {
    const directory = scratch()
    const store = await open(directory)
    rmSync(join(directory, 'staging'), { recursive: true })
    const cancel = vi.fn()
    const endless = new ReadableStream({ pull: (to) => to.enqueue(new Uint8Array(50_000)), cancel })
    await expect(store.blobs.stage(chunksOf(endless))).rejects.toThrow('ENOENT')
    expect(cancel).toHaveBeenCalled()
  })

  it('clear an abandoned upload, and leave alone the files that are not theirs', async () => {
    const directory = scratch({ 'staging/notes.txt': '', 'blobs/.DS_Store': '', 'blobs/ab/notes.txt': '' })
    const store = await open(directory)
    await stage(store, 'abandoned'.repeat(10_000))
    expect(await store.blobs.clearStaged(Date.now() + 60_000)).toBe(1)
    expect(readdirSync(join(directory, 'staging'))).toEqual(['notes.txt'])
    expect(await store.blobs.list()[Symbol.asyncIterator]().next()).toMatchObject({ done: true })
  })
})

describe('the catalog', () => {
  testCatalog(it, async () => (await open()).catalog)

  it('syncs every commit, on macOS too, in a SQLite that loses none when processes share its log', async () => {
    const database = await openForWriting(await loadDriver(), join(scratch(), 'catalog.db'))
    onTestFinished(() => database.close())
    const settings = 'pragma_journal_mode, pragma_synchronous, (SELECT sqlite_version() AS version)'
    const { version, ...rest } = database.prepare(`SELECT * FROM ${settings}`).get()
    expect(rest).toEqual({ journal_mode: 'wal', synchronous: 2 })
    expect(database.prepare('PRAGMA fullfsync').get().fullfsync).toBe(1)
    expect(version.localeCompare('3.51.3', 'en', { numeric: true })).toBeGreaterThanOrEqual(0)
  })

  it('says that it is damaged, whichever page is zeroed', async () => {
    const directory = scratch()
    const sound = await open(directory)
    for (const key of 'abc') await put(sound, key.repeat(3000))
    expect(await sound.catalog.check()).toEqual([])
    await sound.close()
    const bytes = readFileSync(join(directory, 'catalog.db'))

    for (let start = 0; start < bytes.length; start += 4096) {
      const copy = scratch({ 'catalog.db': Buffer.from(bytes).fill(0, start, start + 4096) })
      if (start === 0) {
        await expect(open(copy)).rejects.toThrow('catalog.db is damaged')
        continue
      }
      const store = await open(copy)
      expect(await store.catalog.check(), `at ${start}`).not.toEqual([])
      if (start > 5 * 4096) continue
      await expect(put(store, 'd'), `at ${start}`).rejects.toThrow('catalog is damaged; restore it')
    }
  })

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

  it('names an argument that it cannot take', async () => {
    await expect(openStore(undefined)).rejects.toThrow(/^directory must be/)
    await expect(openStore(scratch(), { readOnly: 'no' })).rejects.toThrow(/^readOnly must be/)
  })

  it('says what is missing where SQLite has no build, and only then', async () => {
    vi.resetModules()
    vi.doMock('@photostructure/sqlite', () => Promise.reject(new Error('No native build was found')))
    onTestFinished(() => vi.doUnmock('@photostructure/sqlite'))
    const [local, directory] = [await import('./index.js'), join(scratch(), 'data')]
    await expect(local.openStore(directory)).rejects.toThrow('needs the package @photostructure/sqlite')
    expect(existsSync(directory)).toBe(false)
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
