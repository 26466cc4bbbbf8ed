import { spawnSync } from 'node:child_process'
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { chunksOf, toSource } from '@registry/bytes'
import { backUpStore, verifyStore } from '@registry/core/admin'
import { describe, expect, it, onTestFinished } from 'vitest'
import { snapshotOf } from '../../../tests/support/connect.js'
import { root } from '../../../tests/support/process.js'
import { scratch } from '../../../tests/support/scratch.js'
import { openStore } from './store.js'

const succeeds = (command: string, ...args: string[]) => spawnSync(command, args).status === 0
const put = ({ catalog }, key: string) =>
  catalog.write('main', { records: [{ key, value: '{}' }], conditions: [] })

async function open(directory, options = {}) {
  const store = await openStore(directory, options)
  onTestFinished(() => store.close())
  return store
}

function copyOf(folder: string) {
  const copy = join(scratch(), 'a copy é?#%20')
  cpSync(folder, copy, { recursive: true })
  return copy
}

/** A store as the first release left it. */
const released = () => copyOf(join(root, 'tests/fixtures/store-1'))

/** Takes away the right to write until the test ends. That does not stop root, who gets a read-only mount. */
function protect(folder: string, skip) {
  if (process.getuid() === 0) {
    skip(!succeeds('mount', '-o', 'bind,ro', folder, folder), 'cannot mount')
    onTestFinished(() => void succeeds('umount', '--lazy', folder))
  } else {
    succeeds('chmod', '-R', 'a-w', folder)
    onTestFinished(() => void succeeds('chmod', '-R', 'u+w', folder))
  }
}

async function expectWritesToFail(store) {
  const { blobs } = store
  const writes = [
    put(store, 'b'),
    blobs.stage(chunksOf(toSource('x').stream())),
    blobs.delete('0'.repeat(64)),
    blobs.clearStaged(Date.now()),
    blobs.writeMark('x'),
  ]
  for (const outcome of await Promise.allSettled(writes)) {
    expect(outcome.reason).toMatchObject({
      code: 'unavailable',
      message: expect.stringContaining('read-only'),
    })
  }
}

describe('on a read-only volume', () => {
  it('a store of the first release verifies and restores, and refuses writes', async ({ skip }) => {
    const [folder, restored] = [released(), await open(scratch())]
    const expected = await verifyStore(await open(released()))
    protect(folder, skip)
    const store = await open(folder)
    expect(expected.blobs).toBeGreaterThan(50)
    expect(await verifyStore(store)).toEqual(expected)
    await backUpStore(store, restored)
    expect(await verifyStore(restored)).toEqual(expected)
    await expectWritesToFail(store)
  })

  it.for([
    ['closed', true, []],
    ['closed, and copied without its side files', true, ['-wal', '-shm']],
    ['in use', false, []],
    ['in use, and copied without its shared memory', false, ['-shm']],
  ])('a store has every commit if it was %s', async ([, isClosed, lost], { skip }) => {
    const original = scratch()
    const writer = await open(original)
    await put(writer, 'a')
    const expected = await snapshotOf(writer)
    if (isClosed) await writer.close()
    const folder = copyOf(original)
    for (const suffix of lost) rmSync(join(folder, `catalog.db${suffix}`), { force: true })
    protect(folder, skip)
    expect(await snapshotOf(await open(folder))).toEqual(expected)
  })
})

describe('with readOnly', () => {
  it('a store follows a writer, and refuses writes', async () => {
    const folder = scratch()
    const [writer, reader] = [await open(folder), await open(folder, { readOnly: true })]
    await put(writer, 'a')
    expect(await reader.catalog.get('main', 'a')).toMatchObject({ sequence: 1 })
    await expectWritesToFail(reader)
  })

  it('an emptied catalog reads as empty, and stays as it is', async () => {
    const folder = scratch({ 'catalog.db': '' })
    const store = await open(folder, { readOnly: true })
    expect(await snapshotOf(store)).toEqual({ digests: [], records: [] })
    await expectWritesToFail(store)
    expect(readFileSync(join(folder, 'catalog.db'))).toHaveLength(0)
  })

  it('a missing folder is named, and not made', async () => {
    const folder = join(scratch(), 'absent')
    await expect(open(folder, { readOnly: true })).rejects.toThrow(`There is no store at ${folder}`)
    expect(existsSync(folder)).toBe(false)
  })
})
