import { chunksOf, encodeText, hash, toHex, toSource } from '@registry/bytes'
import { createMemoryStore, defineRepository, withStaging } from '../src/index.js'

const openShelf = defineRepository({ name: 'shelf', compare: (a, b) => Number(a) - Number(b) })

export const digestOf = (text: string) => toHex(hash('sha256', encodeText(text)))

/** A store of releases that each have one text file, with the means to do it harm. */
export function createShelf(store = createMemoryStore()) {
  const repository = openShelf(store)
  return {
    store,
    repository,
    publish: (name: string, text = name) =>
      withStaging(store, async (stage) => {
        const files = { text: await stage(text) }
        await repository.update((transaction) => transaction.publish({ name, version: '1', files, meta: {} }))
      }),
    remove: (name: string) => repository.update((transaction) => transaction.remove({ name, version: '1' })),
    /** Leaves a blob behind, as a crash before the record was written would. */
    litter: async (text: string) => (await store.blobs.stage(chunksOf(toSource(text).stream()))).commit(),
    has: async (text: string) => Boolean(await store.blobs.open(digestOf(text))),
  }
}

/** Lets `meanwhile` happen just before the next call of a method, as if the caller were paused there. */
export function before(target, method: string, meanwhile: () => unknown) {
  const original = target[method]
  target[method] = async (...args) => {
    target[method] = original
    await meanwhile()
    return original(...args)
  }
}

/** Makes a blob read as something else. */
export function replaceBlob({ blobs }, text: string, content) {
  const { open } = blobs
  blobs.open = async (digest) => (digest === digestOf(text) ? content : open(digest))
}
