import { describe, expect, test, vi } from 'vitest'
import { bundleOf, extensionFiles, MAIN } from '../../../tests/support/extframework.js'
import { assertRoutesSurvive } from '../../../tests/support/mutate.js'
import { extframeworkProtocol } from '../src/index.js'
import { FOLDER, hex, ID, setUp } from './set-up.js'

describe('the file tree', () => {
  test('serves every file as it was sent, with four checksums of what is served', async () => {
    const { text, publish } = setUp()
    const extension = {
      partitions: [{ type: 'main', name: 'main' }],
      files: {
        'main.json': JSON.stringify(MAIN, null, 3),
        'main-sources.jar': 's',
        'é #1.txt': '',
        'bundle.sha256': 'of something else',
        ['__proto__']: 'p',
      },
    }
    const files = extensionFiles(extension)
    await publish({
      ...extension,
      files: { ...files, 'erm.json': Buffer.from(`\uFEFF${files['erm.json']}`, 'utf16le') },
    })
    for (const [name, content] of Object.entries(files)) {
      const path = `${FOLDER}/1.0/demo-1.0-${encodeURIComponent(name)}`
      expect(await text(path)).toBe(content)
      for (const algorithm of ['md5', 'sha1', 'sha256', 'sha512']) {
        expect(await text(`${path}.${algorithm}`)).toBe(hex(algorithm, content))
      }
    }
  })

  test('stays cached while other extensions are published', async () => {
    const { store, text, publish } = setUp()
    await publish({})
    await text(`${FOLDER}/1.0/demo-1.0-main.jar`)
    await publish({ name: 'other' })
    const open = vi.spyOn(store.blobs, 'open')
    expect(await text(`${FOLDER}/1.0/demo-1.0-main.jar`)).toBe(extensionFiles()['main.jar'])
    expect(open).not.toHaveBeenCalled()
  })

  test.each(['1.4.0+123', '1.4.0%2B123'])('downloads %s', async (spelling) => {
    const { text, publish } = setUp()
    await publish({ version: '1.4.0+123' })
    expect(await text(`${FOLDER}/${spelling}/demo-${spelling}-main.jar`)).toBe(`The code of ${ID} 1.4.0+123`)
  })

  test('keeps foo:bar-jdbc and foo-bar:jdbc apart, and a group from an extension of the same path', async () => {
    const { client, text, publish } = setUp()
    const ids = ['foo-bar:jdbc', 'foo.bar:jdbc', 'foo:bar', 'foo:bar-jdbc'].map((id) => id.split(':'))
    await publish(...ids.map(([groupId, name]) => ({ groupId, name })))
    expect(await client.search('')).toEqual(ids.map((id) => id.join(':')))
    for (const [group, name] of ids) {
      const path = `/registry/${group.replace('.', '/')}/${name}/1.0/${name}-1.0-main.jar`
      expect(await text(path)).toBe(`The code of ${group}:${name} 1.0`)
    }
  })

  test('generates a POM, unless the bundle has one, and maven-metadata.xml', async () => {
    const { text, publish } = setUp()
    await publish({ version: '2.0-BETA', files: { '.pom': '<project/>' } }, {})
    expect(await text(`${FOLDER}/2.0-BETA/demo-2.0-BETA.pom`)).toBe('<project/>')
    for (const [path, pattern] of [
      ['1.0/demo-1.0.pom', /<groupId>com.example<.*<artifactId>demo<.*<version>1.0<.*<packaging>pom</s],
      [
        'maven-metadata.xml',
        /<latest>2.0-BETA<.*<release>1.0<.*<version>1.0<.*<version>2.0-BETA<.*>\d{14}</s,
      ],
    ]) {
      const xml = await text(`${FOLDER}/${path}`)
      expect(xml).toMatch(pattern)
      expect(await text(`${FOLDER}/${path}.sha1`)).toBe(hex('sha1', xml))
    }
  })
})

describe('metadata', () => {
  test('of the repository counts extensions, not versions', async () => {
    const { json, publish } = setUp({ name: 'Mine', appIds: ['minecraft'] })
    await publish({}, { version: '2' }, { name: 'other' })
    const about = { name: 'Mine', description: '', icon: null, app_ids: ['minecraft'] }
    expect(await json('/metadata')).toEqual({ ...about, extension_count: 2 })
  })

  test.each([
    'a/b/c/n',
    'a/b.c/n',
    'a.b.c/n',
    'a.b.c:n',
    'a.b.c%3An',
    'a.b.c.n',
    'a%2Fb%2Fc%2Fn',
    'a/b/c/n/',
  ])('of an extension is found as %s', async (identifier) => {
    const { json, publish } = setUp()
    await publish({ groupId: 'a.b.c', name: 'n', version: '1.0-BETA' })
    const metadata_path = '/registry/a/b/c/n/1.0-BETA/n-1.0-BETA-metadata.json'
    expect(await json(`/metadata/${identifier}`)).toEqual({
      downloads: 0,
      latest: { release: null, beta: '1.0-BETA', rc: null },
      versions: [{ version: '1.0-BETA', release_type: 'beta', metadata_path }],
    })
    expect((await json(metadata_path)).name).toBe('Demo')
  })

  test('has 2.0 as the latest release, above 2.0.RC1', async () => {
    const { client, publish } = setUp()
    await publish({ version: '2.0' }, { version: '2.0.RC1' })
    expect(await client.version(ID)).toBe('2.0')
  })

  test('has 1.0-beta.10 as later than 1.0-beta.2', async () => {
    const { client, publish } = setUp()
    await publish({ version: '1.0-beta.10' }, { version: '1.0-beta.2' })
    expect(await client.version(ID)).toBe('1.0-beta.10')
  })

  test('leaves out a yanked version, which still downloads', async () => {
    const { client, text, status, publish } = setUp()
    await publish({}, { version: '2.0', metadata: { name: 'Second' } })
    expect(await client.search('second')).toEqual([ID])
    await client.yank(ID, '2.0')
    expect([await client.version(ID), await client.search('second')]).toEqual(['1.0', []])
    expect(await text(`${FOLDER}/maven-metadata.xml`)).not.toContain('<version>2.0<')
    await client.yank(ID, '1.0')
    expect([await status(`/metadata/${ID}`), await client.search('demo')]).toEqual([404, []])
    expect((await client.erm(ID, '2.0')).version).toBe('2.0')
    await client.yank(ID, '2.0', { undo: true })
    expect(await client.version(ID)).toBe('2.0')
  })
})

describe('errors', () => {
  test.each([
    [401, 'PUT', '/registry'],
    [405, 'POST', '/search'],
    [400, 'GET', '/search?page=-1'],
    [400, 'GET', '/search?pagination=0'],
    [404, 'GET', '/nothing'],
    [404, 'GET', '/registry'],
    [404, 'GET', '/metadata/demo'],
    [404, 'GET', '/metadata/com/example/Demo'],
    [404, 'GET', '/registry/com/example/maven-metadata.xml'],
    [404, 'GET', `${FOLDER}/1.0.0/demo-1.0.0-main.jar`],
    ...['.jar', '-.pom', 'main.jar', '-constructor', '-main.jar.sha1.md5', '--%2Fchecksums'].map((end) => [
      404,
      'GET',
      `${FOLDER}/1.0/demo-1.0${end}`,
    ]),
  ])(
    "%i for %s %s is in the specification's shape, readable across origins",
    async (status, method, path) => {
      const { call, publish } = setUp()
      await publish({})
      const response = await call(path, { method })
      expect([response.status, response.headers.get('access-control-allow-origin')]).toEqual([status, '*'])
      expect(await response.json()).toEqual({ error_message: expect.stringMatching(/\w/), details: null })
    },
  )

  test('no mutated request gets a 5xx', () =>
    assertRoutesSurvive(setUp().handler, [
      { method: 'PUT', path: '/registry', body: bundleOf() },
      { path: '/metadata' },
      { path: '/metadata/com/example/demo' },
      { path: '/search?query=demo&page=0&pagination=20' },
      { path: `${FOLDER}/1.0/demo-1.0-main.jar.sha1` },
      { path: `${FOLDER}/1.0/demo-1.0.pom` },
      { path: `${FOLDER}/maven-metadata.xml` },
      { method: 'PUT', path: `/-/yank/${ID}/1.0` },
      { method: 'DELETE', path: `/-/yank/${ID}/1.0` },
    ]))
})

test('the directory describes the preferred version, with paths that download', async () => {
  const { store, status, publish } = setUp()
  await publish({ parents: [{ group: 'a', extension: 'b', version: '3' }] }, { version: '2.0-rc' })
  const described = await extframeworkProtocol().openDirectory(store).describe(ID)
  expect(described).toMatchObject({
    version: '1.0',
    title: 'Demo',
    dependencies: [{ name: 'a:b', range: '3' }],
  })
  expect(await Promise.all(described.downloads.map(({ path }) => status(path)))).toEqual([200, 200, 200])
})
