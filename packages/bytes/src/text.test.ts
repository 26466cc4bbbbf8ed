import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { assertTypedFailures, mutatedBytes } from '../../../tests/support/mutate.js'
import { decodeProse, decodeText, encodeText, FormatError, LimitError, parseJson } from './index.js'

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

  it('reads any document the same with comments and trailing commas all over it', () => {
    const gaps = fc.infiniteStream(fc.constantFrom('', ' ', '/* "[, */', '// ]"\n', '/**/ /**/'))
    fc.assert(
      fc.property(fc.json({ stringUnit: 'binary', maxDepth: 4 }), gaps, (json, gap) => {
        const text = JSON.stringify(JSON.parse(json), null, 1)
          .replace(/\n *[\]}]/g, (closer) => `\n,${closer}`)
          .replace(/\n|$/g, () => gap.next().value)
        expect(JSON.stringify(parseJson(text, { name }))).toBe(JSON.stringify(JSON.parse(json)))
      }),
    )
  })

  it.each([
    ['', 'value expected at line 1, column 1'],
    ['[1,,]', 'value expected at line 1, column 4'],
    ["{'a': 1}", 'property name expected'],
    ['{"a" 1}', 'colon expected'],
    ['{"a": 1', 'close brace expected'],
    ['"C:\\Users"', 'invalid escape character at line 1, column 4'],
    ['"a\n"', 'unexpected end of string'],
    ['1 /* 2', 'unexpected end of comment'],
    ['1/**/2', 'end of file expected'],
  ])('names the fault in %j', (text, fault) => expect(() => parseJson(text, { name })).toThrow(fault))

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

it('reads prose in Windows-1252 with a warning, but no other kind of file', () => {
  expect(decodeProse(Buffer.from('\xa9 \x93Zo\xeb\x94 \x80\x9f', 'latin1'), 'LICENSE')).toEqual({
    text: '© “Zoë” €Ÿ',
    warnings: [expect.stringContaining('LICENSE is not UTF-8, so it was read as Windows-1252')],
  })
  expect(decodeProse(utf16(TEXT), 'LICENSE')).toEqual({ text: TEXT, warnings: [] })
  expect(() => decodeProse(Uint8Array.of(0x1f, 0x8b, 8), 'LICENSE')).toThrow('is a gzip file')
})
