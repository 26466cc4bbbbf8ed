import { describe, expect, it } from 'vitest'
import { createMemoryStore } from '../src/index.js'
import { testBlobStore, testCatalog } from '../src/testing.js'

/** Runs the tests of a suite's optional members on a store with some members replaced, and names those that fail. */
async function failuresOf(half, changesTo) {
  const suite = { blobs: testBlobStore, catalog: testCatalog }[half]
  const [tests, failures] = [[], []]
  suite(
    (name, run) => name.includes(', if it ') && tests.push({ name, run }),
    async () => {
      const sound = createMemoryStore()[half]
      return { ...sound, ...changesTo(sound) }
    },
  )
  for (const { name, run } of tests) await run().catch(() => failures.push(name.split(',')[0]))
  return failures
}

const stamped = (stampOf) => (blobs) => ({
  open: async (digest) => Object.assign((await blobs.open(digest)).slice(), { stamp: stampOf() }),
})

const writingInTwoSteps = (blobs) => ({
  async writeMark(text) {
    await blobs.writeMark('')
    await blobs.writeMark(text)
  },
})

describe('the contract suites', () => {
  it('pass a store that has none of the optional members', async () => {
    const plain = (blobs) => ({ ...stamped(() => {})(blobs), readMark: undefined, writeMark: undefined })
    expect(await failuresOf('blobs', plain)).toEqual([])
    expect(await failuresOf('catalog', () => ({ check: undefined }))).toEqual([])
  })

  it.each([
    ['keeps the stamp of a blob', 'blobs', stamped(() => `${Math.random()}`)],
    ['keeps the last mark', 'blobs', () => ({ readMark: undefined })],
    ['shows only whole marks', 'blobs', writingInTwoSteps],
    ['finds no fault', 'catalog', () => ({ check: async () => ['ok'] })],
  ])('can fail "%s"', async (name, half, changesTo) => {
    expect(await failuresOf(half, changesTo)).toEqual([name])
  })
})
