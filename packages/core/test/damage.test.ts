import { toSource } from '@registry/bytes'
import { expect, it, vi } from 'vitest'
import { caller } from '../../../tests/support/connect.js'
import { createMemoryStore, jsonReply, route } from '../src/index.js'
import { createNotesHandler, openNotes, publishNote } from './notes.js'
import { digestOf } from './shelf.js'

const TEXT = 'x'.repeat(300_000)
const FLIPPED = `y${TEXT.slice(1)}`
const NOTE = '/notes/a/1'

/** A note whose stored bytes can be rewritten, as a file on a disk can. */
async function setUp(text = TEXT) {
  const store = createMemoryStore()
  const repository = openNotes(store)
  await publishNote(repository, 'a', '1', text)
  await publishNote(repository, 'b', '1', 'sound')
  const { open } = store.blobs
  let writes = 0
  function rewrite(content) {
    const [source, stamp] = [toSource(content), String(++writes)]
    const blob = {
      size: source.size,
      stamp,
      stream: () => source.stream(),
      slice: (...range) => source.slice(...range),
    }
    store.blobs.open = async (digest) => (digest === digestOf(text) ? blob : open(digest))
    return blob
  }
  async function listing(context) {
    const read = (name) => context.unlessDamaged(() => repository.read(repository.listed(name)[0].files.text))
    const found = await Promise.all(repository.names().map(read))
    return jsonReply(repository.names().filter((_, index) => found[index]))
  }
  const onDamage = vi.fn()
  const call = caller(
    createNotesHandler({ store, onDamage, onError() {}, routes: [route('GET', '/all', listing)] }),
  )
  return { call, rewrite, onDamage, repository }
}

it('cuts the download of a damaged file short, then refuses it, ranges too, until it is repaired', async () => {
  const { call, rewrite, onDamage } = await setUp()
  rewrite(TEXT)
  expect(await (await call(NOTE)).text()).toBe(TEXT)

  rewrite(FLIPPED)
  await expect((await call(NOTE)).text()).rejects.toThrow('is damaged')
  for (const headers of [{}, { Range: 'bytes=5-9' }]) expect((await call(NOTE, { headers })).status).toBe(500)
  expect(onDamage).toHaveBeenCalledTimes(3)

  rewrite(`z${TEXT.slice(1)}`)
  expect((await call(NOTE, { headers: { Range: 'bytes=5-9' } })).status).toBe(500)
  rewrite(TEXT)
  expect(await (await call(NOTE)).text()).toBe(TEXT)
})

it('checks a range that is the whole file', async () => {
  const { call, rewrite } = await setUp()
  rewrite(FLIPPED)
  await expect((await call(NOTE, { headers: { Range: 'bytes=0-' } })).text()).rejects.toThrow('is damaged')
})

it('hands out a file as it is once it has been checked', async () => {
  const { call, rewrite, repository } = await setUp()
  const [blob, file] = [rewrite(TEXT), repository.listed('a')[0].files.text]
  expect(await repository.open(file)).not.toBe(blob)
  await (await call(NOTE)).text()
  expect(await repository.open(file)).toBe(blob)
})

it.each([
  ['emptied', ''],
  ['altered', 'smell'],
])('lists on without a small file that was %s', async (_, content) => {
  const { call, rewrite, onDamage } = await setUp('small')
  rewrite(content)
  expect(await (await call('/all')).json()).toEqual(['b'])
  expect(onDamage).toHaveBeenCalledOnce()
  expect((await call(NOTE)).status).toBe(500)
  rewrite('small')
  await vi.waitFor(async () => expect(await (await call('/all')).json()).toEqual(['a', 'b']), 20_000)
})
