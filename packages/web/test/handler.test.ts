import {
  createDirectory,
  createMemoryStore,
  createWriter,
  defineRepository,
  withStaging,
} from '@registry/core'
import { describe, expect, test, vi } from 'vitest'
import { createWebHandler } from '../src/index.js'

const CATEGORIES = [
  { id: 'sail', title: 'Sailing' },
  { id: 'row', title: 'Rowing' },
]

/** A protocol whose releases keep their dependencies in a file. */
function protocolOf(name) {
  const open = defineRepository({ name, compare: (a, b) => a.localeCompare(b) })
  const openDirectory = (store) =>
    createDirectory(open(store), {
      summarize: ({ name }, languages = []) => ({ title: name, summary: `Speaks ${languages.join(' ')}.` }),
      detail: async ({ files, meta }) => ({
        facts: {},
        dependencies: (await open(store).readJson(files.needs)).map((name) => ({ name, range: '*' })),
        downloads: [],
        flavours: meta.flavours,
        usage: (text) => ({ label: 'Use', text }),
      }),
      categories: () => CATEGORIES,
      categoriesOf: (name) => (name.startsWith('s') ? ['sail'] : []),
    })
  return { name, title: name, open, openDirectory }
}
const [boats, carts] = ['boats', 'carts'].map(protocolOf)
const mounts = [boats, carts].map((protocol) => ({ protocol, path: `/${protocol.name}` }))

function setUp(options = {}) {
  const store = createMemoryStore()
  const handler = createWebHandler({ store, mounts, ...options })
  let time = 0

  const add = (name, { protocol = boats, version = '1', needs = [], variant, origin, flavours } = {}) =>
    withStaging(store, async (stage) => {
      const files = { needs: await stage(JSON.stringify(needs)) }
      await createWriter({ origin }).update(protocol.open(store), async (transaction) => {
        await transaction.publish({ name, version, variant, files, meta: { flavours } })
        transaction.replace({
          ...(await transaction.release({ name, version, variant })),
          publishedAt: ++time,
        })
      })
      return files.needs.digest
    })

  async function get(path, headers = {}) {
    const response = await handler(new Request(`http://registry.test${path}`, { headers }))
    const text = (await response.text()).replace(/<style>.*<\/style>/s, '').replaceAll('&#38;', '&')
    const titles = [...text.matchAll(/<h2><a [^>]*>([^<]*)/g)].map(([, title]) => title)
    const linksIn = (heading) =>
      [
        ...(text.split(`<h2>${heading}</h2>`)[1]?.split('</section>')[0] ?? '').matchAll(/href="([^"]*)/g),
      ].map(([, link]) => link)
    return { status: response.status, headers: response.headers, text, titles, linksIn }
  }
  return { store, add, get }
}

describe('a list', () => {
  test('puts the newest first, across protocols and pages', async () => {
    const { add, get } = setUp()
    const names = Array.from({ length: 30 }, (_, index) => `p${10 + index}`)
    for (const [index, name] of names.entries()) await add(name, { protocol: index % 3 ? boats : carts })
    await add('p11', { version: '2' })
    const pages = [await get('/?sort=newest'), await get('/-/ui?sort=newest&page=2')]
    expect(pages.flatMap(({ titles }) => titles)).toEqual([
      'p11',
      ...names.filter((name) => name !== 'p11').reverse(),
    ])
    expect(pages[0].text).toContain('href="/-/ui?sort=newest&page=2"')
    expect((await get('/-/ui/carts?sort=newest')).titles.slice(0, 2)).toEqual(['p37', 'p34'])
    expect(await get('/?sort=size')).toMatchObject({
      status: 400,
      text: expect.stringContaining('name or newest'),
    })
  })

  test('keeps to a category, also in a search', async () => {
    const { add, get } = setUp()
    for (const name of ['sloop', 'skiff', 'punt']) await add(name)
    expect((await get('/-/ui/boats')).text).toMatch(/href="\/-\/ui\/boats\?category=row"[^>]*>Rowing/)
    const { titles, text } = await get('/-/ui/boats?category=sail')
    expect(titles).toEqual(['skiff', 'sloop'])
    expect(text).toContain('name="category" value="sail"')
    expect((await get('/-/ui/boats?category=sail&q=loop')).titles).toEqual(['sloop'])
    expect((await get('/-/ui/boats?category=row')).text).toContain('This category has no packages')
    expect((await get('/-/ui/boats/sloop')).linksIn('Details')).toEqual(['/-/ui/boats?category=sail'])
  })

  test.each([
    [{}, '', ''],
    [{ basePath: '/reg' }, '/reg', '/reg'],
    [{ publicPath: '/reg' }, '', '/reg'],
  ])("is at a protocol's own address, and a page at any other, with %j", async (options, sent, seen) => {
    const { add, get } = setUp(options)
    await add('sloop')
    await add('dray', { protocol: carts })
    for (const path of ['/boats', '/boats/']) {
      const text = expect.stringContaining(`>http://registry.test${seen}/boats<`)
      expect(await get(sent + path)).toMatchObject({ status: 200, titles: ['sloop'], text })
    }
    const text = expect.stringContaining(`There is nothing at ${seen}/boats/&#60;b&#62;`)
    expect(await get(`${sent}/boats/<b>`)).toMatchObject({ status: 404, text })
  })
})

test.each([
  ['en;q=0.5, de-CH , fr;q=0, *;q=0.1, de; q=0.9', 'de-CH de en'],
  ['<b>,,;q=', ''],
])('a protocol hears the languages of %s', async (header, languages) => {
  const { add, get } = setUp()
  await add('sloop')
  for (const path of ['/', '/-/ui/boats/sloop']) {
    const { text, headers } = await get(path, { 'Accept-Language': header })
    expect(text).toContain(`Speaks ${languages}.`)
    expect(headers.get('vary')).toContain('Accept-Language')
  }
})

describe("a package's page", () => {
  test('links to the packages whose latest release needs it', async () => {
    const { add, get } = setUp()
    await add('mast')
    for (const name of ['sloop', 'ketch']) await add(name, { needs: ['mast'] })
    const dependants = async () => (await get('/-/ui/boats/mast')).linksIn('Needed by')
    expect(await dependants()).toEqual(['/-/ui/boats/ketch', '/-/ui/boats/sloop'])
    await add('ketch', { version: '2' })
    expect(await dependants()).toEqual(['/-/ui/boats/sloop'])
  })

  test('names no dependant or category that the token may not read', async () => {
    const authorize = ({ name }) => name === 'spar' || name === 'ketch' || 'forbidden'
    const { add, get } = setUp({ privateReads: true, authorize })
    await add('spar')
    for (const name of ['sloop', 'ketch']) await add(name, { needs: ['spar'] })
    expect((await get('/-/ui/boats/spar')).linksIn('Needed by')).toEqual(['/-/ui/boats/ketch'])
    for (const path of ['/-/ui/boats/spar', '/boats'])
      expect((await get(path)).text).not.toMatch(/sloop|Sailing/)
  })

  test('says where a mirrored release came from', async () => {
    const { add, get } = setUp()
    await add('punt', { origin: { url: 'https://upstream.example/boats' } })
    await add('punt', { version: '2' })
    expect((await get('/-/ui/boats/punt?version=1')).linksIn('Details')).toEqual([
      'https://upstream.example/boats',
    ])
    expect((await get('/-/ui/boats/punt')).text).not.toContain('Mirrored')
  })

  test('links to each flavour, and to each variant under its version', async () => {
    const { add, get } = setUp()
    for (const variant of ['arm', 'x86'])
      await add('punt', { variant, flavours: [{ name: 'oak', version: '#oak:1' }] })
    const { linksIn } = await get('/-/ui/boats/punt')
    const queries = (heading) => linksIn(heading).map((link) => link.split('?')[1])
    expect(queries('Flavours')).toEqual(['version=%23oak%3A1'])
    expect(queries('Versions')).toEqual(['version=1', 'version=1&variant=arm', 'version=1&variant=x86'])
  })

  test('is still there when its file is lost, as are the pages round it', async () => {
    const onDamage = vi.fn()
    const { store, add, get } = setUp({ onDamage, onError() {} })
    await add('mast')
    await add('sloop', { needs: ['rig'] })
    const lost = await add('rig', { needs: ['mast'] })
    const open = store.blobs.open.bind(store.blobs)
    vi.spyOn(store.blobs, 'open').mockImplementation(async (digest) =>
      digest === lost ? undefined : open(digest),
    )
    expect((await get('/')).titles).toEqual(['mast', 'rig', 'sloop'])
    expect((await get('/-/ui/boats/mast')).status).toBe(200)
    expect((await get('/-/ui/boats/sloop')).linksIn('Dependencies')).toEqual(['/-/ui/boats/rig'])
    expect(await get('/-/ui/boats/rig')).toMatchObject({
      status: 200,
      text: expect.stringContaining('lost or damaged'),
    })
    expect(onDamage).toHaveBeenCalledOnce()
  })
})

test.each([
  ['options', undefined],
  ['store', { mounts }],
  ['mounts', { store: createMemoryStore() }],
  ['Each of mounts', { store: createMemoryStore(), mounts: [boats] }],
  ['title', { store: createMemoryStore(), mounts, title: 1 }],
])('names %s when it is wrong', (name, options) => {
  expect(() => createWebHandler(options)).toThrow(new RegExp(`^${name} must be`))
})
