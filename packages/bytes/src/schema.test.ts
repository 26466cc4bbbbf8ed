import { expect, it } from 'vitest'
import * as z from 'zod'
import { parseWith } from './index.js'

const many = (make) => Array.from({ length: 20_000 }, (_, index) => make(index))
const table = (value) => Object.fromEntries(many((index) => [`k${index}`, value]))

it('gives the document and the path of each faulty field', () => {
  const schema = z.object({ id: z.string(), parts: z.array(z.object({ 'a b': z.number() })) })
  expect(() => parseWith(schema, { parts: [{ 'a b': 1 }, {}] }, 'a.json')).toThrow(
    expect.objectContaining({
      message: 'a.json: id: is required; parts[1]["a b"]: is required',
      faults: ['a.json: id: is required', 'a.json: parts[1]["a b"]: is required'],
    }),
  )
})

it.each([
  ['a list', (item) => z.array(item), many(String)],
  ['a table', (item) => z.record(z.string(), item), table('a')],
  ['the keys of a table', (item) => z.record(item, z.string()), table('a')],
  ['other keys', (item) => z.object({}).catchall(item), table('a')],
  ['a union', (item) => z.union([z.string(), z.array(item)]), many(String)],
  ['a lazy pipe', (item) => z.lazy(() => z.preprocess((x) => x, z.array(item)).default([])), many(String)],
])('stops at the first few faults in %s', (_, collection, value) => {
  let checks = 0
  const item = z.string().refine(() => ++checks < 0)
  expect(() => parseWith(z.object({ tags: collection(item) }), { tags: value }, 'a.json')).toThrow(
    'a.json: tags',
  )
  expect(checks).toBeLessThan(50)
})

it('reads a large valid document as the schema itself does', () => {
  const node = z.discriminatedUnion('type', [
    z.object({ type: z.literal('leaf'), size: z.number().default(1), note: z.string().optional() }),
    z.looseObject({
      type: z.literal('branch'),
      get children() {
        return z.array(node).min(1)
      },
    }),
  ])
  const schema = z.object({
    node,
    ids: z.union([z.array(z.string()), z.array(z.number().transform(String))]),
    lost: z.array(z.string()).catch([]),
    byNumber: z.record(z.number(), z.string()),
  })
  const value = {
    node: { type: 'branch', other: 1, children: many(() => ({ type: 'leaf' })) },
    ids: many(Number),
    lost: many(Number),
    byNumber: { ...many(String) },
  }
  expect(JSON.stringify(parseWith(schema, value, 'a.json'))).toBe(JSON.stringify(schema.parse(value)))
})
