import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { extframeworkProtocol } from '../src/index.js'
import { FOLDER, ID, setUp } from './set-up.js'

describe('download counts', () => {
  const ERM = `${FOLDER}/1.0/demo-1.0-erm.json`
  const { flush } = extframeworkProtocol()
  /** Another process on the same data. */
  const replicaOf = (store) => setUp({ store: { ...store } })
  const storedCount = async (store) => (await replicaOf(store).client.extension(ID)).downloads

  test('are of GETs of an ERM alone, and are written by themselves', async () => {
    const { store, call, client, publish } = setUp()
    await publish({})
    for (const path of [ERM, ERM, `${ERM}.sha1`, ERM.replace('erm.json', 'main.jar')]) await call(path)
    await call(ERM, { method: 'HEAD' })
    expect((await client.extension(ID)).downloads).toBe(2)
    await expect.poll(() => storedCount(store), { timeout: 30_000 }).toBe(2)
  })

  test('add up across replicas, in batches that leave cached answers alone', async () => {
    const { store, publish } = setUp()
    await publish({})
    const replicas = [replicaOf(store), replicaOf(store)]
    for (const { call } of [...replicas, ...replicas, ...replicas]) await call(ERM)
    await Promise.all([...replicas, ...replicas].map((replica) => flush(replica.store)))
    expect(await storedCount(store)).toBe(6)
    expect((await store.catalog.changes('extframework-downloads', 0, 1)).head.sequence).toBeLessThan(6)
    const open = vi.spyOn(store.blobs, 'open')
    await replicas[0].call(ERM)
    expect(open).not.toHaveBeenCalled()
  })

  test('wait on a timer that lets the process end', async () => {
    const { call, publish } = setUp()
    await publish({})
    const timers = vi.spyOn(globalThis, 'setTimeout')
    onTestFinished(() => timers.mockRestore())
    await call(ERM)
    expect(timers.mock.results.map(({ value }) => value.hasRef())).toEqual([false])
  })

  test('are right while a write hangs, and wait for none', async () => {
    const { store, call, client, publish } = setUp()
    await publish({})
    await call(ERM)
    const write = vi.spyOn(store.catalog, 'write').mockReturnValueOnce(new Promise(() => {}))
    void flush(store)
    await expect.poll(() => write.mock.calls.length).toBe(1)
    await call(ERM)
    expect((await client.extension(ID)).downloads).toBe(2)
  })

  test('outlast a failed write', async () => {
    const { store, call, publish } = setUp()
    await publish({})
    await call(ERM)
    vi.spyOn(store.catalog, 'write').mockRejectedValueOnce(new Error('down'))
    await expect(flush(store)).rejects.toThrow('down')
    await flush(store)
    expect(await storedCount(store)).toBe(1)
  })
})
