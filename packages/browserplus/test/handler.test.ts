import { readFileSync } from 'node:fs'
import { openDirectory, openUpload, packData, parseCertificates } from '@registry/bpkg'
import { readBytes, toSource } from '@registry/bytes'
import { describe, expect, test } from 'vitest'
import { serviceFiles, signer, stranger, trust, uploadOf } from '../../../tests/support/bpkg.js'
import {
  dependentOn,
  directoryOf,
  distributionServer,
  permissionsOf,
} from '../../../tests/support/browserplus.js'
import { AUTH, bytesOf, snapshotOf } from '../../../tests/support/connect.js'
import { corpusPath, hasCorpus } from '../../../tests/support/corpus.js'
import { assertRoutesSurvive, assertTypedFailures, mutatedJson } from '../../../tests/support/mutate.js'
import { browserplusProtocol, listingSchema, platformVersionSchema } from '../src/index.js'

const UPLOAD = '/api/v3/internal/corelet/Tides/1.0.0/osx'
const PERMISSIONS = '/api/v3/internal/permissions'
const UPDATE = '/api/v3/internal/platform/2.9.9/osx'

const post = (server, path, body, headers = AUTH) => server.call(path, { method: 'POST', body, headers })
const jsonOf = async (server, path) => (await server.call(`/api/v3${path}`)).json()
const builds = async (server, path) =>
  (await jsonOf(server, path)).map(({ name, versionString, os }) => `${name} ${versionString} ${os}`)

async function expectRefusal(server, path, body, status, message) {
  const before = await snapshotOf(server.store)
  const response = await post(server, path, body)
  expect({ status: response.status, ...(await response.json()) }).toMatchObject({
    status,
    message: expect.stringContaining(message),
  })
  expect(await snapshotOf(server.store)).toEqual(before)
}

const DESCRIPTION = { name: 'Tides', version: { major: 1, minor: 0, micro: 0 }, CoreletType: 'standalone' }

/** An upload whose parts need not agree. */
async function handMade({
  description = DESCRIPTION,
  manifest = {},
  synopsis = '{}',
  files = {},
  inner = signer,
}) {
  return directoryOf({
    'description.json': JSON.stringify(description),
    'synopsis.bpkg': await packData(synopsis, { signer }),
    'corelet.bpkg': await directoryOf(serviceFiles(manifest, files), { signer: inner }),
  })
}

describe('services', () => {
  test('are listed as the real server listed them, and served unchanged', async () => {
    const server = distributionServer()
    const file = await uploadOf({ manifest: dependentOn('Host', { version: '4' }) })
    expect((await post(server, UPLOAD, file)).status).toBe(200)
    await server.add('Host', '4.0.0', { manifest: { type: 'provider' } })
    const upload = await openUpload(file, { trust })

    const common = { os: 'osx', documentation: 'Tide tables.' }
    expect(listingSchema.parse(await jsonOf(server, '/corelets/osx'))).toEqual([
      {
        ...common,
        name: 'Host',
        versionString: '4.0.0',
        size: expect.any(Number),
        CoreletType: 'provider',
        CoreletAPIVersion: 4,
      },
      {
        ...common,
        name: 'Tides',
        versionString: '1.0.0',
        size: upload.packageFile.size,
        CoreletType: 'dependent',
        CoreletRequires: { Name: 'Host', Version: '4', Minversion: '' },
      },
    ])
    expect(await jsonOf(server, '/corelet/metadata/Tides/1.0.0/osx')).toEqual(upload.description)
    for (const part of ['synopsis', 'package']) {
      const response = await server.call(`/api/v3/corelet/${part}/Tides/1.0.0/osx`, {
        headers: { Accept: 'application/json' },
      })
      expect(response.headers.get('content-type')).toBe('application/octet-stream')
      expect(await bytesOf(response.body)).toEqual(await readBytes(upload[`${part}File`]))
    }
  })

  test("fall back to ind, unless there is a build of the platform's own", async () => {
    const server = distributionServer()
    const build = (version, platform) =>
      server.add('Tides', version, {
        platform,
        files: { 'description.json': JSON.stringify({ documentation: platform }) },
      })
    await Promise.all([build('1.9.0', 'ind'), build('1.9.0', 'osx'), build('1.10.0', 'win32')])
    const served = async (path) => (await jsonOf(server, `/corelet/metadata/Tides/${path}`)).documentation

    expect(await builds(server, '/corelets/osx')).toEqual(['Tides 1.9.0 osx'])
    expect(await builds(server, '/corelets/win32')).toEqual(['Tides 1.9.0 ind', 'Tides 1.10.0 win32'])
    expect(await builds(server, '/corelets/ind')).toEqual(['Tides 1.9.0 ind'])
    expect(await builds(server, '/corelets')).toHaveLength(3)
    expect(await Promise.all(['1.9.0/osx', '1.9.0/win32', '1/win32', '1.9/win32'].map(served))).toEqual([
      'osx',
      'ind',
      'win32',
      'ind',
    ])
    for (const part of ['synopsis', 'package'])
      expect((await server.call(`/api/v3/corelet/${part}/Tides/1.9.0/win32`)).status).toBe(200)

    await server.client.yank('Tides', '1.9.0', { variant: 'osx' })
    expect([await builds(server, '/corelets/osx'), await served('1.9.0/osx')]).toEqual([
      ['Tides 1.9.0 ind'],
      'ind',
    ])
  })

  test('are reached only by their exact version once yanked', async () => {
    const server = distributionServer()
    await server.add('Tides', '1.0.0')
    await server.client.yank('Tides', '1.0.0')
    expect(await builds(server, '/corelets')).toEqual([])
    expect((await server.call('/api/v3/corelet/metadata/Tides/1/osx')).status).toBe(404)
    expect((await server.call('/api/v3/corelet/package/Tides/1.0.0/osx')).status).toBe(200)
    await server.client.yank('Tides', '1.0.0', { undo: true })
    expect(await builds(server, '/corelets')).toEqual(['Tides 1.0.0 osx'])
  })

  test('are gone for good once deleted, and their version stays taken', async () => {
    const server = distributionServer()
    const file = await uploadOf()
    for (const platform of ['osx', 'win32']) await server.client.publish(file, { platform })
    await server.client.delete('Tides', '1.0.0', { variant: 'osx' })
    expect(await builds(server, '/corelets')).toEqual(['Tides 1.0.0 win32'])
    for (const part of ['metadata', 'synopsis', 'package'])
      expect((await server.call(`/api/v3/corelet/${part}/Tides/1.0.0/osx`)).status).toBe(404)
    await expectRefusal(server, UPLOAD, file, 409, 'deleted')
  })

  test('are listed by name for whoever asks so', async () => {
    const server = distributionServer()
    for (const name of ['Tides', 'Waves']) await server.add(name, '1.0.0')
    expect(await builds(server, '/corelets?name=Tides')).toEqual(['Tides 1.0.0 osx'])
    await server.add('Tides', '1.1.0')
    expect(await builds(server, '/corelets?name=Tides')).toHaveLength(2)
    expect(await builds(server, '/corelets/win32?name=Tides')).toEqual([])
  })

  test.each([
    ['/corelets/linux', 404],
    ['/corelet/package/tides/1.0.0/osx', 404],
    ['/corelet/package/__proto__/1.0.0/osx', 404],
    ['/corelet/package/Tides/1.0.0/win32', 404],
    ['/corelet/package/Tides/1.0/osx', 400],
    ['/corelet/synopsis/Tides/01.0.0/osx', 400],
    ['/corelet/metadata/Tides/v1.0.0-x/osx', 400],
    ['/platform/latest/version/osx', 404],
    ['/platform/latest/update/ind', 404],
    ['/permissions', 404],
  ])('%s is %i', async (path, status) => {
    const server = distributionServer()
    await server.add('Tides', '1.0.0')
    const response = await server.call(`/api/v3${path}`)
    expect([response.status, Object.keys(await response.json())]).toEqual([status, ['code', 'message']])
  })

  test.each(['Ebbe & Flut 100%25 +é?', '__proto__'])('may be called %s', async (name) => {
    const { client } = distributionServer()
    await client.publish(toSource(await handMade({ description: { ...DESCRIPTION, name } })), {
      platform: 'osx',
    })
    expect((await client.metadata(await client.find({ name }))).name).toBe(name)
  })

  test('keep a long text out of the listing, and whole in the metadata', async () => {
    const server = distributionServer()
    const documentation = '🌊'.repeat(1000)
    await post(server, UPLOAD, await handMade({ description: { ...DESCRIPTION, documentation } }))
    expect((await jsonOf(server, '/corelets'))[0].documentation).toBe(`${'🌊'.repeat(249)}…`)
    expect((await jsonOf(server, '/corelet/metadata/Tides/1/osx')).documentation).toBe(documentation)
  })

  test('are described for the catalogue', async () => {
    const server = distributionServer()
    const manifest = dependentOn('Host', { minversion: '4.2' })
    for (const platform of ['osx', 'win32']) await server.add('Tides', '1.0.0', { platform, manifest })
    const { downloads, ...release } = await browserplusProtocol()
      .openDirectory(server.store)
      .describe('Tides')
    expect(release).toMatchObject({
      summary: 'Tide tables.',
      dependencies: [{ name: 'Host', range: '*', note: 'at least 4.2' }],
    })
    expect(downloads).toHaveLength(2)
    for (const { path, size } of downloads)
      expect(await bytesOf((await server.call(path)).body)).toHaveLength(size)
  })
})

describe('an upload', () => {
  test('is immutable', async () => {
    const server = distributionServer()
    const file = await uploadOf()
    expect(await (await post(server, UPLOAD, file)).json()).toEqual({ created: true })
    expect(await (await post(server, UPLOAD, file)).json()).toEqual({ created: false })
    await expectRefusal(server, UPLOAD, await uploadOf({ files: { more: 'x' } }), 409, 'already published')
  })

  test.each([
    ['from a stranger', () => uploadOf({ signer: stranger }), 'not trusted'],
    ["with a stranger's package inside", () => handMade({ inner: stranger }), 'corelet.bpkg'],
    ['of another name', () => uploadOf({ name: 'Other' }), 'describes Other 1.0.0'],
    ['of another version', () => uploadOf({ version: '1.0.1' }), 'describes Tides 1.0.1'],
    [
      'of two versions',
      () => handMade({ description: { ...DESCRIPTION, versionString: '2.0.0' } }),
      'Tides 2.0.0',
    ],
    [
      'that is built in',
      () => handMade({ description: { ...DESCRIPTION, CoreletType: 'built-in' } }),
      'CoreletType',
    ],
    ['without English', () => handMade({ manifest: { strings: {} } }), 'strings.en: is required'],
    [
      'without a library',
      () => handMade({ manifest: { CoreletLibrary: undefined } }),
      'CoreletLibrary is required',
    ],
    ['that hides a permission', () => handMade({ manifest: { permissions: ['Spy'] } }), 'permission Spy'],
    [
      'that hides its provider',
      () =>
        handMade({
          manifest: dependentOn('Host'),
          description: { ...DESCRIPTION, CoreletType: 'dependent' },
        }),
      'must name Host',
    ],
    ['of the service alone', () => directoryOf(serviceFiles()), 'has no synopsis.bpkg'],
    ['that is cut short', async () => (await uploadOf()).subarray(0, 900), ''],
  ])('%s is refused', async (_, make, message) => {
    await expectRefusal(distributionServer(), UPLOAD, await make(), 400, message)
  })

  test.each([
    ['corelet/Tides/1.0/osx', 'not a version'],
    ['corelet/Tides/1.0.0/linux', 'platform must be'],
    ['corelet/..%2FTides/1.0.0/osx', 'no slash'],
    ['platform/2.9/osx', 'not a version'],
    ['platform/2.9.9/ind', 'platform must be'],
  ])('to %s is refused', async (path, message) => {
    await expectRefusal(distributionServer(), `/api/v3/internal/${path}`, await uploadOf(), 400, message)
  })

  test('is held to the limits and to the clock', async () => {
    const file = await uploadOf({ files: { zeros: new Uint8Array(200_000) } })
    for (const unpackedBytes of [1000, 100_000])
      await expectRefusal(distributionServer({ limits: { unpackedBytes } }), UPLOAD, file, 413, 'limit')
    await expectRefusal(
      distributionServer({ now: () => new Date('2070-01-01') }),
      UPLOAD,
      file,
      400,
      'expired',
    )
  })

  test.each([
    [UPLOAD, uploadOf, { action: 'publish', name: 'Tides' }],
    [PERMISSIONS, permissionsOf, { action: 'admin', name: undefined }],
    [UPDATE, directoryOf, { action: 'admin', name: undefined }],
  ])('to %s needs permission and a trusted signer', async (path, make, access) => {
    const asked = []
    const closed = distributionServer({ authorize: (question) => asked.push(question) < 0 })
    await expectRefusal(closed, path, await make(), 401, 'token')
    expect(asked).toMatchObject([{ protocol: 'browserplus', ...access }])
    await expectRefusal(distributionServer({ trust: undefined }), path, await make(), 403, '--trust')
    const wary = distributionServer({ trust: [stranger.certificate] })
    await expectRefusal(wary, path, await make(), 400, 'is not trusted')
  })

  test.each([
    ['a trailing comma', (json) => json.replace(/}$/, ',}')],
    ['a byte-order mark', (json) => `\uFEFF${json}`],
    ['an integer beyond 64 bits', (json) => json.replace(/}$/, ',"n":9223372036854775808}')],
  ])('with %s in signed JSON is refused, since the real client could not read it', async (fault, spoil) => {
    const server = distributionServer()
    const files = { 'manifest.json': spoil(serviceFiles()['manifest.json']) }
    const [synopsis, permissions] = [spoil('{"permissions":[]}'), spoil('{"blacklist":[]}')]
    await expectRefusal(server, UPLOAD, await handMade({ files }), 400, `manifest.json has ${fault}`)
    await expectRefusal(server, UPLOAD, await handMade({ synopsis }), 400, `synopsis has ${fault}`)
    await expectRefusal(server, PERMISSIONS, await permissionsOf(permissions), 400, `document has ${fault}`)
  })
})

describe('a primary', () => {
  test('offers the highest update for each platform', async () => {
    const server = distributionServer()
    const [first, second] = [await directoryOf(), await directoryOf({ a: 'b' })]
    const publish = (file, version) => server.client.publishUpdate(toSource(file), version, 'osx')
    await publish(first, '2.9.9')
    expect([await publish(second, '2.10.0'), await publish(second, '2.10.0')]).toEqual([
      { created: true },
      { created: false },
    ])
    await expectRefusal(server, UPDATE, first, 409, 'is at 2.10.0')
    await expectRefusal(server, '/api/v3/internal/platform/2.10.0/osx', first, 409, 'is at 2.10.0')
    await expectRefusal(
      server,
      '/api/v3/internal/platform/3.0.0/osx',
      await permissionsOf(),
      400,
      'holds data',
    )

    const latest = platformVersionSchema.parse(await jsonOf(server, '/platform/latest/version/osx'))
    expect(latest).toEqual({ version: '2.10.0', size: second.length })
    expect(await bytesOf((await server.call('/api/v3/platform/latest/update/osx')).body)).toEqual(second)
    expect((await server.call('/api/v3/platform/latest/version/win32')).status).toBe(404)

    await server.client.withdrawUpdate('osx')
    await expect(server.client.latestUpdate()).rejects.toMatchObject({ code: 'not_found' })
    expect(await publish(first, '2.9.9')).toEqual({ created: true })
  })

  test('withdraws an update only for an admin', async () => {
    const { store, client } = distributionServer()
    await client.publishUpdate(await directoryOf(), '2.9.9', 'osx')
    const others = distributionServer({ store, authorize: ({ action }) => action !== 'admin' || 'forbidden' })
    await expect(others.client.withdrawUpdate('osx')).rejects.toMatchObject({ code: 'forbidden' })
    expect(await client.latestUpdate()).toMatchObject({ version: '2.9.9' })
    await distributionServer({ store, authorize: ({ action }) => action === 'admin' }).client.withdrawUpdate(
      'osx',
    )
    await expect(client.latestUpdate()).rejects.toMatchObject({ code: 'not_found' })
  })

  test('never goes back to older permissions', async () => {
    const server = distributionServer()
    const at = (day, document = {}) => permissionsOf(document, { signedAt: new Date(`2020-01-0${day}`) })
    const current = await at(2, '{ /* as upstream writes it */ "browserSupport": {} }')
    for (const file of [await at(1), await at(2), current])
      expect((await post(server, PERMISSIONS, file)).status).toBe(200)
    await expectRefusal(server, PERMISSIONS, await at(1), 409, '2020-01-02')
    await expectRefusal(server, PERMISSIONS, await at(3, { blacklist: [['Tides']] }), 400, 'blacklist[0]')
    expect(await bytesOf((await server.call('/api/v3/permissions')).body)).toEqual(current)
  })

  test('takes usage reports and keeps nothing', async () => {
    const server = distributionServer()
    expect(await (await server.call('/usage?t=pv&os=osx%2010.6&bp=2.9.9&id=&ua=x')).text()).toBe('ok')
    expect(await snapshotOf(server.store)).toEqual({ digests: [], records: [] })
  })
})

test('a secondary has only services, whatever its store holds', async () => {
  const primary = distributionServer()
  await primary.permit({})
  await post(primary, UPDATE, await directoryOf())
  const secondary = distributionServer({ store: primary.store, role: 'secondary' })
  await secondary.add('Tides', '1.0.0')
  expect(await builds(secondary, '/corelets/osx')).toEqual(['Tides 1.0.0 osx'])
  for (const path of ['/permissions', '/platform/latest/version/osx', '/platform/latest/update/osx'])
    expect([
      (await primary.call(`/api/v3${path}`)).status,
      (await secondary.call(`/api/v3${path}`)).status,
    ]).toEqual([200, 404])
  expect((await post(secondary, PERMISSIONS, await permissionsOf())).status).toBe(404)
})

describe('mutated', () => {
  test('requests never get a 5xx', async () => {
    const reads = ['corelets/osx', 'permissions', 'platform/latest/version/osx', 'platform/latest/update/osx']
    const parts = ['metadata', 'synopsis', 'package'].map((part) => `corelet/${part}/Tides/1.0.0/osx`)
    await assertRoutesSurvive(distributionServer().handler, [
      { method: 'POST', path: UPLOAD, body: await uploadOf() },
      { method: 'POST', path: PERMISSIONS, body: await permissionsOf() },
      { method: 'POST', path: UPDATE, body: await directoryOf() },
      ...[...reads, ...parts].map((path) => ({ path: `/api/v3/${path}` })),
      { path: '/usage?t=id' },
      { method: 'PUT', path: '/-/yank/Tides/1.0.0' },
      { method: 'DELETE', path: '/api/v3/internal/platform/osx' },
    ])
  })

  test('descriptions under a good signature are refused, or listed and described', async () => {
    const { entries } = await openDirectory(await uploadOf({ manifest: dependentOn('Host') }), { trust })
    const files = Object.fromEntries(entries.map(({ path, content }) => [path, content]))
    const valid = await new Response(files['description.json'].stream()).json()
    await assertTypedFailures(
      mutatedJson(valid),
      async (description) => {
        const server = distributionServer()
        const file = await directoryOf({ ...files, 'description.json': JSON.stringify(description) ?? '' })
        const { status } = await post(server, UPLOAD, file)
        if (status === 400) return
        expect(listingSchema.parse(await jsonOf(server, '/corelets'))).toHaveLength(1)
        expect(await browserplusProtocol().openDirectory(server.store).describe('Tides')).toBeDefined()
      },
      [],
    )
  })
})

describe.skipIf(!hasCorpus)("bundles from BrowserPlus's own packer", () => {
  const read = (path) => new Uint8Array(readFileSync(corpusPath('browserplus', path)))
  const readJson = (path) => JSON.parse(new TextDecoder().decode(read(path)))
  const setUp = () => {
    const options = { trust: parseCertificates(read('certs/fixture-signer.crt')) }
    const server = distributionServer(options)
    return { server, client: server.clientWith(options) }
  }

  test('publish, and come back unchanged', async () => {
    const { server, client } = setUp()
    const hello = await client.publish(toSource(read('bundles/publish.bpkg')))
    expect(hello).toEqual({ name: 'Hello', version: '1.0.0', created: true })
    const served = async (part) =>
      bytesOf((await server.call(`/api/v3/corelet/${part}/Hello/1.0.0/win32`)).body)
    expect(await served('package')).toEqual(read('bundles/corelet.bpkg'))
    expect(await served('synopsis')).toEqual(read('bundles/synopsis.bpkg'))
    expect(await client.metadata(hello)).toEqual(readJson('bundles/expected/description.json'))
    expect((await client.download(hello)).manifest).toEqual(
      readJson('bundles/expected/corelet/manifest.json'),
    )

    await client.publishPermissions(toSource(read('bundles/permissions-newer-with-comments.bpkg')))
    await expectRefusal(server, PERMISSIONS, read('bundles/permissions.bpkg'), 409, 'signed before')
    expect(await client.permissions()).toMatchObject(readJson('permissions/permissions.json'))
    expect(await client.prompt(hello, 'de_CH')).toEqual({
      title: 'Hallo',
      summary: 'Grüßt.',
      permissions: ['Desktop-Benachrichtigungen anzeigen'],
    })
  })
})
