import { allowToken, createMemoryStore } from '@registry/core'
import { createPokClient, createPokHandler, pokProtocol } from '@registry/pok'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { AUTH, caller, connect, snapshotOf, TOKEN } from '../../../tests/support/connect.js'
import { assertRoutesSurvive } from '../../../tests/support/mutate.js'

const NOT_FOUND = { error: 1, meaning: 'Package Not Found', versions: 'N/A' }

/** A server with these `Author.Name/version` releases, each of which has that text as its payload. */
async function serverWith(releases = [], options = {}) {
  const store = createMemoryStore()
  const handler = createPokHandler({ store, authorize: allowToken(TOKEN), ...options })
  const call = caller(handler)
  const put = (path, body = path, headers = AUTH) => call(`/${path}`, { method: 'PUT', body, headers })
  for (const release of releases) expect((await put(release)).status).toBe(201)
  const text = async (path) => (await call(path)).text()
  return { store, handler, call, put, text, client: createPokClient(connect(handler)) }
}

describe('reading', () => {
  const releases = ['Ada.Tides/1.0.0', 'Ada.Tides/1.4.0+123', 'Ada.Tides/1.2.0', 'Bo.tides/9.0.0']

  test.each([
    '/search/Tides',
    '/search/ide',
    '/search/DES%20ti%20ti',
    '/search/ADA.tides',
    '/Tides',
    '/Tides/versions',
    '/ada.tides/',
  ])('%s describes the package, with the latest last', async (path) => {
    const response = await (await serverWith(releases)).call(path)
    expect(response.headers.get('content-type')).toBe('application/json')
    const versions = ['1.0.0', '1.2.0', '1.4.0+123']
    expect(await response.json()).toEqual({ name: 'Tides', author: 'Ada', versions })
  })

  test.each([
    ['/Tides/latest', 'Ada.Tides/1.4.0+123'],
    ['/Tides/archive', 'Ada.Tides/1.4.0+123'],
    ['/Tides/latest/archive', 'Ada.Tides/1.4.0+123'],
    ['/Tides/1.4.0+123', 'Ada.Tides/1.4.0+123'],
    ['/Tides/1.4.0%2B123', 'Ada.Tides/1.4.0+123'],
    ['/Tides/1.4.0%2B123/archive', 'Ada.Tides/1.4.0+123'],
    ['/Tides/1.0.0/archive', 'Ada.Tides/1.0.0'],
    ['/ADA.TIDES/1.2.0', 'Ada.Tides/1.2.0'],
    ['/bo.tides/latest', 'Bo.tides/9.0.0'],
  ])('%s downloads %s', async (path, payload) => {
    const response = await (await serverWith(releases)).call(path)
    expect(response.headers.get('content-type')).toBe('application/octet-stream')
    expect(await response.text()).toBe(payload)
  })

  test.each([
    '/ide',
    '/tides/latest',
    '/Tides/1.4.0',
    '/Tides/9.0.0/archive',
    '/constructor',
    '/__proto__/1',
  ])('%s is a miss in the shape of the original servers', async (path) => {
    const response = await (await serverWith(releases)).call(path)
    expect([response.status, response.headers.get('content-type')]).toEqual([404, 'application/json'])
    expect(await response.json()).toEqual(NOT_FOUND)
  })

  test.each(['moon', 'tid%20moon', '%20', 'ada', 's%2F', '.*'])(
    'a search for %s is an empty 200 without a type',
    async (term) => {
      const { status, headers } = await (await serverWith(releases)).call(`/search/${term}`)
      expect([status, headers.get('content-length'), headers.get('content-type')]).toEqual([200, '0', null])
    },
  )

  test('searches that share the building of the index each find their match', async () => {
    const { client } = await serverWith(['A.one/1.0.0', 'A.two/1.0.0', 'A.three/1.0.0'])
    const found = await Promise.all(['on', 'tw', 'thr'].map((term) => client.search(term)))
    expect(found.map(({ name }) => name)).toEqual(['one', 'two', 'three'])
  })

  test('the search route wins over a package called search, which the client still reaches', async () => {
    const { text, client } = await serverWith(['Ada.search/1.0.0'])
    expect(await text('/search/latest')).toBe('')
    expect(await text('/ada.search/latest')).toBe('Ada.search/1.0.0')
    expect(await new Response((await client.download('search')).body).text()).toBe('Ada.search/1.0.0')
  })

  test('the directory shows the latest, and where to download it', async () => {
    const { store, text } = await serverWith([...releases, 'Ada.Tides/2.0.0-rc.1'])
    const directory = pokProtocol().openDirectory(store)
    expect((await directory.search('ada', { offset: 0, limit: 9 })).packages).toEqual([
      { name: 'ada.tides', version: '1.4.0+123', title: 'Tides', summary: 'By Ada' },
    ])
    const { downloads, usage } = await directory.describe('ada.tides')
    expect(await text(downloads[0].path)).toBe('Ada.Tides/1.4.0+123')
    expect(usage('http://host').text).toBe('pok-client --address http://host ada.tides 1.4.0+123')
  })
})

describe('publishing', () => {
  test.each([
    [200, 'ada.TIDES/1.0.0', 'Ada.Tides/1.0.0', /"id":"ada.tides"/],
    [409, 'Ada.Tides/1.0.0', 'other', /already published/],
    [400, 'Tides/2.0.0', 'x', /<Author>.<Name>/],
    [400, 'Ada.Ti.des/2.0.0', 'x', /not a POK id/],
    [400, 'Ada.%E2%84%AAelvin/2.0.0', 'x', /not a POK id/],
    [400, `Ada.${'x'.repeat(300)}/2.0.0`, 'x', /longer than 255/],
    ...['2', 'v2.0.0', '2.0.0%20', '02.0.0', 'latest'].map((v) => [400, `Ada.Tides/${v}`, 'x', /not SemVer/]),
    [400, 'Ada.Tides/2.0.0?latest=maybe', 'x', /true or false/],
    [400, 'Ada.Tides/2.0.0?filename=a%0Ab', 'x', /control character/],
    [413, 'Ada.Tides/2.0.0', 'x'.repeat(101), /limit of 100 bytes/],
    [401, 'Ada.Tides/2.0.0', 'x', /token is needed/, {}],
  ])('%i for %s changes nothing', async (status, path, body, message, headers = AUTH) => {
    const { store, put } = await serverWith(['Ada.Tides/1.0.0'], { limits: { uploadBytes: 100 } })
    const before = await snapshotOf(store)
    const response = await put(path, body, headers)
    expect([response.status, await response.text()]).toEqual([status, expect.stringMatching(message)])
    expect(await snapshotOf(store)).toEqual(before)
  })

  test('the first release settles the spelling and the bare name, even once it is yanked', async () => {
    const { text, client } = await serverWith(['Ada.Tides/1.0.0', 'ADA.tides/2.0.0', 'Bo.Tides/3.0.0'])
    expect(await text('/Tides/latest')).toBe('ADA.tides/2.0.0')
    for (const version of ['1.0.0', '2.0.0']) await client.yank('Tides', version)
    expect(JSON.parse(await text('/Tides/latest'))).toEqual(NOT_FOUND)
    expect(await text('/Tides/1.0.0')).toBe('Ada.Tides/1.0.0')
  })

  test('the pointer moves on request, and gives way while its version is yanked', async () => {
    const { client } = await serverWith(['A.b/1.0.0', 'A.b/1.0.0+2'])
    const latest = async () => (await client.describe('b')).versions.at(-1)
    expect(await latest()).toBe('1.0.0')
    await client.publish('A.b', '3.0.0', '', { latest: false })
    await client.publish('A.b', '3.0.0', '')
    expect(await latest()).toBe('1.0.0')
    await client.publish('A.b', '0.1.0-rc.1', '')
    expect((await client.publish('A.b', '0.1.0-rc.1', '', { latest: true })).created).toBe(false)
    await client.yank('a.b', '0.1.0-rc.1')
    expect(await latest()).toBe('3.0.0')
    await client.yank('a.b', '0.1.0-rc.1', { undo: true })
    expect(await latest()).toBe('0.1.0-rc.1')
  })

  test('beta.10 is later than beta.2', async () => {
    const { store } = await serverWith(['A.b/1.0.0-beta.10', 'A.b/1.0.0-beta.2'])
    const { releases } = await pokProtocol().openDirectory(store).describe('a.b')
    expect(releases.map(({ version }) => version)).toEqual(['1.0.0-beta.10', '1.0.0-beta.2'])
  })

  test('parallel publishes lose no version, and leave the pointer at the highest', async () => {
    const { put, client } = await serverWith()
    await Promise.all(Array.from({ length: 12 }, (_, minor) => put(`A.b/1.${(minor * 5) % 12}.0`)))
    const { versions } = await client.describe('b')
    expect([new Set(versions).size, versions.at(-1)]).toEqual([12, '1.11.0'])
  })

  test('a file name reaches its header as text', async () => {
    const { client, call } = await serverWith()
    await client.publish('A.b', '1.0.0', 'x', { fileName: `"é'; a=b` })
    expect((await call('/b/latest')).headers.get('content-disposition')).toBe(
      `attachment; filename="__'_ a=b"; filename*=UTF-8''%22%C3%A9%27%3B%20a%3Db`,
    )
    await client.publish('A.b', '2.0.0', 'x')
    expect((await call('/b/latest')).headers.get('content-disposition')).toContain('filename="b-2.0.0"')
  })

  test('the authoriser is asked about the id, however the package is spelled', async () => {
    const names = new Set()
    const authorize = ({ action, name }) => Boolean(names.add(`${action} ${name}`))
    const { call, client } = await serverWith(['Ada.Tides/1.0.0'], { authorize, privateReads: true })
    for (const path of ['/Tides', '/ADA.tides/latest', '/Tides/1.0.0/archive']) await call(path)
    expect([...names]).toEqual(['publish ada.tides', 'read ada.tides'])
    await client.yank('Tides', '1.0.0')
    expect([...names].at(-1)).toBe('yank ada.tides')
  })
})

test('search and latest agree with a simple model, whatever the order of publishes and yanks', async () => {
  const ASCENDING = ['0.9.0', '1.0.0-beta.2', '1.0.0-beta.10', '1.0.0', '1.2.0', '1.10.0', '2.0.0-rc.1']
  const word = (maxLength) => fc.string({ unit: fc.constantFrom(...'abA'), minLength: 1, maxLength })
  const step = fc.record({
    author: fc.constantFrom('x', 'Y', 'z'),
    name: fc.oneof(word(2), word(5)),
    version: fc.constantFrom(...ASCENDING),
    yank: fc.nat(4).map((n) => n === 4),
    term: fc.oneof(word(4), word(2), fc.constantFrom('y.A', 'x.ab')),
  })
  const isStable = (version) => !version.includes('-')
  const listed = ({ versions, yanked }) => versions.filter((version) => !yanked.includes(version))
  const latestOf = (pkg) =>
    [...ASCENDING.filter(isStable).reverse(), ...ASCENDING.toReversed()].find((version) =>
      listed(pkg).includes(version),
    )
  const bestOf = (packages, term) => {
    const lower = term.toLowerCase()
    const tied = packages
      .filter(latestOf)
      .sort((a, b) => b.holds - a.holds || a.name.length - b.name.length || (a.id < b.id ? -1 : 1))
    return [
      ({ id }) => id === lower,
      ({ name }) => name === term,
      ({ name }) => name.toLowerCase() === lower,
      ({ name }) => name.toLowerCase().startsWith(lower),
      ({ name }) => name.toLowerCase().includes(lower),
    ].flatMap((matches) => tied.filter(matches))[0]
  }

  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 25, size: 'max' }), async (steps) => {
      const { client, text } = await serverWith()
      const packages = []
      for (const { author, name, version, yank, term } of steps) {
        const id = `${author}.${name}`.toLowerCase()
        const holds = !packages.some((other) => other.name.toLowerCase() === name.toLowerCase())
        if (!packages.some((other) => other.id === id)) {
          packages.push({ id, author, name, holds, versions: [], yanked: [] })
        }
        const pkg = packages.find((other) => other.id === id)
        if (!pkg.versions.includes(version)) pkg.versions.push(version)
        await client.publish(`${author}.${name}`, version, id + version)
        if (yank) {
          pkg.yanked.push(version)
          await client.yank(id, version)
        }

        const best = bestOf(packages, term)
        const versions = best && [...listed(best).filter((other) => other !== latestOf(best)), latestOf(best)]
        expect(await client.search(term)).toEqual(best && { name: best.name, author: best.author, versions })
        const payload = latestOf(pkg) ? id + latestOf(pkg) : JSON.stringify(NOT_FOUND)
        expect(await text(`/${pkg.holds ? pkg.name : id}/latest`)).toBe(payload)
      }
    }),
    { numRuns: 40 },
  )
})

test('no mutation of a request gets a 5xx', async () => {
  const { handler } = await serverWith()
  const reads = [
    '/search/ide',
    '/Tides',
    '/Tides/versions',
    '/Tides/archive',
    '/ada.tides/1.0.0',
    '/Tides/1.0.0/archive',
  ]
  await assertRoutesSurvive(handler, [
    { method: 'PUT', path: '/Ada.Tides/1.0.0?latest=true&filename=a.exe', body: Uint8Array.of(1, 2, 3) },
    ...reads.map((path) => ({ path })),
    { method: 'DELETE', path: '/-/yank/Tides/1.0.0' },
  ])
})

describe('the client, with other servers', () => {
  const clientOf = (answers) =>
    createPokClient(
      connect(
        async ({ url }) => answers[new URL(url).pathname]?.() ?? Response.json(NOT_FOUND, { status: 404 }),
      ),
    )

  test('takes numeric versions and the archive route of an original server', async () => {
    const client = clientOf({
      '/search/tides': () => Response.json({ name: 'tides', author: 'Ada', versions: [9, 10] }),
      '/tides/1+b/archive': () =>
        new Response('bytes', { headers: { 'Content-Type': 'application/octet-stream' } }),
    })
    expect((await client.describe('tides')).versions).toEqual(['9', '10'])
    expect(await new Response((await client.download('tides', { version: '1+b' })).body).text()).toBe('bytes')
  })

  test.each([200, 204, 404])('reads an empty %i as no result', async (status) => {
    expect(await clientOf({ '/search/a': () => new Response(null, { status }) }).search('a')).toBeUndefined()
  })

  test('takes neither another package nor a page for what was asked for', async () => {
    const client = clientOf({
      '/search/tide': () => Response.json({ name: 'tides', author: 'Ada', versions: ['1'] }),
      '/tide/latest': () => new Response('<html>', { headers: { 'Content-Type': 'text/html' } }),
    })
    await expect(client.describe('tide')).rejects.toThrow('There is no package tide')
    await expect(client.download('tide')).rejects.toThrow('no payload for tide latest')
  })
})
