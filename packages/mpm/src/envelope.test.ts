import { expect, it } from 'vitest'
import * as z from 'zod'
import { collection, collectionSchema, single, singleSchema } from './envelope.js'

it('builds envelopes of anything', () => {
  expect(collection(new Set([1, 2]))).toEqual({ Items: [1, 2], Data: {} })
  expect(single(0, { Age: 3 })).toEqual({ Item: 0, Data: { Age: 3 } })
  expect(single(undefined)).toEqual({ Item: null, Data: {} })
})

it('checks the items and the data, which may be absent or hold anything unless it has a schema', () => {
  const data = z.object({ Page: z.int() })
  expect(collectionSchema(z.int()).parse({ Items: [1] })).toEqual({ Items: [1], Data: {} })
  expect(singleSchema(z.int()).parse(single(null, { Why: 'gone' }))).toEqual({
    Item: null,
    Data: { Why: 'gone' },
  })
  expect(collectionSchema(z.int(), data).safeParse(collection([1], { Page: 1 })).success).toBe(true)
  for (const value of [collection(['1'], { Page: 1 }), { Items: [1] }, single(1, { Page: 1 }), [1]]) {
    expect(collectionSchema(z.int(), data).safeParse(value).success).toBe(false)
  }
})
