// How buckets and providers differ. What radosgw does not do itself, a stand-in in front of it does.
import { randomBytes, randomUUID } from 'node:crypto'
import { request } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { hash, toBase64 } from '@registry/bytes'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { blobsUrl, hasServices } from '../../../tests/support/services.js'
import { openS3Blobs } from '../src/index.js'
import { createLayout } from '../src/layout.js'
import { parseLocation } from '../src/location.js'
import { elementsOf, textOf } from '../src/xml.js'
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

vi.mock('../src/layout.js', { spy: true })

const SOON = () => Date.now() + 60_000

/** A bucket of the test's own. With `locked`, it keeps every version for a day. */
async function versionedBucket({ locked = false } = {}) {
  const url = Object.assign(new URL(blobsUrl()), { host: `test-${randomUUID()}` }).href
  const { baseUrl } = parseLocation(url, {})
  async function send(method, path, headers = {}, body = undefined) {
    const response = await signer().fetch(baseUrl + path, { method, headers, body })
    expect(response.ok, `${method} ${path}`).toBe(true)
    return response.text()
  }
  const configure = (path, xml) =>
    send('PUT', path, { 'content-md5': toBase64(hash('md5', Buffer.from(xml))) }, xml)
  async function versions(name = 'Version') {
    const found = elementsOf(await send('GET', '?versions'), name)
    return found.map((xml) => ({ key: textOf(xml, 'Key'), id: textOf(xml, 'VersionId') }))
  }
  await send('PUT', '', locked ? { 'x-amz-bucket-object-lock-enabled': 'true' } : {})
  const retention = '<DefaultRetention><Mode>GOVERNANCE</Mode><Days>1</Days></DefaultRetention>'
  const lock = `<ObjectLockEnabled>Enabled</ObjectLockEnabled><Rule>${retention}</Rule>`
  if (locked) await configure('?object-lock', `<ObjectLockConfiguration>${lock}</ObjectLockConfiguration>`)
  else
    await configure(
      '?versioning',
      '<VersioningConfiguration><Status>Enabled</Status></VersioningConfiguration>',
    )
  onTestFinished(async () => {
    for (const { key, id } of await versions()) {
      await send('DELETE', `/${key}?versionId=${id}`, { 'x-amz-bypass-governance-retention': 'true' })
    }
  })
  const kept = async () => (await versions()).map(({ key }) => key.slice(key.lastIndexOf('/') + 1)).sort()
  return { url, kept, markers: () => versions('DeleteMarker') }
}

describe.skipIf(!hasServices)('a versioned bucket', () => {
  it('keeps no staging copy, and frees a blob that is deleted', async () => {
    const { url, kept, markers } = await versionedBucket()
    const { blobs } = await openWatched({}, url)
    const digest = await put(blobs, randomBytes(5 * MIB))
    expect(await kept()).toEqual([digest])
    await blobs.delete(digest)
    expect([await kept(), await markers()]).toEqual([[], []])
  })

  it('is cleared of spare copies and old marks, but not of a blob that someone else hid', async () => {
    const { url, kept } = await versionedBucket()
    const blobs = await openS3Blobs(url, { fetch: inSmallPages })
    for (const text of ['1', '2', '3']) await Promise.all([put(blobs, 'again'), blobs.writeMark(text)])
    const [again, hidden] = [digestOf(Buffer.from('again')), await put(blobs, 'hidden')]
    const { baseUrl, prefix } = parseLocation(url, {})
    await signer().fetch(`${baseUrl}/${prefix}blobs/${hidden}`, { method: 'DELETE' })
    await blobs.clearStaged(SOON())
    expect(await kept()).toEqual([again, hidden, 'mark'].sort())
    expect([await digestsOf(blobs), await blobs.readMark()]).toEqual([[again], '3'])
  })

  it.each(['list versions', 'delete version'])('works for a key that may not %s', async (operation) => {
    const { blobs, faults } = await openWatched({}, (await versionedBucket()).url)
    faults[operation] = () => refusal(403, 'AccessDenied')
    await blobs.delete(await put(blobs, 'payload'))
    expect([await blobs.clearStaged(SOON()), await digestsOf(blobs)]).toEqual([0, []])
  })

  it('with Object Lock takes uploads, and only hides what is deleted', async () => {
    const { url, kept } = await versionedBucket({ locked: true })
    const { blobs, faults } = await openWatched({}, url)
    // Amazon demands the checksum; radosgw only checks one that it is given.
    for (const operation of ['put', 'put part', 'put note']) {
      faults[operation] = (send, { headers }) =>
        headers.has('content-md5') ? send() : refusal(400, 'InvalidRequest')
    }
    const [small, large] = [await put(blobs, 'payload'), await put(blobs, randomBytes(5 * MIB))]
    await blobs.writeMark('far')
    await blobs.delete(small)
    expect([await blobs.clearStaged(SOON()), await digestsOf(blobs)]).toEqual([0, [large]])
    expect(await kept()).toContain(small)
  })
})

describe.skipIf(!hasServices)('a large blob', () => {
  const cannotCopyParts = () => refusal(501, 'NotImplemented')

  it("is copied whole, as Google's storage needs it", async () => {
    const [{ blobs, faults, count }, bytes] = [await openWatched(), Buffer.alloc(65 * MIB, 'tide')]
    faults['copy part'] = cannotCopyParts
    expect(await blobs.open(await put(blobs, bytes))).toMatchObject({ size: bytes.length })
    expect([count('copy'), count('copy part')]).toEqual([1, 0])
  })

  it.each([
    ['is copied in parts', undefined, 41, { 'copy part': 2, get: 0 }],
    ['is read back where parts cannot be copied', cannotCopyParts, 6, { 'copy part': 1, get: 1 }],
  ])('beyond the limit of one copy %s', async (_, fault, mebibytes, expected) => {
    const [url, bytes] = [blobsUrl(), randomBytes(mebibytes * MIB)]
    const { bucket, prefix } = parseLocation(url, {})
    vi.mocked(createLayout).mockReturnValueOnce({ ...createLayout(bucket, prefix, 5 * MIB), copyBytes: MIB })
    const { blobs, faults, count } = await openWatched({}, url)
    faults['copy part'] = fault
    const digest = await put(blobs, bytes)
    expect({ 'copy part': count('copy part'), get: count('get') }).toEqual(expected)
    expect(await digestIn(await blobs.open(digest))).toBe(digestOf(bytes))
    expect(await blobs.clearStaged(SOON())).toBe(0)
  })
})

describe.skipIf(!hasServices)('a provider', () => {
  it('that lists uploads only by their whole key, as MinIO does, is cleared of abandoned ones', async () => {
    const url = blobsUrl()
    const crashing = await openWatched({}, url)
    crashing.faults.abort = crashing.faults.complete = () => refusal(403, 'AccessDenied')
    await expect(stage(crashing.blobs, randomBytes(5 * MIB))).rejects.toThrow()

    const byWholeKey = (target, init) =>
      /\?uploads=.*%2F$/.test(target) ? new Response('</ListMultipartUploadsResult>') : fetch(target, init)
    const collector = await openS3Blobs(url, { fetch: byWholeKey })
    expect(await collector.clearStaged(Date.now() - 600_000)).toBe(0)
    expect(await collector.clearStaged(SOON())).toBe(1)
    expect(await (await openS3Blobs(url)).clearStaged(SOON())).toBe(0)
  })

  it('may want the bucket in the host name', async () => {
    const url = new URL(`${blobsUrl()}&addressing=host`)
    const { hostname: address, port } = new URL(url.searchParams.get('endpoint'))
    url.searchParams.set('endpoint', `http://s3.test:${port}`)
    const hosts = new Set()
    // No resolver knows the name, and `fetch` cannot be given an address.
    async function toLoopback(target, init) {
      const { host, pathname, search } = new URL(target)
      const body = await new Response(init.body).bytes()
      const headers = { ...Object.fromEntries(init.headers), host, 'content-length': body.length }
      hosts.add(host)
      const answer = await new Promise((resolve, reject) =>
        request({ host: address, port, path: pathname + search, method: init.method, headers }, resolve)
          .on('error', reject)
          .end(body),
      )
      const content = await buffer(answer)
      return new Response(content.length ? content : null, {
        status: answer.statusCode,
        headers: answer.headers,
      })
    }
    const blobs = await openS3Blobs(url.href, { fetch: toLoopback, partBytes: 5 * MIB })
    const digest = await put(blobs, randomBytes(5 * MIB))
    expect(await digestIn(await blobs.open(digest))).toBe(digest)
    expect([...hosts]).toEqual([`${url.host}.s3.test:${port}`])
  })
})
