import { randomBytes, randomUUID } from 'node:crypto'
import { testBlobStore } from '@registry/core/testing'
import { describe, expect, it, vi } from 'vitest'
import { blobsUrl, hasServices, relayTo } from '../../../tests/support/services.js'
import { openS3Blobs } from '../src/index.js'
import { parseLocation } from '../src/location.js'
import {
  digestIn,
  digestOf,
  digestsOf,
  inSmallPages,
  MIB,
  openWatched,
  put,
  refusal,
  signer,
  stage,
} from './support.js'

describe.skipIf(!hasServices)('the S3 blob store', () => {
  describe('keeps the contract', () => testBlobStore(it, () => openS3Blobs(blobsUrl())))

  describe('on opening', () => {
    it('says what is wrong with the credentials or the bucket', async () => {
      const url = blobsUrl()
      const env = { ...process.env, AWS_SECRET_ACCESS_KEY: 'wrong' }
      await expect(openS3Blobs(url, { env })).rejects.toThrow('403 SignatureDoesNotMatch')
      await expect(openS3Blobs(url.replace('s3://', 's3://no-'))).rejects.toThrow('404 NoSuchBucket')
    })

    it('sends no request at all without credentials, or with a part size that S3 refuses', async () => {
      const [url, fetch] = [blobsUrl(), vi.fn()]
      await expect(openS3Blobs(url, { env: {}, fetch })).rejects.toThrow('AWS_ACCESS_KEY_ID')
      await expect(openS3Blobs(url, { partBytes: MIB, fetch })).rejects.toThrow('partBytes')
      expect(fetch).not.toHaveBeenCalled()
    })
  })

  describe('uploads', () => {
    it('a small file with one request', async () => {
      const { blobs, log } = await openWatched()
      await put(blobs, randomBytes(1000))
      expect(log).toEqual(['put'])
    })

    it('small files to the bucket once their share of memory is taken, and not after it is freed', async () => {
      const [{ blobs, log }, bytes] = [await openWatched(), randomBytes(5 * MIB - 1)]
      const staged = []
      for (let n = 0; n < 5; n++) staged.push(await stage(blobs, bytes))
      expect(log).toEqual(['put'])
      await staged[4].commit()
      for (const blob of staged) await blob.discard()
      await stage(blobs, bytes)
      expect(log).toEqual(['put', 'copy', 'delete'])
      expect(await digestIn(await blobs.open(digestOf(bytes)))).toBe(digestOf(bytes))
    })

    it.each([
      [5 * MIB, 1],
      [10 * MIB, 2],
    ])('%i bytes in %i parts, and copies them whole', async (size, parts) => {
      const [{ blobs, count }, bytes] = [await openWatched(), randomBytes(size)]
      expect(await digestIn(await blobs.open(await put(blobs, bytes)))).toBe(digestOf(bytes))
      expect([count('put part'), count('copy')]).toEqual([parts, 1])
    })

    it('no faster than the object store takes them', async () => {
      const { blobs, faults, count } = await openWatched()
      let [taken, stored, lead] = [0, 0, 0]
      faults['put part'] = (send) => send().finally(() => stored++)
      async function* parts() {
        while (taken < 10) {
          lead = Math.max(lead, ++taken - stored)
          yield new Uint8Array(5 * MIB)
        }
      }
      await blobs.stage(parts())
      expect(count('put part')).toBe(10)
      expect(lead).toBeLessThanOrEqual(4)
    })
  })

  it('changes the stamp of a blob that is overwritten', async () => {
    const url = blobsUrl()
    const [blobs, { baseUrl, prefix }] = [await openS3Blobs(url), parseLocation(url, {})]
    const digest = await put(blobs, 'whole')
    const { stamp } = await blobs.open(digest)
    await signer().fetch(`${baseUrl}/${prefix}blobs/${digest}`, { method: 'PUT', body: 'wrong' })
    expect((await blobs.open(digest)).stamp).not.toBe(stamp)
  })

  it('downloads again and again on the same connections', async () => {
    const url = new URL(blobsUrl())
    const relay = await relayTo(url.searchParams.get('endpoint'))
    url.searchParams.set('endpoint', relay.url)
    const blobs = await openS3Blobs(url.href)
    const digest = await put(blobs, randomBytes(200_000))
    for (let n = 0; n < 20; n++) {
      expect(await digestIn(await blobs.open(digest))).toBe(digest)
      expect(await blobs.open('0'.repeat(64))).toBeUndefined()
    }
    expect(relay.connections()).toBeLessThanOrEqual(3)
  })

  it('signs URLs only when asked to, each for one blob and its headers', async () => {
    const url = blobsUrl()
    expect((await openS3Blobs(url)).signUrl).toBeUndefined()
    const blobs = await openS3Blobs(`${url}&downloads=redirect`)
    const [digest, other] = [await put(blobs, 'payload'), await put(blobs, 'other')]
    const disposition = `attachment; filename="a b+(1)&.zip"; filename*=UTF-8''%C3%A9.zip`
    const signed = await blobs.signUrl(digest, {
      'Content-Type': 'application/zip',
      'Content-Disposition': disposition,
    })
    const response = await fetch(signed, { headers: { range: 'bytes=3-' } })
    expect(await response.text()).toBe('load')
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': 'application/zip',
      'content-disposition': disposition,
    })
    expect(new URL(signed).searchParams.get('X-Amz-Expires')).toBe('300')
    expect((await fetch(signed.replace(digest, other))).status).toBe(403)
    expect(await blobs.signUrl('../mark', {})).toBeUndefined()
  })

  it('lists in pages', async () => {
    const blobs = await openS3Blobs(blobsUrl(), { fetch: inSmallPages })
    const digests = await Promise.all(Array.from({ length: 5 }, () => put(blobs, randomBytes(10))))
    expect(await digestsOf(blobs)).toEqual(digests.sort())
  })

  describe('clears', () => {
    it('what crashes left while receiving, examining and committing, in pages', async () => {
      const url = blobsUrl()
      const { blobs, faults } = await openWatched({}, url)
      const kept = await put(blobs, randomBytes(10))
      faults.abort = faults.complete = () => refusal(403, 'AccessDenied')
      for (const size of [5 * MIB, 5 * MIB, 11 * MIB]) {
        await expect(stage(blobs, randomBytes(size))).rejects.toThrow()
      }
      const staged = await stage((await openWatched({}, url)).blobs, randomBytes(10 * MIB))
      const { baseUrl, prefix } = parseLocation(url, {})
      await signer().fetch(`${baseUrl}/${prefix}blobs/${staged.digest}?uploads`, { method: 'POST' })

      const collector = await openS3Blobs(url, { fetch: inSmallPages })
      expect(await collector.clearStaged(Date.now() - 600_000)).toBe(0)
      expect(await collector.clearStaged(Date.now() + 60_000)).toBe(5)
      expect(await collector.clearStaged(Date.now() + 60_000)).toBe(0)
      expect(await digestsOf(collector)).toEqual([kept])
    })

    it('no upload that began long ago and is still being added to', async () => {
      const { blobs, faults } = await openWatched()
      faults['list uploads'] = async (send) =>
        new Response((await (await send()).text()).replace(/<Initiated>\d{4}/g, '<Initiated>2000'))
      const stored = new Promise((resolve) => {
        faults['put part'] = (send) => send().finally(resolve)
      })
      async function* slowly() {
        yield randomBytes(5 * MIB)
        await stored
        expect(await blobs.clearStaged(Date.now() - 600_000)).toBe(0)
        yield randomBytes(1)
      }
      expect(await blobs.stage(slowly())).toMatchObject({ size: 5 * MIB + 1 })
    })

    it('nothing in the bucket that is not its own', async () => {
      const url = blobsUrl()
      const { baseUrl, prefix } = parseLocation(url, {})
      const keys = ['blobs/notes & more.txt', 'staging/notes.txt', `staging/blobs/${randomUUID()}`]
      const all = (method) =>
        Promise.all(keys.map((key) => signer().fetch(`${baseUrl}/${prefix}${key}`, { method })))
      await all('PUT')
      const blobs = await openS3Blobs(url, { fetch: inSmallPages })
      expect(await digestsOf(blobs)).toEqual([])
      expect(await blobs.clearStaged(Date.now() + 60_000)).toBe(0)
      expect((await all('HEAD')).map(({ status }) => status)).toEqual([200, 200, 200])
    })
  })
})
