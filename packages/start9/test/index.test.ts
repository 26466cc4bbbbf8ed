import { hash, toHex } from '@registry/bytes'
import { describe, expect, it } from 'vitest'
import { s9pkOf } from '../../../tests/support/start9.js'
import { createStart9Handler } from '../src/index.js'
import { marketplace, query, required } from './marketplace.js'

const idsOf = (items) => items.map(({ manifest }) => manifest.id)

/** A handler on the same store that has read nothing yet, and to which one file looks emptied. */
function watching(store, emptied?: Uint8Array) {
  const seen = { opened: 0, damaged: 0 }
  const blobs = Object.create(store.blobs)
  blobs.open = async (digest) => {
    seen.opened++
    return emptied && digest === toHex(hash('sha256', emptied)) ? new Blob([]) : store.blobs.open(digest)
  }
  const handler = createStart9Handler({
    store: { ...store, blobs },
    onDamage: () => seen.damaged++,
    onError() {},
  })
  return { seen, call: (path, init?) => handler(new Request(`http://registry.test${path}`, init)) }
}

describe.each([
  ['a page that is made whole', 10, false],
  ['a page that is streamed', 100_000, true],
])('%s', async (_, iconSize, isStreamed) => {
  const ids = [...'abcdefgh']
  const iconOf = (id) => Buffer.alloc(iconSize, id)
  const { client, store } = await marketplace()
  const dependencies = Object.fromEntries(ids.map((id) => [id, required()]))
  for (const id of ids) await client.publish(await s9pkOf({ id, dependencies }, { 'icon.png': iconOf(id) }))

  it('has every icon, and the length that it states', async () => {
    const response = await watching(store).call('/package/v0/index')
    const text = await response.text()
    expect([response.headers.get('content-length'), response.headers.has('etag')]).toEqual([
      String(text.length),
      !isStreamed,
    ])
    const icons = ids.map((id) => iconOf(id).toString('base64'))
    expect(JSON.parse(text).map(({ icon }) => icon)).toEqual(icons)
    expect(Object.values(JSON.parse(text)[7]['dependency-metadata']).map(({ icon }) => icon)).toEqual(icons)
  })

  it('goes on without a package whose icon is damaged, and reports it', async () => {
    const { call, seen } = watching(store, iconOf('a'))
    const items = await (await call('/package/v0/index')).json()
    expect(idsOf(items)).toEqual(ids.slice(1))
    expect(items[0]['dependency-metadata'].a.icon).toMatch(/^iVBORw0KGgo/)
    expect(seen.damaged).toBeGreaterThan(0)
  })

  it.runIf(isStreamed)('answers HEAD from the manifests alone', async () => {
    const { call, seen } = watching(store)
    const { headers } = await call('/package/v0/index', { method: 'HEAD' })
    expect([Number(headers.get('content-length')) > 8 << 20, seen.opened]).toEqual([true, ids.length])
  })
})

it('follows every change, although it remembers pages and answers', async () => {
  const { client, json } = await marketplace([{ id: 'b', dependencies: { a: required() } }, { id: 'c' }])
  const state = async () => {
    const [b] = await json(`/index${query({ ids: '["b"]' })}`)
    return {
      second: idsOf(await json('/index?page=2&per-page=1&arch=x86_64')),
      sea: [(await json('/info')).categories, idsOf(await json('/index?category=sea')), b.categories],
      title: b['dependency-metadata'].a.title,
    }
  }
  expect(await state()).toEqual({ second: ['c'], sea: [[], [], []], title: 'a' })
  await client.publish(await s9pkOf({ id: 'a', title: 'Anchor' }))
  await client.setCategory('sea', {})
  expect(await state()).toEqual({ second: ['b'], sea: [['sea'], [], []], title: 'Anchor' })
  await client.categorize('b', 'sea')
  expect((await state()).sea).toEqual([['sea'], ['b'], ['sea']])
  await client.setCategory('sea', null)
  await client.yank('a', '1.0.0')
  expect(await state()).toEqual({ second: ['c'], sea: [[], [], []], title: 'a' })
})
