import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { parseClientJson, toClientJson } from './json.js'

const read = (text) => parseClientJson(Buffer.from(text), 'a.json')
const rewrite = (json) => Buffer.from(toClientJson(json, 'a.json')).toString()

it.each([
  ['[1,]', 'a trailing comma at line 1'],
  ['{"a":1, // last\r\n/* , */}', 'a trailing comma at line 1'],
  ['\uFEFF{}', 'a byte-order mark'],
  [Buffer.from('\uFEFF{}', 'utf16le'), 'text in UTF-16'],
  ['[9223372036854775808]', 'an integer beyond 64 bits at line 1'],
  ['[-9223372036854775809]', 'an integer beyond 64 bits at line 1'],
  [`[1${'0'.repeat(400)}]`, 'an integer beyond 64 bits at line 1'],
  ['[1e999]', 'a number that overflows a double at line 1'],
])('refuses %s', (json, fault) => {
  expect(() => read(json)).toThrow(`a.json has ${fault}, which BrowserPlus cannot read`)
})

it.each([
  '[9223372036854775807, -9223372036854775808, 92233720368547758080.5, 1e30]',
  '["99999999999999999999", ",]", "\\",}"]',
  '[1 /* 99999999999999999999 ,] */] // ,}',
])('takes %s', (json) => expect(read(json)).toBeInstanceOf(Array))

it('rewrites a file as editors save it, and keeps every digit', () => {
  const saved = '\uFEFF{"url":"a://b,]", // why\r\n"n":[9223372036854775807,/* */],}'
  for (const json of [saved, Buffer.from(saved), Buffer.from(saved, 'utf16le')])
    expect(rewrite(json)).toBe('{"url":"a://b,]", \r\n"n":[9223372036854775807]}')
  expect(() => rewrite('[9223372036854775808]')).toThrow('beyond 64 bits')
})

it('leaves strict JSON as it is', () => {
  const hasNoHugeInteger = (json) => !/\d{19}/.test(json)
  fc.assert(fc.property(fc.json().filter(hasNoHugeInteger), (json) => rewrite(json) === json))
})
