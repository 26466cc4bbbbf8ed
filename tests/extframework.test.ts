import { createHash } from 'node:crypto'
import { allowToken, createMemoryStore } from '@registry/core'
import {
  createExtframeworkClient,
  createExtframeworkHandler,
  extframeworkProtocol,
} from '@registry/extframework'
import { addSamples } from 'example-samples'
import * as fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { AUTH, caller, connect, snapshotOf, TOKEN } from './support/connect.js'
import { bundleOf, extensionFiles, MAIN } from './support/extframework.js'
import { assertRoutesSurvive } from './support/mutate.js'
import { zipOf } from './support/zip.js'

const ID = 'com.example:demo'
const FOLDER = '/registry/com/example/demo'
const hex = (algorithm, content) => createHash(algorithm).update(content).digest('hex')

function setUp({ store = createMemoryStore(), ...options } = {}) {
  const handler = createExtframeworkHandler({ store, authorize: allowToken(TOKEN), ...options })
  const call = caller(handler)
  const client = createExtframeworkClient(connect(handler))
  const put = (body, path = '/registry') => call(path, { method: 'PUT', headers: AUTH, body })
  const text = async (path) => (await call(path)).text()
  const json = async (path) => (await call(path)).json()
  const status = async (path, init?) => (await call(path, init)).status
  async function publish(...extensions) {
    for (const extension of extensions) await client.publish(new Blob([bundleOf(extension)]))
  }
  return { store, handler, call, client, put, text, json, status, publish }
}

describe('publishing', () => {
  test('answers an empty 200, also for the same files in another zip', async () => {
    const { store, put } = setUp()
    const first = await put(bundleOf(), '//registry')
    expect([first.status, await first.text()]).toEqual([200, ''])
    const before = await snapshotOf(store)
    const reversed = Object.fromEntries(Object.entries(extensionFiles()).reverse())
    const again = await put(zipOf(reversed, { stored: true }))
    expect([again.status, again.headers.get('x-release-status')]).toEqual([200, 'listed'])
    expect(await snapshotOf(store)).toEqual(before)
  })

  test.each([
    [409, 'already published', bundleOf({ files: { 'main.jar': 'other' } })],
    [409, 'already published', bundleOf({ files: { 'notes.txt': 'more' } })],
    [400, 'partition "extra"', bundleOf({ version: '2', partitions: [MAIN, { ...MAIN, name: 'extra' }] })],
    [400, 'main.jar.md5 does not match', bundleOf({ version: '2', files: { 'main.jar.md5': '00' } })],
    [
      400,
      'CRC',
      zipOf(extensionFiles({ version: '2' }), { forge: (name) => (name === 'main.jar' ? { crc: 1 } : {}) }),
    ],
    [400, '2-SNAPSHOT has no release type', bundleOf({ version: '2-SNAPSHOT' })],
    [400, 'not a zip', 'text'],
    [413, 'the limit is 10000', bundleOf({ version: '2', files: { 'main.jar': Buffer.alloc(10_000) } })],
    [413, 'limit of 10000 bytes', Buffer.alloc(10_001)],
  ])('a publish refused with %i (%s) changes no stored byte or checksum', async (status, message, body) => {
    const { store, put, text, publish } = setUp({ limits: { unpackedBytes: 10_000 } })
    await publish({})
    const before = await snapshotOf(store)
    const response = await put(body)
    expect(response.status).toBe(status)
    expect(await response.json()).toEqual({ error_message: expect.stringContaining(message), details: null })
    expect(await snapshotOf(store)).toEqual(before)
    expect(await text(`${FOLDER}/1.0/demo-1.0-main.jar.sha1`)).toBe(hex('sha1', extensionFiles()['main.jar']))
  })

  test('allowReplace swaps a version as a whole', async () => {
    const { client, text, status, publish } = setUp({ allowReplace: true })
    await publish(
      { files: { 'notes.txt': 'old' } },
      { metadata: { name: 'Renamed' }, files: { 'main.jar': 'new' } },
    )
    expect(await text(`${FOLDER}/1.0/demo-1.0-main.jar.md5`)).toBe(hex('md5', 'new'))
    expect(await status(`${FOLDER}/1.0/demo-1.0-notes.txt`)).toBe(404)
    expect((await client.extension(ID)).versions).toHaveLength(1)
    expect(await client.search('renamed')).toEqual([ID])
  })

  test('the authoriser is given one name, however a route spells it', async () => {
    const authorize = vi.fn(() => true)
    const { call, publish } = setUp({ authorize, privateReads: true })
    await publish({})
    await call('/metadata/com/example/demo')
    await call('/registry/com.example/demo/1.0/demo-1.0.pom')
    await call(`${FOLDER}/maven-metadata.xml.sha1`)
    await call('/-/yank/com%2Fexample%2Fdemo/1.0', { method: 'PUT' })
    const named = authorize.mock.calls.flatMap(([{ action, name }]) => (name ? `${action} ${name}` : []))
    expect(named).toEqual(['publish', 'read', 'read', 'read', 'yank'].map((action) => `${action} ${ID}`))
  })

  test('lets timers run while it unpacks a large bundle', async () => {
    const bundle = bundleOf({ files: { 'main.jar': Buffer.alloc(50 << 20) } })
    const turn = vi.fn()
    const timer = setInterval(turn)
    const response = await setUp().put(bundle)
    clearInterval(timer)
    expect(response.status).toBe(200)
    expect(turn.mock.calls.length).toBeGreaterThan(3)
  })
})

describe('the file tree', () => {
  test('serves every file as it was sent, with four checksums of what is served', async () => {
    const { text, publish } = setUp()
    const extension = {
      partitions: [{ type: 'main', name: 'main' }],
      files: {
        'main.json': JSON.stringify(MAIN, null, 3),
        'main-sources.jar': 's',
        'é #1.txt': '',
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

describe('download counts', () => {
  const ERM = `${FOLDER}/1.0/demo-1.0-erm.json`
  const { flush } = extframeworkProtocol()
  /** Another process on the same data. */
  const replicaOf = (store) => setUp({ store: { ...store } })
  const storedCount = async (store) => (await replicaOf(store).client.extension(ID)).downloads

  test('are of GETs of an ERM alone, and are written by themselves', async () => {
    const { store, call, client, publish } = setUp()
    await publish({})
    for (const path of [ERM, ERM, `${ERM}.sha1`, ERM.replace('erm.json', 'main.jar')]) await call(path)
    await call(ERM, { method: 'HEAD' })
    expect((await client.extension(ID)).downloads).toBe(2)
    await expect.poll(() => storedCount(store), { timeout: 30_000 }).toBe(2)
  })

  test('add up across replicas, in batches that leave cached answers alone', async () => {
    const { store, publish } = setUp()
    await publish({})
    const replicas = [replicaOf(store), replicaOf(store)]
    for (const { call } of [...replicas, ...replicas, ...replicas]) await call(ERM)
    await Promise.all([...replicas, ...replicas].map((replica) => flush(replica.store)))
    expect(await storedCount(store)).toBe(6)
    expect((await store.catalog.changes('extframework-downloads', 0, 1)).head.sequence).toBeLessThan(6)
    const open = vi.spyOn(store.blobs, 'open')
    await replicas[0].call(ERM)
    expect(open).not.toHaveBeenCalled()
  })

  test('wait on a timer that lets the process end', async () => {
    const { call, publish } = setUp()
    await publish({})
    const timers = vi.spyOn(globalThis, 'setTimeout')
    onTestFinished(() => timers.mockRestore())
    await call(ERM)
    expect(timers.mock.results.map(({ value }) => value.hasRef())).toEqual([false])
  })

  test('outlast a failed write', async () => {
    const { store, call, publish } = setUp()
    await publish({})
    await call(ERM)
    vi.spyOn(store.catalog, 'write').mockRejectedValueOnce(new Error('down'))
    await expect(flush(store)).rejects.toThrow('down')
    await flush(store)
    expect(await storedCount(store)).toBe(1)
  })
})

describe('search', () => {
  test('ranks whole words over beginnings, and titles over tags over descriptions', async () => {
    const { client, publish } = setUp()
    const about = [{ description: 'Has a map' }, { tags: ['map'] }, { name: 'Mapper' }, { name: 'Map' }, {}]
    await publish(...about.map((metadata, index) => ({ name: `e${index}`, metadata })))
    expect(await client.search('the MAP')).toEqual([3, 2, 1, 0].map((index) => `com.example:e${index}`))
  })

  test.each([
    ['Café Über', ['cafe', 'ÜBER', 'cafe\u0301', 'ｃａｆ'], 'tea'],
    ['Straße Işık', ['STRASSE', 'ışık', 'ISIK'], 'rasse'],
    ['Карта мира', ['КАРТ', 'мира'], 'море'],
    ['Οδός', ['ΟΔΟΣ', 'οδ'], 'δος'],
    ['小地图模组', ['地图', '图', '组', '小地图模组'], '地球'],
    ['軽いミニマップv2', ['マップ', 'ﾐﾆ', 'v2'], 'モップ'],
    ['미니맵을 추가', ['미니맵', '맵'], '지도'],
    ['แผนที่ขนาดเล็ก', ['ขนาด'], 'โลก'],
    ['خَرِيطَة העולם', ['خريطة', 'העול'], 'بحر'],
    ['छोटा नक्शा', ['नक्शा'], 'शा'],
    ['Flying libraries 🧭', ['library', 'fly', 'demos', '🧭', 'example', 'demo'], '🌍'],
    ['The constructor', ['the', 'constructor', '?!', ''], '__proto__'],
  ])('finds %s', async (name, hits, miss) => {
    const { client, publish } = setUp()
    await publish({ metadata: { name } })
    for (const query of hits) expect(await client.search(query), query).toEqual([ID])
    expect(await client.search(miss)).toEqual([])
  })

  test('pages from 0, by 20 unless asked, and within the limit', async () => {
    const { json, publish } = setUp({ limits: { pageSize: 21 } })
    const names = Array.from({ length: 23 }, (_, index) => `e${10 + index}`)
    await publish(...names.map((name) => ({ name })))
    const page = async (query) => (await json(`/search?${query}`)).result.map(({ name }) => name)
    expect(await page('')).toEqual(names.slice(0, 20))
    expect(await page('query=demo&page=1&pagination=5')).toEqual(names.slice(5, 10))
    expect(await page('page=1&pagination=999')).toEqual(names.slice(21))
    expect(await page('page=99999999999999999999')).toEqual([])
  })

  test('and latest agree with a simple model, in any order of publishing', async () => {
    const TYPES = ['release', 'rc', 'beta']
    const words = fc.subarray(['fern', 'moth', 'quartz'])
    const release = fc
      .record({
        name: fc.constantFrom('x', 'y', 'z'),
        minor: fc.nat(11),
        type: fc.constantFrom(...TYPES),
        number: fc.nat(11),
        title: words,
        description: words,
      })
      .map((r) => ({ ...r, version: `1.${r.minor}${r.type === 'release' ? '' : `-${r.type}.${r.number}`}` }))
    const releases = fc.uniqueArray(release, { selector: (r) => r.name + r.version, maxLength: 8 })

    const property = fc.asyncProperty(releases, words, async (all, query) => {
      const { client, publish } = setUp()
      for (const [index, { name, version, title, description }] of all.entries()) {
        await publish({
          name,
          version,
          metadata: { name: title.join(' '), description: description.join(' ') },
        })
        const known = all.slice(0, index + 1).sort((a, b) => b.minor - a.minor || b.number - a.number)
        const latest = (name) => TYPES.map((type) => known.find((r) => r.name === name && r.type === type))
        const score = (name) => {
          const shown = latest(name).find(Boolean)
          const worth = (word) => 10 * shown.title.includes(word) + shown.description.includes(word)
          return shown ? query.reduce((sum, word) => sum + worth(word), query.length === 0 ? 1 : 0) : 0
        }
        const ranked = ['x', 'y', 'z'].filter(score).sort((a, b) => score(b) - score(a))
        const pages = [0, 1, 2].map((page) => client.search(query.join(' '), { page, perPage: 1 }))
        expect((await Promise.all(pages)).flat()).toEqual(ranked.map((name) => `com.example:${name}`))
        expect((await client.extension(`com.example:${name}`)).latest).toEqual(
          Object.fromEntries(latest(name).map((r, index) => [TYPES[index], r?.version ?? null])),
        )
      }
    })
    await fc.assert(property, { numRuns: 50 })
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

describe('the client', () => {
  const child = (name, ...parents) => ({
    name,
    parents: parents.map((extension) => ({ group: 'com.example', extension, version: '1.0' })),
  })
  const stubbed = (answer) => createExtframeworkClient(connect(async (request) => answer(request)))

  test('fetches every parent once, before its children', async () => {
    const { client, publish } = setUp()
    await publish(
      child('demo', 'left', 'right'),
      child('left', 'base'),
      child('right', 'base'),
      child('base'),
    )
    const { extensions, ...problems } = await client.ancestry(ID, '1.0')
    expect(extensions.map(({ name }) => name)).toEqual(['base', 'left', 'right', 'demo'])
    expect(problems).toEqual({ missing: [], cycles: [] })
  })

  test('reports cycles and missing parents', async () => {
    const { client, publish } = setUp()
    await publish(child('demo', 'a'), child('a', 'b'), child('b', 'gone', 'a'))
    expect(await client.ancestry(ID, '1.0')).toMatchObject({
      missing: [{ parent: { extension: 'gone' }, child: { name: 'b' } }],
      cycles: [['com.example:a:1.0', 'com.example:b:1.0', 'com.example:a:1.0']],
    })
  })

  test('gives up on an endless line of parents', async () => {
    const client = stubbed(({ url }) => {
      const name = url.split('/').at(-3)
      return new Response(extensionFiles(child(name, String(Number(name) + 1)))['erm.json'])
    })
    await expect(client.ancestry('com.example:0', '1.0')).rejects.toThrow('more than 1000 ancestors')
  })

  test("understands the reference server's answers", async () => {
    const latest = { release: null, beta: null, rc: null }
    const answering = (versions) => stubbed(() => Response.json({ downloads: 0, latest, versions }))
    await expect(answering([]).extension(ID)).rejects.toMatchObject({ code: 'not_found' })
    const { versions } = await answering([{ version: '1', release_type: '', metadata_path: '' }]).extension(
      ID,
    )
    expect(versions[0].release_type).toBe('release')
    const refusing = stubbed(() =>
      Response.json({ error_message: 'Bad', details: 'line 1' }, { status: 400 }),
    )
    await expect(refusing.info()).rejects.toThrow('Bad: line 1')
  })

  test('refuses the wrong ERM, and a file that differs from its checksum', async () => {
    const client = stubbed(
      ({ url }) => new Response(url.endsWith('.sha1') ? hex('sha1', '') : extensionFiles()['erm.json']),
    )
    await expect(client.erm(ID, '2.0')).rejects.toThrow(`was sent ${ID} 1.0`)
    const { body } = await client.download(ID, '1.0', 'erm.json')
    await expect(new Response(body).text()).rejects.toThrow('does not match erm.json.sha1')
  })
})

test('the samples are published with their parents', async () => {
  const { store, client } = setUp()
  await addSamples(store, [extframeworkProtocol()])
  const [id] = await client.search('trail')
  const { extensions } = await client.ancestry(id, await client.version(id))
  expect(extensions.map(({ name }) => name)).toEqual(['overlay-kit', 'trail-map'])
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
