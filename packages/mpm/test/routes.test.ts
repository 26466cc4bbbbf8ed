import { encodeText } from '@registry/bytes'
import { createMemoryStore, withStaging } from '@registry/core'
import { createMpmHandler, mpmProtocol, packageSchema } from '@registry/mpm'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { AUTH, caller, snapshotOf } from '../../../tests/support/connect.js'
import { chunkPathOf, hashOf, packageOf, pathOf, repositoryOf } from '../../../tests/support/mpm.js'
import { assertRoutesSurvive } from '../../../tests/support/mutate.js'

afterEach(() => void vi.useRealTimers())

const KEY = packageOf()
const DELETE = { method: 'DELETE', headers: AUTH }
const FULL = packageOf({
  Side: 'Client',
  Authors: [{ Name: 'Example', Email: 'mods@example.com' }],
  GivenVersion: '1a',
  Interfaces: [{ Name: 'Light', Version: '2.0.0' }],
  Dependencies: {
    Packages: [{ Name: 'coal', Version: '^1.2.0', Side: 'Universal' }],
    Interfaces: [{ Name: 'Forge', Version: '~1.8.9', Side: 'Server' }],
  },
  Conflicts: [
    {
      Condition: { Package: 'lamps', Or: [{ Interface: 'Bukkit' }] },
      Resolution: { Dependencies: { Decline: { Packages: ['lamps'] } }, Install: { Packages: ['torches'] } },
    },
  ],
  TweakClass: 'example.Tweaker',
  Hashes: [hashOf('payload')],
})

async function stocked() {
  const repository = repositoryOf()
  for (const fields of [
    { Version: '1.10.0', Side: 'Server' },
    { Version: '1.9.0', Platform: 'Lin64', Side: 'Client' },
    { Version: '1.10.0', Side: 'Client' },
    { Arch: '1.7.10', Version: '0.1.0+b.7' },
    { ID: 'coal', Interfaces: [{ Name: 'Fuel', Version: '1.0.0' }] },
  ]) {
    await repository.client.publish(packageOf(fields))
  }
  return repository
}

describe('collections', () => {
  const everything = [
    '1.8.9/Universal/Universal/coal/1.0.0',
    '1.7.10/Universal/Universal/torches/0.1.0+b.7',
    '1.8.9/Universal/Client/torches/1.10.0',
    '1.8.9/Universal/Server/torches/1.10.0',
    '1.8.9/Lin64/Client/torches/1.9.0',
  ]

  it.each([
    ['', [0, 1, 2, 3, 4]],
    ['/', [0, 1, 2, 3, 4]],
    ['/ALL/all/All/All/All', [0, 1, 2, 3, 4]],
    ['/1.8.9/', [0, 2, 3, 4]],
    ['/1.8.9/lin64', [4]],
    ['/1.8.9/Lin', []],
    ['/All/All/client', [2, 4]],
    ['/All/All/Universal', [0, 1]],
    ['/All/All/All/torches', [1, 2, 3, 4]],
    ['/All/All/All/Torches', []],
    ['/All/All/All/__proto__', []],
    ['/1.8.9/Universal/All/torches/1.10.0', [2, 3]],
    ['/All/All/All/All/0.1.0+b.7', [1]],
    ['/1.8.9?Provides=Fuel', [0]],
    ['/1.12', []],
  ])('/packages%s selects exactly, in a stable order', async (path, expected) => {
    const { Items } = await (await stocked()).get(`/packages${path}`)
    expect(Items.map(pathOf)).toEqual(expected.map((index) => `/packages/${everything[index]}`))
  })

  it('gives six members for each item, and echoes the request', async () => {
    vi.setSystemTime(1_500_000_000_900)
    const { get } = await stocked()
    expect(await get('/packages/1.8.9/lin64?After=7')).toEqual({
      Items: [packageOf({ Version: '1.9.0', Platform: 'Lin64', Side: 'Client', Updated: 1_500_000_000 })],
      Data: {
        ...{ Arch: '1.8.9', Platform: 'Lin64', Side: 'All', ID: 'All', Version: 'All', After: 7 },
        ...{ Now: 1_500_000_000, Cursor: expect.any(String), Removed: [], Reset: false },
      },
    })
  })

  it.each([
    ['After=100', 2],
    ['After=101', 1],
    ['after=102', 0],
    ['LastSync=101', 1],
    ['UPDATEDAFTER=101', 1],
    ['LastSync=102&After=101', 1],
  ])('?%s is inclusive and gives %i', async (query, count) => {
    const { client, get } = repositoryOf()
    for (const second of [100, 101]) {
      vi.setSystemTime(second * 1000 + 999)
      await client.publish(packageOf({ Version: `${second}.0.0` }))
    }
    expect((await get(`/packages?${query}`)).Items).toHaveLength(count)
  })

  it('never truncates', async () => {
    const { client, get } = repositoryOf({ limits: { pageSize: 2 } })
    for (let patch = 0; patch < 205; patch++) await client.publish(packageOf({ Version: `1.0.${patch}` }))
    expect((await get('/packages')).Items).toHaveLength(205)
  })

  it.each([
    ['/packages/1.8.9/Mac', 400, 'Platform: must be one of Lin,'],
    ['/packages/1.8.9/All/Both', 400, 'Side: must be one of Client,'],
    ['/packages?After=-1', 400, 'Invalid After'],
    ['/packages?lastsync=1.5', 400, 'Invalid LastSync'],
    ['/packages?Cursor=next', 400, 'Invalid Cursor'],
    ['/packages/1.8.9//Universal', 404, 'no route'],
    ['/packages//Universal', 404, 'no route'],
    [`${pathOf(KEY)}/more`, 404, 'no route'],
  ])('refuses %s', async (path, status, message) => {
    const response = await repositoryOf().call(path)
    expect([response.status, (await response.json()).Message]).toEqual([
      status,
      expect.stringContaining(message),
    ])
  })
})

describe('a single package', () => {
  it('is null until it is published, then served as it was given', async () => {
    vi.setSystemTime(5000)
    const { call, get, put } = repositoryOf()
    const missing = await call(pathOf(FULL))
    expect([missing.status, await missing.json()]).toEqual([200, { Item: null, Data: { Updated: null } }])

    await put(chunkPathOf('payload'), 'payload')
    const [created, envelope] = [await put(pathOf(FULL), FULL), { Item: FULL, Data: { Updated: 5 } }]
    expect([created.status, await created.json()]).toEqual([201, envelope])
    expect(await get('/packages/1.8.9/universal/CLIENT/torches/1.0.0?After=99')).toEqual(envelope)
  })

  it.each([{ Platform: 'Mac' }, { Side: 'Both' }])('is null for the unknown %j', async (fields) => {
    const response = await repositoryOf().call(pathOf(packageOf(fields)))
    expect([response.status, await response.json()]).toEqual([200, { Item: null, Data: { Updated: null } }])
  })

  it('is immutable: the same again changes nothing, and anything else conflicts', async () => {
    vi.setSystemTime(5000)
    const { put, store } = repositoryOf()
    await put(chunkPathOf('payload'), 'payload')
    await put(pathOf(FULL), FULL)
    const before = await snapshotOf(store)
    vi.setSystemTime(9000)
    const again = await put(pathOf(FULL), Object.fromEntries(Object.entries(FULL).reverse()))
    expect([again.status, (await again.json()).Data]).toEqual([200, { Updated: 5 }])
    expect((await put(pathOf(FULL), { ...FULL, GivenVersion: '1b' })).status).toBe(409)
    expect((await put(pathOf(FULL), { ...FULL, Hashes: [] })).status).toBe(409)
    expect(await snapshotOf(store)).toEqual(before)
  })

  it('has one winner when two replicas are sent different ones at once', async () => {
    const store = createMemoryStore()
    const replicas = [repositoryOf({ store }), repositoryOf({ store: { ...store } })]
    const answers = await Promise.all(
      replicas.map(({ put }, index) => put(pathOf(KEY), { ...KEY, GivenVersion: `${index}` })),
    )
    const statuses = answers.map(({ status }) => status)
    expect(statuses.toSorted()).toEqual([201, 409])
    const winner = statuses.indexOf(201)
    expect((await replicas[winner].get(pathOf(KEY))).Item.GivenVersion).toBe(`${winner}`)
  })

  it.each([
    [{ Side: 'All' }, {}, 400, 'without "All"'],
    [{}, { Version: '2.0.0' }, 400, 'Version is 1.0.0 in the path, but 2.0.0 in the body'],
    [{ Version: '1.0' }, {}, 400, 'Version: must be a SemVer'],
    [{ Version: 'v1.0.0' }, {}, 400, 'Version: must be a SemVer'],
    [{ ID: '__proto__' }, {}, 400, 'ID: must be 1 to 128'],
    [{ ID: 'COAL' }, {}, 409, 'differs only in case from the package coal'],
    [{}, { Hashes: [hashOf('absent')] }, 400, 'has not been uploaded'],
    [{}, { Hashes: ['md5:1234'] }, 400, 'Hashes[0]'],
    [{}, { Conflicts: [{ Condition: { Or: [] } }] }, 400, 'must name a package or an interface'],
    [{}, { Dependencies: { Packages: [{ Name: 'a', Version: '[1.0.0,2.0.0)' }] } }, 400, 'as npm writes'],
    [{}, { Interfaces: Array(257).fill({ Name: 'a', Version: '1.0.0' }) }, 400, '256'],
    [{ Platform: 'Mac' }, {}, 400, 'Platform: must be one of'],
  ])('refuses %j with %j, and stores nothing', async (inPath, inBody, status, message) => {
    const { client, put, store } = repositoryOf()
    await client.publish(packageOf({ ID: 'coal' }))
    const before = await snapshotOf(store)
    const response = await put(pathOf(packageOf(inPath)), packageOf({ ...inPath, ...inBody }))
    expect([response.status, (await response.json()).Message]).toEqual([
      status,
      expect.stringContaining(message),
    ])
    expect(await snapshotOf(store)).toEqual(before)
  })

  it('is refused if its record is over 64 KiB', async () => {
    const response = await repositoryOf().put(pathOf(KEY), { ...KEY, GivenVersion: 'x'.repeat(65_536) })
    expect([response.status, (await response.json()).Message]).toEqual([
      413,
      expect.stringContaining('65536'),
    ])
  })

  it('leaves a tombstone when deleted, which publishing it again clears', async () => {
    vi.setSystemTime(5000)
    const { call, client, get } = repositoryOf()
    const { record } = await client.publish(KEY, 'payload')
    vi.setSystemTime(8000)
    expect((await call(pathOf(KEY), DELETE)).status).toBe(204)
    expect((await call(pathOf(KEY), DELETE)).status).toBe(404)
    expect((await get(pathOf(KEY))).Item).toBeNull()
    expect(await get('/packages?After=8')).toMatchObject({
      Items: [],
      Data: { Removed: [{ ...KEY, Updated: 8 }] },
    })
    for (const path of ['/packages', '/packages?After=9', '/packages/1.7.10?After=1']) {
      expect((await get(path)).Data.Removed).toEqual([])
    }
    await client.publish(record)
    expect(await get('/packages?After=1')).toMatchObject({ Items: [KEY], Data: { Removed: [] } })
  })

  it('is still served when yanked, and only the named variant leaves the listings', async () => {
    const { client, get } = await stocked()
    await client.yank('torches', '1.10.0', { variant: '1.8.9/universal/server' })
    const { Items, Data } = await get('/packages/All/All/All/torches/1.10.0?After=1')
    expect([Items, Data.Removed]).toMatchObject([[{ Side: 'Client' }], [{ Side: 'Server' }]])
    expect((await get(pathOf(Data.Removed[0]))).Item.Side).toBe('Server')
    await expect(client.yank('torches', '1.10.0', { variant: 'Server' })).rejects.toThrow(
      'Arch/Platform/Side',
    )
  })
})

describe('the hash store', () => {
  it('takes a chunk once and serves it for ever, with ranges', async () => {
    const { call, put } = repositoryOf()
    // Its hash has an underscore of its own.
    const chunk = Array.from({ length: 50 }, (_, n) => `chunk ${n}`).find((text) =>
      hashOf(text).includes('_'),
    )
    const path = chunkPathOf(chunk)
    expect((await call(path)).status).toBe(404)
    expect([(await put(path, chunk)).status, (await put(path, chunk)).status]).toEqual([201, 200])
    expect(await (await call(path)).text()).toBe(chunk)
    expect(Object.fromEntries((await call(path, { method: 'HEAD' })).headers)).toMatchObject({
      'content-type': 'application/octet-stream',
      'content-length': `${chunk.length}`,
      'cache-control': expect.stringContaining('immutable'),
    })
    expect(await (await call(path, { headers: { Range: 'bytes=1-3' } })).text()).toBe('hun')
  })

  it('refuses other bytes, a malformed name and too many bytes, and stores nothing', async () => {
    const { put, store } = repositoryOf({ limits: { uploadBytes: 8 } })
    expect((await put(chunkPathOf('one'), 'two')).status).toBe(400)
    expect((await put('/hashes/sha256_short', 'one')).status).toBe(400)
    expect((await put(chunkPathOf('nine bytes'), 'nine bytes')).status).toBe(413)
    expect(await snapshotOf(store)).toEqual({ digests: [], records: [] })
  })

  it('neither serves nor accepts the blobs of other protocols', async () => {
    const { call, put, store } = repositoryOf()
    await withStaging(store, async (stage) => (await stage('private')).commit())
    expect((await call(chunkPathOf('private'))).status).toBe(404)
    expect((await put(pathOf(KEY), { ...KEY, Hashes: [hashOf('private')] })).status).toBe(400)
  })

  it('lets go of a chunk a day after the last package that named it', async () => {
    vi.useFakeTimers({ toFake: ['Date', 'performance'] })
    const { call, client, put } = repositoryOf()
    const served = () =>
      Promise.all(
        ['shared', 'deleted', 'abandoned'].map(async (chunk) => (await call(chunkPathOf(chunk))).ok),
      )
    const uploadAfter = (hours) => {
      vi.advanceTimersByTime(hours * 3600_000)
      return put(chunkPathOf(`${hours}`), `${hours}`)
    }
    await put(chunkPathOf('abandoned'), 'abandoned')
    for (const [ID, chunk] of Object.entries({ a: 'shared', b: 'shared', c: 'deleted' })) {
      await client.publish(packageOf({ ID }), chunk)
    }
    await uploadAfter(20)
    for (const ID of ['a', 'c']) await client.delete(packageOf({ ID }))
    expect(await served()).toEqual([true, true, true])
    await uploadAfter(5)
    expect(await served()).toEqual([true, true, false])
    await uploadAfter(21)
    expect(await served()).toEqual([true, false, false])
  })
})

describe('/builds', () => {
  it('is a bare array in the spelling of the last client, which reads back as the same package', async () => {
    const { client, get } = repositoryOf()
    await client.publish(FULL, 'payload')
    const builds = await get('/builds/?format=json')
    expect(builds).toEqual([
      {
        ...{ name: 'torches', version: '1.0.0', givenVersion: '1a', arch: '1.8.9', side: 'client' },
        authors: [{ name: 'Example', email: 'mods@example.com' }],
        interfaces: [{ InterfaceName: 'Light', Version: '2.0.0' }],
        dependencies: {
          packages: [{ PackageName: 'coal', VersionSpec: '^1.2.0', Side: 'universal' }],
          interfaces: [{ name: 'Forge', version: '~1.8.9', interfaces: 'server' }],
        },
        conflicts: [
          {
            Condition: { PackageName: 'lamps', Or: [{ InterfaceName: 'Bukkit' }] },
            Resolution: {
              Dependency: { Decline: { PackageNames: ['lamps'] } },
              Installation: { PackageNames: ['torches'] },
            },
          },
        ],
        tweakClass: 'example.Tweaker',
        hashes: FULL.Hashes,
      },
    ])
    expect(packageSchema.parse(builds[0])).toEqual(FULL)
  })

  it('goes on without a damaged record, and reports it', async () => {
    const errors = []
    const { client, get, store } = repositoryOf({ onError: (error) => errors.push(error.message) })
    await client.publish(packageOf({ ID: 'lost' }))
    const [digest] = (await snapshotOf(store)).digests
    await client.publish(KEY)
    await store.blobs.delete(digest)
    expect(await get('/builds')).toMatchObject([{ name: 'torches' }])
    expect(errors).toEqual([expect.stringContaining(digest)])
  })

  it('leaves out what that client cannot read, what is gone, and what is older than updatedAfter', async () => {
    const { client, get } = repositoryOf()
    vi.setSystemTime(1000)
    await client.publish(packageOf({ ID: 'old' }))
    vi.setSystemTime(2000)
    for (const fields of [{}, { ID: 'gone' }, { ID: 'a', Arch: '1.8' }, { ID: 'b', Platform: 'Win' }]) {
      await client.publish(packageOf(fields))
    }
    await client.delete(packageOf({ ID: 'gone' }))
    expect((await get('/builds')).map(({ name }) => name)).toEqual(['old', 'torches'])
    expect((await get('/builds/?format=json&updatedAfter=2')).map(({ name }) => name)).toEqual(['torches'])
  })
})

describe('access', () => {
  it('is read-only without an authoriser, below a base path', async () => {
    const call = caller(createMpmHandler({ store: createMemoryStore(), basePath: '/mods/mpm' }))
    expect((await call('/mods/mpm/packages/1.8.9')).status).toBe(200)
    for (const [method, path] of [
      ['PUT', pathOf(KEY)],
      ['DELETE', pathOf(KEY)],
      ['PUT', chunkPathOf('')],
    ]) {
      expect((await call(`/mods/mpm${path}`, { method, headers: AUTH })).status).toBe(403)
    }
  })

  it('tells the authoriser the action and the ID', async () => {
    const asked = []
    const authorize = ({ action, name }) => asked.push(`${action} ${name}`) > 0
    const { client } = repositoryOf({ authorize, privateReads: true })
    await client.publish(KEY, 'payload')
    await client.list({ ID: 'torches' })
    await client.sync()
    await client.delete(KEY)
    expect(asked).toEqual([
      'publish undefined',
      'publish torches',
      'read torches',
      'read undefined',
      'yank torches',
    ])
  })
})

it('describes its packages for the catalogue', async () => {
  const { call, client, store } = repositoryOf()
  await client.publish(FULL, 'payload')
  const directory = mpmProtocol().openDirectory(store)
  expect((await directory.search('torch', { offset: 0, limit: 5 })).packages).toEqual([
    { name: 'torches', version: '1.0.0', title: 'torches', summary: 'For Minecraft 1.8.9' },
  ])
  const { facts, dependencies, downloads, usage } = await directory.describe('torches')
  expect(facts).toMatchObject({ Side: 'Client', Provides: 'Light 2.0.0' })
  expect(dependencies[1]).toEqual({ name: 'Forge', range: '~1.8.9', note: 'interface, server only' })
  expect(await (await call(downloads[0].path)).text()).toBe('payload')
  expect((await (await call(usage('').text)).json()).Item).toEqual(FULL)
})

it('answers no mutated request with a 5xx', async () => {
  await assertRoutesSurvive(repositoryOf().handler, [
    { method: 'PUT', path: chunkPathOf('payload'), body: encodeText('payload') },
    { method: 'PUT', path: pathOf(FULL), json: FULL },
    { path: chunkPathOf('payload') },
    { path: pathOf(FULL) },
    { path: '/packages/1.8.9/All/Client?After=1&Provides=Light' },
    { path: '/packages?Cursor=1-1500000000000' },
    { path: '/builds/?format=json&updatedAfter=1' },
    { method: 'PUT', path: '/-/yank/torches/1.0.0?variant=1.8.9/Universal/Client' },
    { method: 'DELETE', path: pathOf(FULL) },
  ])
})
