import { createMemoryStore } from '@registry/core'
import { mirror } from '@registry/core/admin'
import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { bytesOf, connect, snapshotOf } from '../../../tests/support/connect.js'
import { s9pkOf } from '../../../tests/support/start9.js'
import { createStart9Client, createStart9Handler, createStart9Remote, start9Protocol } from '../src/index.js'
import { marketplace } from './marketplace.js'

const bytes = await s9pkOf()
const namesOf = (packages) => packages.map(({ name }) => name)

it('warns of a package in no category, of an id that devices refuse, and of a version that stays yanked', async () => {
  const { client, handler } = await marketplace()
  const remote = createStart9Remote(connect(handler))
  const warningsOf = async (file) => (await remote.publish(file)).warnings
  expect(await warningsOf(bytes)).toEqual([expect.stringContaining('tides is in no category')])
  expect((await warningsOf(await s9pkOf({ id: 'i2p' })))[0]).toContain('cannot read the id i2p')
  await client.setCategory('featured', {})
  await client.categorize('tides', 'featured')
  expect(await warningsOf(bytes)).toEqual([])
  await remote.yank('tides', '1.0.0')
  expect(await warningsOf(bytes)).toEqual([expect.stringContaining('is yanked, and stays so')])
})

it('takes no sign-in page for success', async () => {
  const client = createStart9Client(connect(async () => new Response('<html>Sign in</html>')))
  const writes = [
    client.publish(bytes),
    client.yank('tides', '1'),
    client.delete('tides', '1'),
    client.setCategory('sea', {}),
    client.categorize('tides', 'sea'),
  ]
  expect(await Promise.all(writes.map((write) => write.catch(({ code }) => code)))).toEqual(
    Array(5).fill('bad_response'),
  )
})

it("searches Start9's own server, which takes the query as a phrase and refuses a category", async () => {
  const { client, handler } = await marketplace(
    ['node', 'other'].map((id) => ({ id, title: 'Bitcoin Node' })),
  )
  await client.setCategory('money', {})
  await client.categorize('node', 'money')
  function reference(request) {
    const parameters = new URL(request.url).searchParams
    if (parameters.has('category'))
      return Response.json({ code: 'INVALID_PARAMS', message: 'category' }, { status: 400 })
    return 'bitcoin node'.includes(parameters.get('query')) ? handler(request) : Response.json([])
  }
  const search = async (options) =>
    namesOf(await createStart9Remote({ ...connect(reference), ...options }).search('node bitcoin'))
  expect([await search({}), await search({ category: 'Money' })]).toEqual([['node', 'other'], ['node']])
})

describe('with a yanked version and one for other hardware', async () => {
  const versions = ['1.0.0', '1.05.0', '2.0.0', '2.0.0.1']
  const { client, handler } = await marketplace([
    ...versions.map((version) => ({ version })),
    { version: '3.0.0', 'hardware-requirements': { arch: ['x86_64'] } },
  ])
  await client.yank('tides', '2.0.0.1')

  it('says that a version is yanked, and downloads it only by its exact number', async () => {
    const remote = createStart9Remote(connect(handler))
    const refusal = { code: 'not_found', message: expect.stringContaining('tides 2.0.0.1 is yanked') }
    for (const range of ['2.0.0.1', '>2 <3'])
      await expect(remote.plan([{ name: 'tides', range }])).rejects.toMatchObject(refusal)
    await expect(remote.download('tides', { range: '>2 <3' })).rejects.toMatchObject(refusal)
    expect((await remote.download('tides', { range: '2.0.0.1' })).version).toBe('2.0.0.1')
  })

  it('plans the version that it downloads', () => {
    const range = fc.tuple(
      fc.constantFrom('', '>', '<=', '^', '~', '!='),
      fc.constantFrom('1', '1.5', '2', '3', '4'),
    )
    const options = fc.record({
      priority: fc.constantFrom('min', 'max'),
      device: fc.constantFrom({}, { arch: 'aarch64' }),
    })
    return fc.assert(
      fc.asyncProperty(range, options, async (parts, options) => {
        const [remote, range] = [createStart9Remote({ ...connect(handler), ...options }), parts.join('')]
        const [step] = await remote.plan([{ name: 'tides', range }]).catch(() => [])
        const download = await remote.download('tides', { range }).catch(() => undefined)
        expect(step?.version).toBe(download?.version)
      }),
      { numRuns: 40 },
    )
  })
})

it('takes a package into a store with the checks of an upload', async () => {
  const { json, store } = await marketplace()
  const { take } = start9Protocol().openIntake(store)
  await expect(take(bytes.with(-1, 1))).rejects.toMatchObject({ code: 'bad_request' })
  await expect(take(await s9pkOf({ containers: {} }))).rejects.toThrow('StartOS would refuse')
  expect(await snapshotOf(store)).toEqual({ digests: [], records: [] })
  expect([(await take(bytes)).created, (await take(bytes)).created]).toEqual([true, false])
  expect(await json('/version/tides')).toEqual({ version: '1.0.0' })
})

it("mirrors packages with their categories, and keeps the operator's own choices", async () => {
  const [upstream, local] = [await marketplace([{}]), await marketplace()]
  const run = () => mirror(local.store, start9Protocol(), { from: connect(upstream.handler) })
  const categories = async () => (await local.json('/index'))[0].categories
  for (const [priority, name] of ['sea', 'featured', 'old'].entries()) {
    await upstream.client.setCategory(name, { priority })
    await upstream.client.categorize('tides', name)
  }
  await run()
  expect(await bytesOf((await local.call('/tides.s9pk')).body)).toEqual(bytes)
  expect([(await local.json('/info')).categories, await categories()]).toEqual(
    Array(2).fill(['sea', 'featured', 'old']),
  )

  await local.client.setCategory('ours', {})
  await local.client.categorize('tides', 'ours')
  await local.client.categorize('tides', 'featured', { undo: true })
  await upstream.client.categorize('tides', 'old', { undo: true })
  await run()
  expect(await categories()).toEqual(['sea', 'ours'])

  const changes = []
  await mirror(local.store, start9Protocol(), {
    from: connect(upstream.handler),
    onChange: (change) => changes.push(change),
  })
  expect(changes).toEqual([])
})

it.each([
  ['store', () => createStart9Handler({})],
  ['options', () => createStart9Handler()],
  ['name', () => createStart9Handler({ store: createMemoryStore(), name: 7 })],
  ['pinSigningKeys', () => start9Protocol({ pinSigningKeys: 'yes' })],
  ['baseUrl', () => createStart9Client({})],
  ['dialect', () => createStart9Remote({ baseUrl: 'http://registry.test', dialect: 'v2' })],
  ['file', () => createStart9Remote(connect(() => {})).publish(7)],
  ['ids', () => createStart9Client(connect(() => {})).latest('tides')],
  ['wanted', () => createStart9Client(connect(() => {})).plan('tides')],
])('names a wrong %s', (name, call) =>
  expect(async () => call()).rejects.toThrow(new RegExp(`${name}\\)? must be`)),
)
