import { readBytes, streamOf } from '@registry/bytes'
import { generateKey, openS9pk, SECTION_NAMES, writeS9pk, writeS9pkV2 } from '@registry/s9pk'
import { describe, expect, it } from 'vitest'
import { bytesOf, snapshotOf, TOKEN } from '../../../tests/support/connect.js'
import { assertRoutesSurvive } from '../../../tests/support/mutate.js'
import { key, s9pkOf } from '../../../tests/support/start9.js'
import { marketplace } from './marketplace.js'

const TIDES = { id: 'tides', version: '1.0.0' }
const bytes = await s9pkOf()
const answerOf = async (response) => [response.status, await response.text()]

it('takes a package as start-sdk sends it: Basic, streamed, unlisted until it is indexed', async () => {
  const { call, json, admin } = await marketplace()
  const headers = { Authorization: `Basic ${btoa(`user:${TOKEN}`)}`, Accept: 'text/plain' }
  const file = await s9pkOf({ version: '25.05.0' })
  async function* inPieces() {
    for (let start = 0; start < file.length; start += 97) yield file.subarray(start, start + 97)
  }
  expect(
    await answerOf(await call('/admin/v0/upload', { method: 'POST', headers, body: streamOf(inPieces()) })),
  ).toEqual([200, ''])
  expect([await json('/index'), (await call('/tides.s9pk?spec==25.5')).status]).toEqual([[], 404])
  expect(await (await admin('deindex', undefined, 'GET')).json()).toEqual({ tides: ['25.5.0'] })

  const body = JSON.stringify({ id: 'tides', version: '25.05.0', arches: null })
  for (const _again of [false, true]) {
    expect(await answerOf(await call('/admin/v0/index', { method: 'POST', headers, body }))).toEqual([
      200,
      '',
    ])
  }
  expect(await bytesOf((await call('/tides.s9pk')).body)).toEqual(file)
  expect(await (await admin('deindex', undefined, 'GET')).json()).toEqual({})
})

it.each([
  ['the same bytes', 200, '', 'upload?id=tides', async () => bytes],
  ['other content', 409, 'already published with other content', 'upload', () => s9pkOf({ title: 'Other' })],
  ['the version spelled otherwise', 409, 'already published', 'upload', () => s9pkOf({ version: '1.0.0.0' })],
  ['a truncated file', 400, /cut short|truncated/, 'upload', async () => bytes.subarray(0, -1)],
  ['an altered file', 400, 'signature', 'upload', async () => bytes.with(-1, 1)],
  ['a zipped file', 400, 'zip archive', 'upload', async () => Uint8Array.of(0x50, 0x4b, 3, 4, ...bytes)],
  ['an empty body', 400, 'empty', 'upload', async () => new Uint8Array()],
  [
    'another id than claimed',
    400,
    'is for log, but the package is tides',
    'upload?id=log',
    async () => bytes,
  ],
  [
    'what a device would refuse',
    400,
    'title',
    'upload',
    () => s9pkOf({ version: '2', title: 'x'.repeat(30) }),
  ],
  [
    'an unknown version',
    404,
    'tides 9 has not been uploaded',
    'index',
    async () => ({ ...TIDES, version: '9' }),
  ],
  ['a malformed version', 400, 'Invalid version', 'index', async () => ({ ...TIDES, version: 'v1' })],
  ['no version', 400, 'version: is required', 'deindex', async () => ({ id: 'tides' })],
])('stores nothing for %s', async (_, status, message, path, bodyOf) => {
  const { admin, store } = await marketplace([{}])
  const before = await snapshotOf(store)
  const [actual, text] = await answerOf(await admin(path, await bodyOf()))
  expect([actual, text]).toEqual([status, expect.stringMatching(message)])
  expect(await snapshotOf(store)).toEqual(before)
})

it('refuses format 2, as does its client, and says why', async () => {
  const { admin, client } = await marketplace()
  const file = await readBytes(
    await writeS9pkV2([{ path: 'LICENSE.md', content: new Blob(['x'.repeat(200)]) }], { key }),
  )
  const reason = 'format 2, made for StartOS 0.4; StartOS 0.3 reads only format 1'
  expect(await answerOf(await admin('upload', file))).toEqual([400, expect.stringContaining(reason)])
  await expect(client.publish(file)).rejects.toThrow(reason)
})

it('asks for a token in plain text', async () => {
  const response = await (await marketplace()).call('/admin/v0/upload', { method: 'POST', body: bytes })
  expect(response.headers.get('www-authenticate')).toContain('Basic')
  expect(await answerOf(response)).toEqual([401, 'A token is needed for "publish"'])
})

it('serves instructions saved as UTF-16 in UTF-8', async () => {
  const { client } = await marketplace()
  await client.publish(
    new Blob([await s9pkOf({}, { 'INSTRUCTIONS.md': Buffer.from('\uFEFFGröße', 'utf16le') })]),
  )
  expect(await client.instructions('tides')).toBe('Größe')
})

it("serves a licence that upstream's packer copied in Windows-1252 in UTF-8", async () => {
  const { client } = await marketplace()
  const { section } = await openS9pk(bytes)
  const sections = Object.fromEntries(SECTION_NAMES.map((name) => [name, section(name)]))
  await client.publish(
    await readBytes(await writeS9pk({ ...sections, license: Uint8Array.of(0xa9, 0x80) }, key)),
  )
  expect(await client.license('tides')).toBe('©€')
})

it.each([
  [true, 403],
  [false, 200],
])('with pinSigningKeys %s, answers a second key with %i', async (pinSigningKeys, status) => {
  const { admin } = await marketplace([{}], { pinSigningKeys })
  expect((await admin('upload', await s9pkOf({ version: '2' }, {}, generateKey()))).status).toBe(status)
  expect((await admin('upload', await s9pkOf({ version: '3' }))).status).toBe(200)
})

describe('deindexing', () => {
  it('hides a version from listings and picks, keeps its exact download, and is undone by indexing', async () => {
    const { admin, call, client } = await marketplace([{}, { version: '2.0.0' }])
    await admin('deindex', { id: 'tides', version: '2' })
    expect([await client.version('tides'), (await client.index())[0].versions]).toEqual(['1.0.0', ['1.0.0']])
    expect([(await call('/tides.s9pk?spec==2')).status, (await call('/tides.s9pk?spec=>=2')).status]).toEqual(
      [200, 404],
    )
    await admin('index', { id: 'tides', version: '2' })
    expect(await client.version('tides')).toBe('2.0.0')
  })

  it.each([[undefined], [['aarch64']]])(
    'of %j is not undone by someone who may only publish',
    async (arches) => {
      let actions = ['publish', 'yank']
      const { admin, json } = await marketplace([{}], { authorize: ({ action }) => actions.includes(action) })
      await admin('deindex', { ...TIDES, arches })
      actions = ['publish']
      expect([(await admin('upload', bytes)).status, (await admin('index', TIDES)).status]).toEqual([
        200, 401,
      ])
      expect(await json('/index?arch=aarch64')).toEqual([])
    },
  )

  it('can concern one architecture', async () => {
    const { admin, json } = await marketplace([{}])
    const offered = () =>
      Promise.all(['aarch64', 'x86_64'].map(async (arch) => (await json(`/index?arch=${arch}`)).length))
    await admin('deindex', { ...TIDES, arches: ['aarch64'] })
    expect(await offered()).toEqual([0, 1])
    await admin('deindex', { ...TIDES, arches: ['x86_64'] })
    await admin('index', { ...TIDES, arches: ['aarch64'] })
    expect(await offered()).toEqual([1, 0])
  })
})

it('deletes a version for good, and with the last one the categories of its package', async () => {
  const { admin, call, client, json } = await marketplace([{}, { version: '2.0.0' }])
  await client.setCategory('sea', {})
  await client.categorize('tides', 'sea')
  await client.delete('tides', '1.0')
  expect([(await call('/tides.s9pk?spec==1')).status, (await admin('upload', bytes)).status]).toEqual([
    404, 409,
  ])
  expect(await json('/index')).toMatchObject([{ versions: ['2.0.0'], categories: ['sea'] }])
  await client.delete('tides', '2')
  await client.publish(await s9pkOf({ version: '3.0.0' }))
  expect(await json('/index')).toMatchObject([{ versions: ['3.0.0'], categories: [] }])
})

it('keeps categories and their members', async () => {
  const { admin, json } = await marketplace([{}])
  const steps = [
    ['POST', 'categorize/sea/tides', 404],
    ['POST', 'category/Sea', 200, { description: null, priority: null }],
    ['POST', 'categorize/sea/gone', 404],
    ['POST', 'categorize/sea/tides', 200],
    ['POST', 'categorize/sea/tides', 403],
    ['DELETE', 'categorize/sea/tides', 200],
    ['POST', 'categorize/sea/tides', 200],
    ['DELETE', 'category/sea', 200],
    ['POST', 'category/sea', 200],
    ['POST', 'category/a%0Ab', 400],
  ]
  for (const [method, path, status, body] of steps)
    expect((await admin(path, body, method)).status, path).toBe(status)
  expect([(await json('/info')).categories, (await json('/index'))[0].categories]).toEqual([['sea'], []])
})

it('never answers a mutated write with a 5xx', async () =>
  assertRoutesSurvive((await marketplace()).handler, [
    { method: 'POST', path: '/admin/v0/upload?id=tides', body: bytes },
    { method: 'POST', path: '/admin/v0/index', json: { ...TIDES, arches: ['x86_64'] } },
    { method: 'PUT', path: '/-/yank/tides/1.0.0' },
    { method: 'POST', path: '/admin/v0/deindex', json: { ...TIDES, arches: ['x86_64'] } },
    { method: 'GET', path: '/admin/v0/deindex' },
    { method: 'POST', path: '/admin/v0/category/sea', json: { description: 'Wet', priority: 1 } },
    { method: 'POST', path: '/admin/v0/categorize/sea/tides' },
    { method: 'DELETE', path: '/admin/v0/categorize/sea/tides' },
    { method: 'DELETE', path: '/admin/v0/category/sea' },
  ]))
