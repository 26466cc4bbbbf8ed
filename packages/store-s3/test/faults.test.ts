import { randomBytes } from 'node:crypto'
import { readBytes, streamOf } from '@registry/bytes'
import { describe, expect, it } from 'vitest'
import { hasServices } from '../../../tests/support/services.js'
import { digestIn, digestOf, digestsOf, MIB, once, openWatched, put, refusal, stage } from './support.js'

const never = () => new Promise(() => {})
const UNAVAILABLE = { code: 'unavailable' }

/** The real answer, with only its first bytes and then whatever `end` does. */
const cutShort = (length, end) => async (send) => {
  const response = await send()
  const bytes = new Uint8Array(await response.arrayBuffer())
  async function* body() {
    yield bytes.subarray(0, length)
    if (bytes.length > length) await end()
  }
  return new Response(streamOf(body()), response)
}

async function dropped() {
  throw new TypeError('fetch failed')
}

describe.skipIf(!hasServices)('the S3 blob store under faults', () => {
  it.each([
    ['is told to slow down', () => refusal(503, 'SlowDown')],
    ['cannot connect', dropped],
    ['loses the answer', (send) => send().then((response) => response.text().then(dropped))],
  ])('repeats each step of an upload that %s', async (_, fault) => {
    const [{ blobs, faults, count }, bytes] = [await openWatched(), randomBytes(6 * MIB)]
    const steps = ['begin', 'put part', 'complete', 'copy', 'delete', 'open', 'get']
    for (const step of steps) faults[step] = once(fault)
    expect(await digestIn(await blobs.open(await put(blobs, bytes)))).toBe(digestOf(bytes))
    for (const step of steps) expect(count(step), step).toBeGreaterThan(1)
  })

  it('sends again a body that was damaged on the way', async () => {
    const [{ blobs, faults, count }, bytes] = [await openWatched(), randomBytes(100)]
    faults.put = once((send) => send({ body: randomBytes(100) }))
    expect(await digestIn(await blobs.open(await put(blobs, bytes)))).toBe(digestOf(bytes))
    expect(count('put')).toBe(2)
  })

  it.each([
    ['copy', 'an error', () => refusal(200, 'InternalError')],
    ['complete', 'an error', () => refusal(200, 'InternalError')],
    ['complete', 'only spaces', () => new Response('  ')],
  ])('does not take for done a %s whose 200 holds %s', async (step, _, fault) => {
    const [{ blobs, faults }, bytes] = [await openWatched(), randomBytes(5 * MIB)]
    faults[step] = once(fault)
    expect(await digestIn(await blobs.open(await put(blobs, bytes)))).toBe(digestOf(bytes))
  })

  it('does not take for done an upload that was aborted under it', async () => {
    const { blobs, faults } = await openWatched()
    faults.complete = () => refusal(404, 'NoSuchUpload')
    await expect(stage(blobs, randomBytes(5 * MIB))).rejects.toMatchObject(UNAVAILABLE)
  })

  it.each([
    [500, 'InternalError', 'unavailable', 5],
    [403, 'AccessDenied', 'unavailable', 1],
    [301, 'PermanentRedirect', 'unavailable', 1],
    [403, 'QuotaExceeded', 'storage_full', 1],
    [507, 'XMinioStorageFull', 'storage_full', 1],
  ])('reports %i %s as %s after %i attempts', async (status, name, code, attempts) => {
    const { blobs, faults, count } = await openWatched()
    faults.put = () => refusal(status, name)
    await expect(put(blobs, randomBytes(1))).rejects.toMatchObject({ code })
    expect(count('put')).toBe(attempts)
  })

  it('aborts an upload whose part is refused, and stops reading it', async () => {
    const { blobs, faults, count } = await openWatched()
    faults['put part'] = once(() => refusal(403, 'QuotaExceeded'))
    let isClosed = false
    async function* endless() {
      try {
        for (;;) yield new Uint8Array(MIB)
      } finally {
        isClosed = true
      }
    }
    await expect(blobs.stage(endless())).rejects.toMatchObject({ code: 'storage_full' })
    expect([isClosed, count('abort')]).toEqual([true, 1])
    expect(await blobs.clearStaged(Date.now() + 60_000)).toBe(0)
  })

  it.each([
    ['breaks', dropped],
    ['ends early', () => {}],
    ['falls silent', never],
  ])('goes on from where it was with a download that %s again and again', async (_, end) => {
    const [{ blobs, faults }, bytes] = [await openWatched({ timeoutMs: 700 }), randomBytes(1000)]
    const source = await blobs.open(await put(blobs, bytes))
    faults.get = cutShort(end === never ? 400 : 130, end)
    expect(await digestIn(source.slice(10, 900))).toBe(digestOf(bytes.subarray(10, 900)))
  })

  it('fails a read rather than give other bytes, or fewer', async () => {
    const [{ blobs, faults }, bytes] = [await openWatched(), randomBytes(1000)]
    const source = await blobs.open(await put(blobs, bytes))
    faults.get = () => new Response(bytes, { headers: { 'content-length': '1000' } })
    expect(await digestIn(source)).toBe(digestOf(bytes))
    await expect(readBytes(source.slice(10, 20))).rejects.toMatchObject(UNAVAILABLE)
    faults.get = undefined
    await blobs.delete(digestOf(bytes))
    await expect(readBytes(source)).rejects.toMatchObject(UNAVAILABLE)
  })

  it('ends the connection of a download that is cancelled', async () => {
    const { blobs, faults } = await openWatched()
    const source = await blobs.open(await put(blobs, randomBytes(MIB)))
    let connection: AbortSignal
    faults.get = (send, { signal }) => {
      connection = signal
      return send()
    }
    const reader = source.stream().getReader()
    await reader.read()
    expect(connection.aborted).toBe(false)
    await reader.cancel()
    expect(connection.aborted).toBe(true)
  })

  it.each([
    ['a page of something else', () => new Response('<html>Sign in</html>')],
    ['a page cut short', cutShort(200, () => {})],
    ['the same page for ever', () => new Response('<IsTruncated>true</IsTruncated></ListBucketResult>')],
  ])('takes %s for no listing', async (_, fault) => {
    const { blobs, faults } = await openWatched()
    faults.list = fault
    await expect(digestsOf(blobs)).rejects.toMatchObject(UNAVAILABLE)
  })

  it('gives up on an object store that hangs, and recovers', async () => {
    const [{ blobs, faults }, bytes] = [await openWatched({ timeoutMs: 700 }), randomBytes(10)]
    const digest = await put(blobs, bytes)
    const source = await blobs.open(digest)
    const steps = ['put', 'open', 'get', 'list', 'delete']
    for (const step of steps) faults[step] = never
    const calls = [
      put(blobs, bytes),
      blobs.open(digest),
      readBytes(source),
      digestsOf(blobs),
      blobs.delete(digest),
    ]
    for (const outcome of await Promise.allSettled(calls))
      expect(outcome).toMatchObject({ reason: UNAVAILABLE })
    for (const step of steps) faults[step] = undefined
    expect(await digestIn(source)).toBe(digest)
  })
})
