import { createHash, randomBytes } from 'node:crypto'
import { request } from 'node:http'
import { gunzipSync } from 'node:zlib'
import { formatCertificate } from '@registry/bpkg'
import { PROTOCOLS, runConformance } from '@registry/conformance'
import { createPokClient } from '@registry/pok'
import { createStartOsClient } from '@registry/startos'
import { afterAll, expect, it } from 'vitest'
import { publishBrowserPlusSamples } from '../../examples/samples/src/browserplus.js'
import { publishExtframeworkSamples } from '../../examples/samples/src/extframework.js'
import { signer, trust } from '../support/bpkg.js'
import { AUTH, bytesOf, TOKEN } from '../support/connect.js'
import { s9pkOf } from '../support/startos.js'
import { fetch, rawGet, startWorker } from './support.js'

const log = []
const bindings = { REGISTRY_TOKEN: TOKEN, BROWSERPLUS_TRUST: formatCertificate(signer.certificate) }
const { miniflare, url, stop, restart } = await startWorker('../../examples/cloudflare/main.ts', {
  bindings,
  handleStructuredLogs: ({ message }) => void log.push(message),
})
afterAll(stop)

const at = (protocol) => ({ baseUrl: `${url}/${protocol}`, token: TOKEN, fetch })

it.each(PROTOCOLS)('passes the conformance checks of %s', async (protocol) => {
  // The checks never replace a server's permissions or platform updates.
  if (protocol === 'browserplus') await publishBrowserPlusSamples(at(protocol), signer)
  const report = await runConformance(protocol, {
    ...at(protocol),
    publish: true,
    strict: true,
    trust,
    signer,
  })
  expect(report.results.filter(({ status }) => status === 'failed')).toEqual([])
  expect(report.ok).toBe(true)
})

it('takes a large file, and after a restart sends it whole and in part, with its length', async () => {
  const bytes = randomBytes(11 * 2 ** 20)
  await createPokClient(at('pok')).publish('test.large', '1.0.0', bytes)
  await restart()
  const file = `${url}/pok/test.large/1.0.0`
  // The first download is checked against its digest as it goes, and the second is not.
  for (const headers of [{}, { 'Accept-Encoding': 'gzip' }]) {
    const whole = await rawGet(file, headers)
    expect([whole.headers['content-length'], whole.body.equals(bytes)]).toEqual([`${bytes.length}`, true])
  }
  const part = await rawGet(file, { Range: 'bytes=5-9000004' })
  expect([part.status, part.headers['content-length']]).toEqual([206, '9000000'])
  expect(part.body.equals(bytes.subarray(5, 9_000_005))).toBe(true)
  expect((await fetch(file, { method: 'HEAD' })).headers.get('content-length')).toBe(`${bytes.length}`)
})

it('verifies a large s9pk of format 2, although no WebAssembly may be compiled', async () => {
  const bytes = await s9pkOf({}, { 'images/x86_64/main.squashfs': randomBytes(6 * 2 ** 20) })
  const client = createStartOsClient(at('startos'))
  await client.publish(bytes)
  const { body } = await client.download('tides')
  expect(Buffer.compare(await bytesOf(body), bytes)).toBe(0)
})

it('sends a page compressed once', async () => {
  const { headers, body } = await rawGet(url, { 'Accept-Encoding': 'gzip' })
  expect(headers['content-encoding']).toBe('gzip')
  expect(`${gunzipSync(body)}`).toMatch(/^<!doctype html>/i)
})

it('keeps download counts over a restart', async () => {
  await publishExtframeworkSamples(at('extframework'))
  const extension = `${url}/extframework/metadata/com/example/overlay-kit`
  const erm = `${url}/extframework/registry/com/example/overlay-kit/1.0/overlay-kit-1.0-erm.json`
  await Promise.all([1, 2, 3].map(() => rawGet(erm)))
  await restart()
  expect(await (await fetch(extension)).json()).toMatchObject({ downloads: 3 })
})

it('stores nothing of an upload that breaks off, and takes it again', async () => {
  const file = `${url}/pok/test.broken/1.0.0`
  const upload = request(file, {
    method: 'PUT',
    agent: false,
    headers: { ...AUTH, 'Content-Length': 20 * 2 ** 20 },
  })
  upload.on('error', () => {})
  await new Promise((sent) => upload.write(Buffer.alloc(12 * 2 ** 20), sent))
  upload.destroy()
  await createPokClient(at('pok')).publish('test.broken', '1.0.0', 'whole')
  expect(await (await fetch(file)).text()).toBe('whole')
})

it('refuses an upload with a wrong token', async () => {
  const client = createPokClient({ ...at('pok'), token: 'wrong' })
  await expect(client.publish('test.refused', '1.0.0', 'text')).rejects.toMatchObject({
    code: 'unauthorized',
  })
})

it('never completes the download of a damaged file', async () => {
  const bytes = randomBytes(2 ** 20)
  await createPokClient(at('pok')).publish('test.damaged', '1.0.0', bytes)
  const bucket = await miniflare.getR2Bucket('FILES')
  await bucket.put(`blobs/${createHash('sha256').update(bytes).digest('hex')}`, new Uint8Array(bytes.length))
  await expect(rawGet(`${url}/pok/test.damaged/1.0.0`)).rejects.toThrow('aborted')
  expect((await rawGet(`${url}/pok/test.damaged/1.0.0`)).status).toBe(500)
  await expect.poll(() => log.join()).toMatch(/The stored file \w+ is damaged/)
})
