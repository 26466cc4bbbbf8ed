import { describe, expect, it } from 'vitest'
import * as z from 'zod'
import { assertTypedFailures, mutatedBytes } from '../../../tests/support/mutate.js'
import { decodeText, encodeText, FormatError, LimitError, parseJson, parseWith } from './index.js'

const TEXT = '{"title": "Gezeiten für 東京 🌊"}\r\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')

describe('decodeText', () => {
  it.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
    ['UTF-8 with two marks', Buffer.from(`\uFEFF\uFEFF${TEXT}`)],
    ['UTF-16LE with a mark', utf16(`\uFEFF${TEXT}`)],
    ['UTF-16BE with a mark', utf16(`\uFEFF${TEXT}`).swap16()],
    ['UTF-16LE', utf16(TEXT)],
    ['UTF-16BE', utf16(TEXT).swap16()],
  ])('reads %s', (_, bytes) => expect(decodeText(bytes, 'a.json')).toBe(TEXT))

  it.each([
    [Buffer.from('one\ntwo é\n', 'latin1'), 'a.json is not valid UTF-8 text at line 2; save it as UTF-8'],
    [Uint8Array.of(0xff, 0xfe, 0, 0, 65, 0, 0, 0), 'a.json is UTF-32; save it as UTF-8'],
    [Uint8Array.of(0x50, 0x4b, 3, 4, 20, 0, 0, 0), 'a.json is a zip archive, not a plain text file'],
  ])('names what is wrong (%#)', (bytes, message) =>
    expect(() => decodeText(bytes, 'a.json')).toThrow(message),
  )
})

describe('parseJson', () => {
  const name = 'a.json'

  it('takes comments and trailing commas', () => {
    expect(parseJson('/* a */ {"a": [1, 2,], // b\n}', { name })).toEqual({ a: [1, 2] })
  })

  it('gives the line and column of a fault', () => {
    expect(() => parseJson('{\r\n  "a": 1\r\n  "b": 2}', { name })).toThrow(
      'a.json is not valid JSON: comma expected at line 3, column 3',
    )
  })

  it.each(['{"__proto__": {"x": 1}}', '{"__proto__": {"x": 1},}'])(
    'keeps __proto__ a plain key in %s',
    (text) => {
      const value = parseJson(text, { name })
      expect([Object.keys(value), value.x]).toEqual([['__proto__'], undefined])
    },
  )

  it('limits nesting, however deep and whether or not it is closed', () => {
    expect(parseJson('[[1]]', { name, maxDepth: 2 })).toEqual([[1]])
    for (const text of ['[[[1]]]', '['.repeat(1e5) + ']'.repeat(1e5), '['.repeat(1e5)]) {
      expect(() => parseJson(text, { name, maxDepth: 2 })).toThrow(LimitError)
    }
  })

  it('gives a result or a typed error for mutated input', () =>
    assertTypedFailures(mutatedBytes(encodeText(`// c\n${TEXT}`)), (bytes) => parseJson(bytes, { name }), [
      FormatError,
    ]))
})

it('parseWith gives the document and the path of each faulty field', () => {
  const schema = z.object({ id: z.string(), parts: z.array(z.object({ 'a b': z.number() })) })
  expect(() => parseWith(schema, { parts: [{ 'a b': 1 }, {}] }, 'a.json')).toThrow(
    'a.json: id: is required; parts[1]["a b"]: is required',
  )
})
