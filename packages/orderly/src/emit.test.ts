import { describe, expect, test } from 'vitest'
import { parse, toJsonSchema, toTypeScript, toZod, toZodSource } from './index.js'

const BERTH = parse(`
# A place in the harbour.
object {
  # What is moored.
  # Never */ empty.
  string{1,} boat;
  integer nights = 1; // How long.
  array { # Latitude.
    number; number } "grid ref"?;
  object {
    # Anything goes.
  }* notes;
}`)

describe('toZod', () => {
  test.each([
    ['object { any a }', [{ a: null }], [{}, { a: 1, b: 1 }]],
    ['object { string a? }*', [{}, { b: 1 }], [{ a: null }, []]],
    ['object { null a <b>?; null b = null }', [{}, { a: null, b: null }], [{ a: null }]],
    ['object { string constructor?; any toString }', [{ toString: 1 }], [{}]],
    ['array { string; any? }', [['a', 1]], [['a'], ['a', 1, 2]]],
    ['array { string; any }*', [['a', 1, 2]], [['a']]],
    ['array {}', [[]], [[1]]],
    ['string{2,2} /b/', ['😀b'], ['b', 'aa']],
    ['integer', [1e21], [1.5]],
    ['string ["a", 1]', ['a'], [1]],
    ['any [{"a": [1]}]', [{ a: [1] }], [{ a: [1], b: 1 }, { a: [] }]],
    ['any []', [], [null]],
    ['object {}* `{"additionalProperties": {"type": "string"}}`', [{ a: 'b' }], [{ a: 1 }]],
    ['string `{"maxLength": 1, "minLength": "x", "pattern": "(", "items": 3}`', ['a'], ['ab']],
  ])('%s', (text, good, bad) => {
    const schema = toZod(parse(text))
    expect([...good, ...bad].filter((value) => schema.safeParse(value).success)).toEqual(good)
  })

  test('a key named __proto__ sets no prototype', () => {
    const tree = parse('object { any "__proto__"?; any a = {"__proto__": 1} }*')
    expect(toZod(tree).parse(JSON.parse('{"__proto__": {"admin": true}}')).admin).toBeUndefined()
    expect(Object.keys(toJsonSchema(tree).properties)).toEqual(['__proto__', 'a'])
    expect(toZodSource(tree, 'a')).toContain('.default({ ["__proto__"]: 1 })')
  })
})

describe('source', () => {
  test('TypeScript keeps the comments', () => {
    expect(toTypeScript(BERTH, 'Berth')).toMatchInlineSnapshot(`
      "/** A place in the harbour. */
      export type Berth = {
        /**
         * What is moored.
         * Never *\\/ empty.
         */
        boat: string;
        /**
         * How long.
         *
         * @defaultValue \`1\`
         */
        nights?: number | undefined;
        "grid ref"?: [
          /** Latitude. */
          number,
          number,
        ] | undefined;
        /** Anything goes. */
        notes: { [key: string]: unknown };
      };
      "
    `)
  })

  test('zod keeps the comments', () => {
    expect(toZodSource(BERTH, 'berth')).toMatchInlineSnapshot(`
      "import * as z from "zod";

      /** A place in the harbour. */
      export const berth = z.strictObject({
        /**
         * What is moored.
         * Never *\\/ empty.
         */
        boat: z.string().min(1),
        /** How long. */
        nights: z.number().refine(Number.isInteger, "Invalid input: expected an integer").default(1),
        "grid ref": z.tuple([
          /** Latitude. */
          z.number(),
          z.number(),
        ]).optional(),
        /** Anything goes. */
        notes: z.looseObject({}),
      });
      "
    `)
  })

  test.each([
    ['array [ union { string; null } ]', '(string | null)[]'],
    ['array { integer }*', '[number, ...unknown[]]'],
    ['object {}', '{ [key: string]: never }'],
    ['string ["a", 1, "a"]', '"a"'],
    ['any []', 'never'],
    ['union { # Text.\n string; any }', '/** Text. */ string | unknown'],
  ])('%j is the type %s', (text, type) => {
    expect(toTypeScript(parse(text), 'T')).toBe(`export type T = ${type};\n`)
  })

  test.each(['', 'a b', '1a', 'class'])('%j cannot be a name', (name) => {
    expect(() => toTypeScript(BERTH, name)).toThrow('cannot be the name')
    expect(() => toZodSource(BERTH, name)).toThrow('cannot be the name')
  })
})

test('any number of <requires> are one check, which reports each missing sibling', () => {
  const members = Array.from({ length: 3000 }, (_, n) => `null p${n} <p${n + 1}>?;`)
  const tree = parse(`object { ${members.join('')} }`)
  expect(toZodSource(tree, 'a').match(/refine/gi)).toHaveLength(1)
  expect(toZod(tree).safeParse({ p1: null, p2: null, p7: null }).error.issues).toMatchObject([
    { path: ['p3'], message: 'must accompany p2' },
    { path: ['p8'], message: 'must accompany p7' },
  ])
})

test.each([
  ['text', () => parse(Buffer.from('null'))],
  ['options', () => parse('null', null)],
  ['maxDepth', () => parse('null', { maxDepth: 'deep' })],
  ['tree', () => toZod('string')],
  ['tree', () => toJsonSchema({ type: 'object', properties: {} })],
  ['tree', () => toTypeScript({ type: 'array' }, 'T')],
  ['tree', () => toZodSource(undefined, 'a')],
  ['options', () => toJsonSchema(BERTH, 'draft-02')],
  ['name', () => toZodSource(BERTH)],
  ['name', () => toTypeScript(BERTH, ['T'])],
])('a wrong %s is refused by name', (name, call) => {
  expect(call).toThrow(TypeError)
  expect(call).toThrow(`"${name}" must be`)
})

test('an unknown dialect is refused', () => {
  expect(() => toJsonSchema(BERTH, { dialect: 'draft-07' })).toThrow('not draft-07')
})
