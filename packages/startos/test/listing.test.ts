import { createMemoryStore } from '@registry/core'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import { forArch, s9pkOf } from '../../../tests/support/startos.js'
import { deviceOf, registryOf } from './support.js'

const GPU = { class: 'display', description: 'A GPU', vendor: '(?i)amd', driver: 'amdgpu' }
const NEWEST = { version: '1.10.0:0', canMigrateFrom: '>=1.2:1', osVersion: '0.4.1' }

const versionsOf = ({ best, otherVersions }) => [Object.keys(best), Object.keys(otherVersions)]
const variantsOf = ({ s9pks }) => s9pks.map(([{ arch, ram, device }]) => `${arch} ${ram} ${device.length}`)

describe('package.get', () => {
  const { get, rpc, publish, client } = registryOf()
  beforeAll(async () => {
    await publish(
      NEWEST,
      { ...NEWEST, ...forArch('x86_64', { ram: 8e9 }) },
      { ...NEWEST, ...forArch('x86_64', { device: [GPU] }) },
      { ...NEWEST, ...forArch('x86_64') },
      { version: '1.2.0:1', osVersion: '0.4.0-beta.5', ...forArch('aarch64') },
      { version: '1.02.0:0', osVersion: '0.4.0-beta.5', satisfies: ['5:0'] },
      { version: '#lunar:3:0' },
    )
    const dependencies = { tides: { optional: true, description: { de_DE: 'Dafür' }, versionRange: '^1' } }
    const files = {
      'dependencies/tides/metadata.json': '{"title":"Tides"}',
      'dependencies/tides/icon.pjp': 'J',
    }
    await client.publish(
      await s9pkOf({ id: '2harbour', dependencies, defaultLocale: 'de_DE', extra: 1 }, files),
    )
  })

  test.each([
    [{}, ['#lunar:3:0', '1.10.0:0'], ['1.2.0:0', '1.2.0:1']],
    [{ targetVersion: '<1.10' }, ['1.2.0:1'], ['1.2.0:0']],
    [{ targetVersion: '=1.2:0' }, ['1.2.0:0'], []],
    [{ targetVersion: '#lunar' }, ['#lunar:3:0'], []],
    [{ targetVersion: '=5:0' }, [], []],
    [{ sourceVersion: '1.2:0' }, ['#lunar:3:0', '1.2.0:1'], ['1.2.0:0']],
    [{ id: 'absent' }, [], []],
  ])('selects by %j', async (params, best, others) => {
    expect(versionsOf(await get({ id: 'tides', ...params }))).toEqual([best, others])
  })

  test('says as much of the other versions as was asked for', async () => {
    const othersOf = async (otherVersions) => (await get({ id: 'tides', otherVersions })).otherVersions
    expect(await get({ id: 'tides', otherVersions: 'none' })).not.toHaveProperty('otherVersions')
    expect((await othersOf(null))['1.2.0:0']).toEqual({ releaseNotes: 'Notes' })
    expect((await othersOf('full'))['1.2.0:0']).toMatchObject({ title: 'Tides', satisfies: ['5:0'] })
  })

  test('without an id, leaves out the packages that have no such version', async () => {
    expect(Object.keys(await get())).toEqual(['2harbour', 'tides'])
    expect(Object.keys(await get({ targetVersion: '>1' }))).toEqual(['tides'])
  })

  test('describes a version from its manifest and files', async () => {
    expect((await get({ id: '2harbour' })).best['1.0.0:0']).toEqual({
      title: 'Tides',
      description: expect.objectContaining({ short: { en_US: 'Tide tables', de_DE: 'Gezeitentafeln' } }),
      releaseNotes: 'Notes',
      icon: expect.stringMatching(/^data:image\/svg\+xml;base64,PHN2/),
      ...{ license: 'MIT', gitHash: null, osVersion: '0.4.0', sdkVersion: null, defaultLocale: 'de_DE' },
      ...{ packageRepo: 'https://example.com/', upstreamRepo: 'https://example.com/tides' },
      ...{ marketingUrl: null, donationUrl: null, plugins: [], satisfies: [], sourceVersion: '*' },
      ...{ hardwareAcceleration: false, userspaceFilesystems: false, virtualNetworking: false },
      dependencyMetadata: {
        tides: {
          title: 'Tides',
          icon: 'data:image/jpeg;base64,Sg==',
          description: { de_DE: 'Dafür' },
          optional: true,
          versionRange: '^1',
        },
      },
      s9pks: [[{ device: [], ram: null, arch: null }, expect.any(Object)]],
    })
  })

  test('keeps the order of translations, which decides the fallback', async () => {
    const { description } = (await get({ id: 'tides' })).best['1.10.0:0']
    expect(Object.keys(description.short)).toEqual(['en_US', 'de_DE'])
  })

  test('lists the most particular variant first', async () => {
    expect(variantsOf((await get({ id: 'tides' })).best['1.10.0:0'])).toEqual([
      'x86_64 null 1',
      'x86_64 null 0',
      'x86_64 8000000000 0',
      'null null 0',
    ])
  })

  test('leaves out what was built for a later StartOS', async () => {
    expect(Object.keys((await get({ id: 'tides' }, deviceOf('0.4.0.1'))).best)).toEqual([
      '#lunar:3:0',
      '1.2.0:1',
    ])
  })

  test.each([
    ['0.4.0-beta.9', {}],
    ['0.4.0-beta.10', undefined],
  ])('gives a device of %s the alerts %j', async (version, alerts) => {
    const { best, otherVersions } = await get({ id: 'tides', otherVersions: 'full' }, deviceOf(version))
    expect([best['1.2.0:1'].alerts, otherVersions['1.2.0:0'].alerts]).toEqual([alerts, alerts])
  })

  test('chooses variants and a language for a device that states its hardware', async () => {
    const hardware = { 'hardware.arch': 'x86_64', 'hardware.ram': '4000000000', 'os.language': 'de_AT' }
    const listing = await get({ id: 'tides' }, deviceOf('0.4.1', hardware))
    expect(Object.keys(listing.otherVersions)).toEqual(['1.2.0:0'])
    expect(variantsOf(listing.best['1.10.0:0'])).toEqual(['x86_64 null 0', 'null null 0', 'x86_64 null 1'])
    expect(listing.best['1.10.0:0'].description).toEqual({ short: 'Gezeitentafeln', long: 'Ebbe und Flut.' })
  })

  test.each([
    [{ 'X-StartOS-Device-Info': 'os.version=0.4.0' }, 6, 'os.compat'],
    [deviceOf('0.4.0', { 'hardware.arch': 'x86_64' }), 6, 'hardware.ram'],
    [deviceOf('four'), 12, 'os.version'],
  ])('names the fault in a header', async (headers, code, field) => {
    const { error } = await rpc('package.get', {}, headers)
    expect([error.code, error.data.details]).toEqual([code, expect.stringContaining(field)])
  })

  test('package.index has every version whole, whatever the device', async () => {
    const { packages } = (await rpc('package.index', {}, deviceOf('0.3.0'))).result
    const { best, otherVersions } = await get({ id: 'tides', otherVersions: 'full' })
    expect(packages.tides).toEqual({
      authorized: {},
      categories: [],
      versions: { ...best, ...otherVersions },
    })
  })
})

test('a listing too large for memory is the same as one that fits', async () => {
  const roomy = registryOf()
  await roomy.publish({}, { version: '2:0' }, { id: 'harbour' }, { id: 'harbour', version: '2:0' })
  const tight = registryOf({ store: roomy.store, limits: { cacheBytes: 4000 } })
  const body = '{"method":"package.get","params":{"otherVersions":"full"}}'
  const [response, expected] = [await tight.post(body), await (await roomy.post(body)).text()]
  expect(Number(response.headers.get('content-length'))).toBe(expected.length)
  expect(await response.text()).toBe(expected)
})

test('an answer follows each change to its package, and outlasts those to others', async () => {
  const { get, publish, client, store } = registryOf()
  await publish({})
  const [first, encode] = [await get({ id: 'tides' }), vi.spyOn(Date.prototype, 'toISOString')]
  await publish({ id: 'harbour' })
  encode.mockClear()
  expect(await get({ id: 'tides' })).toEqual(first)
  expect(encode).not.toHaveBeenCalled()

  await registryOf({ store }).publish({ version: '2:0' })
  await client.categorize('tides', 'sea')
  expect(await get({ id: 'tides' })).toMatchObject({ categories: ['sea'], best: { '2:0': {} } })
  expect(encode).toHaveBeenCalled()
  encode.mockRestore()
  await client.yank('tides', '2.0:0')
  expect(versionsOf(await get({ id: 'tides' }))).toEqual([['1.0.0:0'], []])
})

test('a version whose description is lost is reported and left out, and the next takes its place', async () => {
  const store = createMemoryStore()
  await registryOf({ store }).publish({}, { version: '2:0', title: 'Lost' }, { id: 'harbour', title: 'Lost' })
  const { records } = await store.catalog.changes('startos', 0, 100)
  for (const { value } of records.filter((record) => record.value.includes('Lost')))
    await store.blobs.delete(JSON.parse(value).files.details.digest)

  const { get, rpc, errors } = registryOf({ store })
  const packages = await get()
  expect([Object.keys(packages), versionsOf(packages.tides)]).toEqual([['tides'], [['1.0.0:0'], []]])
  expect(errors).toHaveLength(2)
  expect(Object.keys((await rpc('package.index')).result.packages.tides.versions)).toEqual(['1.0.0:0'])
})
