import { openS9pk, verifyS9pk } from '@registry/s9pk'
import { beforeAll, describe, expect, it } from 'vitest'
import { bytesOf } from '../../../tests/support/connect.js'
import { assertRoutesSurvive } from '../../../tests/support/mutate.js'
import { marketplace, query, required } from './marketplace.js'

const PREFIXES = ['', '/package/v0', '/package/v1']
let market: Awaited<ReturnType<typeof marketplace>>

beforeAll(async () => {
  const manifests = [
    { version: '1.0.0', 'release-notes': 'First' },
    { version: '1.05.0', 'release-notes': 'Second' },
    { version: '1.10.0.1', 'release-notes': 'Third' },
    {
      id: 'log',
      title: 'Harbour',
      assets: { icon: 'icon.svg' },
      dependencies: { tides: required(), gone: required() },
    },
    { id: 'seeds', description: { short: 'Garden', long: 'What GROWS where' } },
  ]
  market = await marketplace(manifests, { name: 'Ours' })
  await market.client.setCategory('Sea', { priority: 2 })
  await market.client.setCategory('featured', { priority: 1 })
  for (const id of ['tides', 'log']) await market.client.categorize(id, 'SEA')
})

describe.each([...PREFIXES, '//package/v0'])('under "%s"', (prefix) => {
  const json = (path) => market.json(prefix + path)

  it('names the marketplace and its categories, in lower case and by priority', async () => {
    expect(await json('/info?server-id=x')).toEqual({ name: 'Ours', categories: ['featured', 'sea'] })
  })

  it('answers /latest with exactly the ids asked for', async () => {
    const latest = await json(`/latest${query({ ids: '["tides","gone","__proto__"]' })}`)
    expect(Object.entries(latest)).toEqual([
      ['tides', '1.10.0.1'],
      ['gone', null],
      ['__proto__', null],
    ])
  })

  it('keeps a manifest as it was written, and uses the display form elsewhere', async () => {
    expect((await json('/manifest/tides?spec==1.5.0')).version).toBe('1.05.0')
    expect(await json('/version/tides?spec==1.05.0')).toEqual({ version: '1.5.0' })
    expect(await json('/release-notes/tides')).toEqual({
      '1.0.0': 'First',
      '1.5.0': 'Second',
      '1.10.0.1': 'Third',
    })
    expect(await json('/release-notes/gone')).toEqual({})
  })

  it.each([
    ['/tides.s9pk', 'application/octet-stream', null],
    ['/manifest/tides', 'application/json', 'gzip'],
    ['/icon/tides', 'image/png', null],
    ['/icon/log', 'image/svg+xml', null],
    ['/license/tides', 'text/plain; charset=utf-8', null],
    ['/instructions/tides', 'text/plain; charset=utf-8', null],
  ])(
    'serves %s with its type and length, compressed only if it is JSON and that is asked for',
    async (path, type, encoding) => {
      for (const [asked, expected] of [
        [{}, null],
        [{ 'Accept-Encoding': 'gzip' }, encoding],
      ]) {
        const { headers, body } = await market.call(prefix + path, { headers: asked })
        expect(
          ['content-type', 'content-length', 'content-encoding'].map((name) => headers.get(name)),
        ).toEqual([type, String((await bytesOf(body)).length), expected])
      }
    },
  )

  it.each([
    '/tides.s9pk',
    '/manifest/tides',
    '/icon/tides',
    '/license/tides',
    '/instructions/tides',
    '/version/tides',
  ])('answers %s with 404 when nothing matches', async (path) => {
    const response = await market.call(`${prefix}${path}?spec==9`)
    expect([response.status, await response.json()]).toEqual([
      404,
      { code: 'NOT_FOUND', message: 'No tides satisfying =9.0.0 is on this marketplace' },
    ])
  })
})

it('gives the hash of the signed bytes with the package and its manifest', async () => {
  const download = await market.call('/tides.s9pk')
  const file = await download.blob()
  const { hash } = await verifyS9pk(file)
  expect(hash).toMatch(/^[A-Z2-7]{103}$/)
  const manifest = await market.call('/manifest/tides')
  for (const { headers } of [download, manifest]) expect(headers.get('x-s9pk-hash')).toBe(hash)
  expect(await manifest.json()).toEqual((await openS9pk(file)).packedManifest)
})

it('states the length of a large manifest that it compresses', async () => {
  const { call } = await marketplace([{ 'release-notes': 'Notes. '.repeat(50_000) }])
  const { headers, body } = await call('/manifest/tides', { headers: { 'Accept-Encoding': 'gzip' } })
  expect([headers.get('content-encoding'), headers.get('content-length')]).toEqual([
    'gzip',
    String((await bytesOf(body)).length),
  ])
})

describe('/index', () => {
  const [logIcon, tidesIcon] = [btoa('Icon of log 1.0.0'), btoa('Icon of tides 1.10.0.1')]
  const dataUrls = [`data:image/svg+xml;base64,${logIcon}`, `data:image/png;base64,${tidesIcon}`]

  it.each([
    ['', dataUrls, 'Licence of log 1.0.0', '# Using log 1.0.0'],
    ['/package/v0', [logIcon, tidesIcon], '/package/v0/license/log', '/package/v0/instructions/log'],
    ['/package/v1', dataUrls, '/package/v1/license/log', '/package/v1/instructions/log'],
  ])('describes a package under "%s"', async (prefix, [icon, dependencyIcon], license, instructions) => {
    expect((await market.json(`${prefix}/index`))[0]).toEqual({
      manifest: await market.json('/manifest/log'),
      icon,
      license,
      instructions,
      categories: ['sea'],
      versions: ['1.0.0'],
      'dependency-metadata': {
        tides: { title: 'Tides', icon: dependencyIcon, hidden: false },
        gone: { title: 'gone', icon: expect.stringContaining('iVBORw0KGgo'), hidden: false },
      },
      'published-at': expect.stringMatching(/^\d{4}-.+Z$/),
    })
  })

  it.each([
    [{}, 'log seeds tides'],
    [{ ids: '["tides",{"id":"log","version":"^1"},"gone"]' }, 'log tides'],
    [{ ids: '[{"id":"log","version":"!"}]' }, ''],
    [{ ids: '[]' }, ''],
    [{ category: 'SEA' }, 'log tides'],
    [{ category: 'featured' }, ''],
    [{ category: 'sea', ids: '["seeds","log"]' }, 'log'],
    [{ query: 'harb' }, 'log'],
    [{ query: 'grows w' }, 'seeds'],
    [{ query: 'where garden' }, 'seeds'],
    [{ 'per-page': '2' }, 'log seeds'],
    [{ 'per-page': '2', page: '2' }, 'tides'],
    [{ 'per-page': '1', page: '2', category: 'sea' }, 'tides'],
    [{ page: '99999999999999999999' }, ''],
  ])('for %o lists "%s"', async (parameters, ids) => {
    const items = await market.json(`/index${query(parameters)}`)
    expect(items.map(({ manifest }) => manifest.id).join(' ')).toBe(ids)
  })

  it('describes the highest version in the range of an id, and lists all the others', async () => {
    const [item] = await market.json(`/index${query({ ids: '[{"id":"tides","version":"<1.6"}]' })}`)
    expect([item.manifest.version, item.versions]).toEqual(['1.05.0', ['1.0.0', '1.5.0', '1.10.0.1']])
  })
})

it.each([
  ['/version/tides?spec=>=1.0.0<2', 'Invalid spec: Expected the end at position 7'],
  [`/version/tides?spec=${'('.repeat(100)}`, 'fewer nested parentheses'],
  ['/version/tides?version-priority=newest', '"newest" is neither "min" nor "max"'],
  ['/index?os.compat=v1', 'Invalid os.compat'],
  ['/index?ids=tides', 'The ids parameter is not valid JSON'],
  ['/index?ids=[1]', 'must be a package id'],
  ['/index?ids=[{"id":"a","version":"x"}]', 'Invalid version of a in ids'],
  ['/index?page=0', 'Invalid page: "0"'],
  ['/index?per-page=ten', 'Invalid per-page: "ten"'],
  ['/index?hardware.ram=-1', 'Invalid hardware.ram'],
  ['/latest', 'The ids parameter is required'],
])('names the fault in %s', async (path, message) => {
  const response = await market.call(path)
  expect([response.status, await response.json()]).toEqual([
    400,
    { code: 'INVALID_PARAMS', message: expect.stringContaining(message) },
  ])
})

it('never answers a mutated read with a 5xx', () => {
  const paths = [
    '/info',
    '/index?ids=["tides",{"id":"log","version":"^1"}]&category=sea&query=t&page=1&per-page=5',
    '/package/v0/index?os.compat=>=0.3.0 <=0.3.5.1&os.arch=x86_64&hardware.ram=8&hardware.device.display=a',
    '/latest?ids=["tides"]',
    '/tides.s9pk?spec=(~1.0 || 1.x) !=1.1&version-priority=min',
    ...['manifest', 'release-notes', 'icon', 'license', 'instructions', 'version'].map(
      (route) => `/${route}/tides?spec=1-2`,
    ),
  ]
  return assertRoutesSurvive(
    market.handler,
    paths.map((path) => ({ path })),
  )
})
