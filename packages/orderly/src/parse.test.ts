import { describe, expect, test } from 'vitest'
import { OrderlySyntaxError, parse, toJsonSchema } from './index.js'

const draft02 = (text) => toJsonSchema(parse(text), { dialect: 'draft-02' })

describe('parse', () => {
  test.each([
    ['array [string;]', { items: { type: 'string' } }],
    ['string /a\\/b#/ // a comment', { pattern: 'a\\/b#' }],
    ['string /a\\_b/', { pattern: 'a\\_b' }],
    ['string <"b c", d>', { requires: ['b c', 'd'] }],
    [
      'object { null _a; null a1; null true; null stringy }',
      { properties: { _a: {}, a1: {}, true: {}, stringy: {} } },
    ],
    ['object { null "a\\u0041" }', { properties: { aA: {} } }],
    ['object { null a; string a }', { properties: { a: { type: 'string' } } }],
    ['string {5,1}', { minLength: 5, maxLength: 1 }],
    ['integer {-9223372036854775808,} []', { minimum: -(2 ** 63), enum: [] }],
    ['any [1, # one\n 2 // two\n] = null', { enum: [1, 2], default: null }],
    ['any = [0, "", false]', { default: [0, '', false] }],
    ['string `{"type": "any"}`', { type: 'any' }],
    ['\uFEFF# old Mac line ends\rnull\v\f;', { type: 'null' }],
  ])('reads %j', (text, expected) => {
    expect(draft02(text)).toMatchObject(expected)
  })

  test.each([
    ['', 1, 1, 'a type'],
    ['# only this', 1, 12, 'a type'],
    ['string foo;', 1, 8, 'the end'],
    ['string;;', 1, 8, 'the end'],
    ['array []', 1, 8, 'a type'],
    ['array [null; null]', 1, 14, '"]"'],
    ['array null', 1, 7, '"[" or "{"'],
    ['object {\r\n  null a\r\n  null b\r\n}', 3, 3, '";" or "}"'],
    ['object { null string }', 1, 15, 'needs double quotes'],
    ['object { null "😀" 1 }', 1, 19, '";" or "}"'],
    ['object { null "a }', 1, 15, 'closing quote'],
    ['object { null "\\x" }', 1, 15, 'escapes'],
    ['union { string }', 1, 1, 'two types'],
    ['integer {3}', 1, 11, '","'],
    ['integer {01,2}', 1, 11, '","'],
    ['integer {9223372036854775808,}', 1, 10, '64 bits'],
    [`number {0.${'1'.repeat(62)},}`, 1, 9, '63 characters'],
    ['number = 1e999', 1, 10, '64 bits'],
    ['boolean {1,2}', 1, 9, 'the end'],
    ['integer /a/', 1, 9, 'the end'],
    ['string /a/i', 1, 11, 'the end'],
    ['string /a', 1, 8, 'closing "/"'],
    ['string /(?i)a/', 1, 9, 'JavaScript can compile'],
    ['array {string} {1,3}*', 1, 21, 'the end'],
    ['string ? <b>', 1, 10, 'the end'],
    ['string = "a" ["a"]', 1, 14, 'the end'],
    ['string `[]`', 1, 9, 'a JSON object'],
    ['any [1,]', 1, 8, 'a JSON value'],
  ])('refuses %j at %i:%i', (text, line, column, expected) => {
    expect(() => parse(text)).toThrow(OrderlySyntaxError)
    expect(() => parse(text)).toThrow(
      expect.objectContaining({ line, column, expected: expect.stringContaining(expected) }),
    )
  })

  test('says what it found, even if that is invisible', () => {
    expect(() => parse('object {\u00a0}')).toThrow(/at line 1, column 9, but found U\+00A0$/)
  })

  test('limits nesting, of types and of values', () => {
    const nested = (depth) => `${'array ['.repeat(depth)}null${']'.repeat(depth)}`
    expect(parse(nested(64)).type).toBe('array')
    expect(parse(nested(65), { maxDepth: 65 }).type).toBe('array')
    for (const text of [
      nested(65),
      'union {'.repeat(1e5),
      `any = ${'['.repeat(1e5)}`,
      `any \`${'{"a":'.repeat(1e5)}`,
    ])
      expect(() => parse(text)).toThrow('nesting of at most 64 levels')
  })
})
