import { createMemoryStore } from '@registry/core'
import { mirror } from '@registry/core/admin'
import { createStartOsClient, createStartOsRemote, localize, startosProtocol } from '@registry/startos'
import * as fc from 'fast-check'
import { beforeAll, describe, expect, test } from 'vitest'
import { bytesOf, connect } from '../../../tests/support/connect.js'
import { forArch, s9pkOf } from '../../../tests/support/startos.js'
import { adminKey, registryOf } from './support.js'

const tides = await s9pkOf()
const bytesFrom = async (download) => bytesOf((await download).body)

/** Sends the first bytes, and then breaks off. */
function cut(bytes, length) {
  const chunks = [bytes.subarray(0, length)]
  const pull = (controller) =>
    chunks.length ? controller.enqueue(chunks.pop()) : controller.error(new TypeError('cut'))
  return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }), {
    headers: { 'Content-Length': bytes.length },
  })
}

describe('a download from a registry that only lists URLs', () => {
  let listing = {}
  beforeAll(async () => {
    const { client, rpc } = registryOf()
    await client.publish(tides)
    listing = await rpc('package.get', { id: 'tides' })
  })

  /** `hosts` answer for the listed URLs, in order. */
  function clientOf(hosts, edit = (_asset, _best) => {}) {
    const answer = structuredClone(listing)
    const [[, asset]] = answer.result.best['1.0.0:0'].s9pks
    asset.urls = hosts.map((_, index) => `https://files.test/${index}`)
    edit(asset, answer.result.best)
    const handler = (request) =>
      request.method === 'POST' ? Response.json(answer) : hosts[request.url.at(-1)](request)
    return createStartOsClient(connect(handler))
  }
  const whole = () => new Response(tides, { headers: { 'Content-Length': tides.length } })
  const missing = () => new Response(null, { status: 404 })

  test('goes on to the next URL, and shows none of them the token', async () => {
    const tokens = []
    const watched = (host) => (request) => tokens.push(request.headers.get('authorization')) && host()
    const hosts = [missing, () => new Response('<html>Sign in</html>'), whole].map(watched)
    expect(await bytesFrom(clientOf(hosts).download('tides'))).toEqual(tides)
    expect(tokens).toEqual([null, null, null])
  })

  test('resumes with a range', async () => {
    const headers = { 'Content-Range': `bytes 500-${tides.length - 1}/${tides.length}` }
    const host = (request) =>
      request.headers.get('range') === 'bytes=500-'
        ? new Response(tides.subarray(500), { status: 206, headers })
        : cut(tides, 500)
    expect(await bytesFrom(clientOf([host]).download('tides'))).toEqual(tides)
  })

  test('is finished by the next URL if the first is gone for good', async () => {
    const failing = (request) => (request.headers.has('range') ? missing() : cut(tides, 500))
    expect(await bytesFrom(clientOf([failing, whole]).download('tides'))).toEqual(tides)
  })

  test.each([
    ['no signature', (asset) => Object.assign(asset, { signatures: {} })],
    ['not valid', (asset) => asset.commitment.rootMaxsize++],
    ['no HTTP URL', (asset) => Object.assign(asset, { urls: ['file:///tides.s9pk'] })],
    ['was sent tides 1.0.0:0', (_, best) => Object.assign(best, { '2:0': best['1.0.0:0'] })],
  ])('fails with "%s"', async (reason, edit) => {
    const failure = { code: 'bad_response', message: expect.stringContaining(reason) }
    await expect(bytesFrom(clientOf([whole], edit).download('tides'))).rejects.toMatchObject(failure)
  })

  test('fails for a file that is altered, cut short or another', async () => {
    for (const file of [tides.with(-1, 0), tides.subarray(0, -1), await s9pkOf({ title: 'Other' })]) {
      const download = clientOf([() => new Response(file)]).download('tides')
      await expect(bytesFrom(download)).rejects.toMatchObject({ code: 'bad_response' })
    }
  })

  test('reads the spellings of later registries', async () => {
    const client = clientOf([whole], (asset, best) => {
      const [[key, signature]] = Object.entries(asset.signatures).map((pair) =>
        pair.map((pem) => pem.replace(/-.*-|\n/g, '')),
      )
      asset.signatures = { [key]: signature }
      Object.assign(asset.commitment, { type: 'merkle', rootSighash: `${asset.commitment.rootSighash}=` })
      asset.publishedAt = '2026-09-01T12:00:00.123456789Z'
      Object.assign(best['1.0.0:0'], { icon: undefined, sourceVersion: null, novelty: true })
    })
    expect(await bytesFrom(client.download('tides'))).toEqual(tides)
  })
})

test.each(['<html>Sign in</html>', '{}', '{"result":null}', ''])(
  'no write takes %j for success',
  async (page) => {
    const client = createStartOsClient({ ...connect(() => new Response(page)), key: adminKey })
    const writes = [
      () => client.publish(tides),
      () => client.add(tides, ['https://files.test/a']),
      () => client.yank('tides', '1:0'),
      () => client.delete('tides', '1:0'),
      () => client.setCategory('sea', null),
      () => client.categorize('tides', 'sea'),
    ]
    for (const write of writes) await expect(write()).rejects.toMatchObject({ code: 'bad_response' })
  },
)

test('a client names the argument that it cannot take', async () => {
  const { client, remote } = registryOf()
  const baseUrl = 'http://registry.test'
  expect(() => createStartOsClient(undefined)).toThrow('baseUrl')
  expect(() => createStartOsClient({ baseUrl, key: 'pem' })).toThrow('key')
  expect(() => createStartOsRemote({ baseUrl, device: { arch: 64 } })).toThrow('device.arch')
  expect(() => localize(7)).toThrow('text')
  await expect(client.package(7)).rejects.toThrow('id must')
  await expect(client.download(undefined)).rejects.toThrow('id must')
  await expect(client.publish({})).rejects.toThrow('file must')
  await expect(client.publish('text')).rejects.toMatchObject({ code: 'bad_request' })
  await expect(client.add(tides, [])).rejects.toThrow('key')
  await expect(remote.plan('tides')).rejects.toThrow('wanted')
  await expect(remote.download('tides', { range: '>=1, <2' })).rejects.toMatchObject({ code: 'bad_request' })
})

test.each([
  ['de_CH', 'Grüezi'],
  ['de-at', 'Hallo'],
  ['ja', 'Hola'],
  [undefined, 'Hello'],
])('the locale %s gets %s', (locale, text) => {
  expect(localize({ es_ES: 'Hola', de_DE: 'Hallo', de_CH: 'Grüezi', en_GB: 'Hello' }, locale)).toBe(text)
})

describe('the remote', () => {
  const { handler, publish, remote } = registryOf()
  const remoteFor = (device) => createStartOsRemote({ ...connect(handler), device })
  const needs = (id, versionRange?) => ({
    dependencies: { [id]: { optional: false, versionRange }, moon: { optional: true } },
  })
  beforeAll(async () => {
    await publish(
      ...['1:0', '1:1', '1.5-beta.1:0', '#lunar:9:0', '4:0'].map((version) => ({ version })),
      { version: '2:0', ...forArch('x86_64') },
      { version: '2:0', ...forArch('aarch64') },
      { version: '3:0', ...forArch('x86_64'), osVersion: '0.4.1' },
      { id: 'harbour', title: 'Harbour Log', ...needs('tides', '<2') },
      { id: 'wreck', ...needs('absent') },
    )
    await remote.yank('tides', '4:0')
  })

  test('finds words in any order', async () => {
    expect(await remote.search('log HARBOUR')).toEqual([
      { name: 'harbour', version: '1.0.0:0', title: 'Harbour Log', summary: 'Tide tables' },
    ])
  })

  test('picks the highest version that the device can run', async () => {
    expect(await remoteFor({ arch: 'aarch64' }).download('tides')).toMatchObject({
      fileName: 'tides_2_0_aarch64.s9pk',
    })
    expect(await remoteFor({ osVersion: '0.4.0', arch: 'x86_64' }).download('tides')).toMatchObject({
      version: '2:0',
    })
    await expect(remoteFor({ arch: 'riscv64' }).download('tides', { range: '2:0' })).rejects.toThrow(
      'it has aarch64, x86_64',
    )
  })

  test('downloads a yanked version only by its exact number, and says that it is yanked', async () => {
    expect(await remote.download('tides', { range: '4:0' })).toMatchObject({ version: '4:0' })
    await expect(remote.download('tides', { range: '>3' })).rejects.toThrow('4:0 is yanked')
    await expect(remote.plan([{ name: 'tides', range: '4:0' }])).rejects.toThrow('4:0 is yanked')
  })

  test('plans required dependencies first, within the ranges that are stated', async () => {
    expect(await remote.plan([{ name: 'harbour' }])).toMatchObject([
      { name: 'tides', version: '1.5-beta.1:0' },
      { name: 'harbour' },
    ])
    await expect(remote.plan([{ name: 'wreck' }])).rejects.toMatchObject({ code: 'conflict' })
    await expect(remote.plan([{ name: 'absent' }])).rejects.toMatchObject({ code: 'not_found' })
  })

  test('plans what it downloads', () => {
    const range = fc.tuple(
      fc.constantFrom('', '<', '>=', '^', '!='),
      fc.constantFrom('1', '1:1', '2:0', '3', '#lunar:9:0'),
    )
    const wanted = fc.record(
      { range: range.map((parts) => parts.join('')), variant: fc.constantFrom('any', 'x86_64') },
      { requiredKeys: [] },
    )
    const device = fc.record(
      { arch: fc.constantFrom('aarch64', 'riscv64'), osVersion: fc.constant('0.4.0') },
      { requiredKeys: [] },
    )
    const outcome = (picking) =>
      picking.then(
        ({ version, variant }) => [version, variant],
        ({ code }) => code,
      )
    return fc.assert(
      fc.asyncProperty(wanted, device, async (choice, hardware) => {
        const planning = remoteFor(hardware).plan([{ name: 'tides', ...choice }])
        expect(await outcome(planning.then(([step]) => step))).toEqual(
          await outcome(remoteFor(hardware).download('tides', choice)),
        )
      }),
      { numRuns: 40 },
    )
  })
})

test('a mirror keeps bytes, times, signatures and categories, using only what upstream has', async () => {
  const upstream = registryOf()
  await upstream.add(tides)
  await upstream.publish(forArch('x86_64'), { version: '#lunar:1:0' })
  await upstream.admin.setCategory('sea', { name: { de_DE: 'Meer' } })
  await upstream.admin.categorize('tides', 'sea')
  const asked = new Set()
  const from = connect(async (request) => {
    asked.add(
      request.method === 'POST' ? (await request.clone().json()).method : request.url.split('.').at(-1),
    )
    return upstream.handler(request)
  })
  const store = createMemoryStore()
  const copy = registryOf({ store })

  await mirror(store, startosProtocol(), { from })
  expect([...asked].sort()).toEqual(['info', 'package.get', 's9pk'])
  const original = await upstream.get()
  original.tides.best['1.0.0:0'].s9pks[1][1].urls.pop()
  expect([await copy.get(), await copy.client.info()]).toEqual([original, await upstream.client.info()])
  expect(await bytesFrom(copy.client.download('tides', { variant: 'any' }))).toEqual(tides)

  asked.clear()
  await createStartOsRemote({ ...connect(upstream.handler, null), key: adminKey }).yank('tides', '1:0', {
    variant: 'x86_64',
  })
  await mirror(store, startosProtocol(), { from })
  expect(asked).not.toContain('s9pk')
  expect((await copy.remote.versions('tides')).map(({ variant }) => variant)).toEqual(['any', 'any'])
})
