import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import * as ids from './index.js'

const kinds = {
  pkg: [ids.isPkgId, ids.parsePkgId, ids.pkgIdSchema, /^[a-z]([a-z0-9-]*[a-z0-9])?$/],
  file: [
    ids.isS9pkFileName,
    ids.parseS9pkFileName,
    ids.s9pkFileNameSchema,
    /^[a-z]([a-z0-9-]*[a-z0-9])?\.s9pk$/,
  ],
  pok: [ids.isPokId, ids.parsePokId, ids.pokIdSchema, /^[a-z0-9]+\.[a-z0-9]+$/],
}

it.each(Object.keys(kinds))('has a guard, a parser and a schema that follow the %s grammar', (kind) => {
  const [guard, parse, schema, grammar] = kinds[kind]
  const text = fc.string({ unit: fc.constantFrom('a', 'z', '7', '-', '.', 'A', '\n', '.s9pk'), maxLength: 4 })
  fc.assert(
    fc.property(text, (input) => {
      expect(guard(input)).toBe(grammar.test(input))
      expect(schema.safeParse(input).success).toBe(grammar.test(input))
      if (grammar.test(input)) expect(parse(input)).toBe(input)
      else expect(() => parse(input)).toThrow(ids.IdSyntaxError)
    }),
    { numRuns: 1000 },
  )
  expect(guard(7)).toBe(false)
})

it.each([
  ['pkg', 'my_app', 'it has "_"'],
  ['pkg', '', 'begin with a letter'],
  ['pkg', '9lives', 'begin with a letter'],
  ['pkg', 'app-', 'not end with "-"'],
  ['file', 'app.zip', 'end with ".s9pk"'],
  ['pok', 'Ada.tool', 'it has "A"'],
  ['pok', 'a.b.c', 'one "." between'],
])('says what is wrong with the %s id %j', (kind, text, reason) => {
  const [, parse, schema] = kinds[kind]
  expect(() => parse(text)).toThrow(reason)
  expect(schema.safeParse(text).error.issues[0].message).toContain(reason)
})

it('derives ids', () => {
  expect(ids.pkgIdOf(ids.parseS9pkFileName('tide-table.s9pk'))).toBe('tide-table')
  expect(ids.toPokId('Ada', 'TideTable')).toBe('ada.tidetable')
  expect(() => ids.toPokId('\u212Aim', 'x')).toThrow(ids.IdSyntaxError)
})

it.each([
  ['text', (value) => ids.parsePkgId(value)],
  ['text', (value) => ids.parseS9pkFileName(value)],
  ['text', (value) => ids.parsePokId(value)],
  ['name', (value) => ids.pkgIdOf(value)],
  ['author', (value) => ids.toPokId(value, 'tides')],
  ['name', (value) => ids.toPokId('harbour', value)],
])('refuses a %s that is not a string', (name, call) => {
  for (const value of [undefined, null, 7, ['a']])
    expect(() => call(value)).toThrow(`"${name}" must be a string`)
})
