import { refuse, TYPES } from './arguments.js'
import { readArray, readNumber, readObject, readString, readValue } from './json.js'
import { PatternError } from './perl/cursor.js'
import { translatePattern } from './perl/translate.js'
import { Scanner } from './scanner.js'
import type { Annotations, ArrayShape, JsonObject, Range, Schema, Shape } from './tree.js'

/** What {@link parse} takes. */
export interface ParseOptions {
  /** How deep types, and JSON values inside them, may nest. Default: 64. */
  maxDepth?: number | undefined
}

const RANGED: readonly string[] = ['string', 'integer', 'number', 'array']
const KEYWORD = /* @__PURE__ */ new RegExp(`(?:${TYPES.join('|')})(?![\\w-])`, 'y')
const WORD = /[A-Za-z_-][\w-]*/y
const REGEX = /\/[^/\\]*(?:\\.[^/\\]*)*\//sy

/**
 * Parses a schema.
 *
 * @example
 * ```ts
 * import assert from 'node:assert'
 * import { parse } from '@registry/orderly'
 *
 * assert.equal(parse('array [ string ];').type, 'array')
 * assert.throws(() => parse('array [ text ];'), { line: 1, column: 9 })
 * ```
 * @throws {@link OrderlySyntaxError} with the line, the column and what was expected there.
 */
export function parse(text: string, options: ParseOptions = {}): Schema {
  if (typeof text !== 'string') refuse('text', 'a string', text)
  if (options === null) refuse('options', 'an object', options)
  const { maxDepth = 64 } = options
  if (!(maxDepth >= 0)) refuse('maxDepth', 'a number of 0 or more', maxDepth)
  const scanner = new Scanner(text.replace(/^\uFEFF/, ''), maxDepth)
  const { schema } = readEntry(scanner, 'unnamed')
  if (!scanner.atEnd) scanner.fail('the end of the schema')
  return schema
}

interface Entry {
  readonly name: string
  readonly schema: Schema
  /** Whether it ended in `;`, so that another may follow. */
  readonly isClosed: boolean
}

type Naming = 'named' | 'unnamed'

function readEntry(scanner: Scanner, naming: Naming): Entry {
  const above = scanner.takeComments('all')
  const shape = readShape(scanner)
  const range = RANGED.includes(shape.type) && scanner.take('{') ? readRange(scanner) : undefined
  // Whatever the parts of the type have left, such as the comments in an empty object.
  const within = scanner.takeComments('all')
  const name = naming === 'named' ? readName(scanner) : ''
  const tail = readTail(scanner, shape)
  const isClosed = Boolean(scanner.take(';'))
  const comment = [...above, ...within, ...scanner.takeComments('trailing')].join('\n').trim() || undefined
  return { name, schema: { ...shape, range, ...tail, comment }, isClosed }
}

function readEntries(scanner: Scanner, naming: Naming): Entry[] {
  return scanner.nested(() => {
    scanner.expect('{')
    const entries: Entry[] = []
    while (!scanner.take('}')) {
      if (entries.at(-1)?.isClosed === false) scanner.fail('";" or "}"')
      entries.push(readEntry(scanner, naming))
    }
    return entries
  })
}

function readShape(scanner: Scanner): Shape {
  const { offset } = scanner
  const type = scanner.take(KEYWORD) as Shape['type'] | undefined
  switch (type) {
    case undefined:
      return scanner.fail(`a type (${TYPES.join(', ')})`)
    case 'object': {
      const members = new Map(readEntries(scanner, 'named').map(({ name, schema }) => [name, schema]))
      return { type, members, open: Boolean(scanner.take('*')) }
    }
    case 'array':
      return { type, items: readItems(scanner), open: Boolean(scanner.take('*')) }
    case 'union': {
      const options = readEntries(scanner, 'unnamed').map(({ schema }) => schema)
      return options.length > 1 ? { type, options } : scanner.fail('a union of two types or more', offset)
    }
    default:
      return { type }
  }
}

function readItems(scanner: Scanner): ArrayShape['items'] {
  if (scanner.sees('{')) return readEntries(scanner, 'unnamed').map(({ schema }) => schema)
  return scanner.nested(() => {
    scanner.expect('[', '"[" or "{"')
    const { schema } = readEntry(scanner, 'unnamed')
    scanner.expect(']')
    return schema
  })
}

function readRange(scanner: Scanner): Range {
  const min = readNumber(scanner)
  scanner.expect(',', 'the "," of a range such as {1,8}')
  const max = readNumber(scanner)
  scanner.expect('}', 'the "}" of a range such as {1,8}')
  return { min, max }
}

function readName(scanner: Scanner): string {
  const { offset } = scanner
  if (scanner.take(KEYWORD)) scanner.fail('a name (a keyword needs double quotes to be one)', offset)
  return scanner.take(WORD) ?? readString(scanner) ?? scanner.fail('a name')
}

/** The order of these parts is fixed. */
function readTail(scanner: Scanner, { type }: Shape): Annotations {
  return {
    pattern: type === 'string' && scanner.sees('/') ? readPattern(scanner) : undefined,
    enum: scanner.sees('[') ? readArray(scanner) : undefined,
    default: scanner.take('=') ? readValue(scanner) : undefined,
    requires: scanner.take('<') ? readSiblings(scanner) : undefined,
    optional: Boolean(scanner.take('?')),
    extras: scanner.take('`') ? readExtras(scanner) : undefined,
  }
}

function readPattern(scanner: Scanner): string {
  const { offset } = scanner
  const pattern = (scanner.take(REGEX) ?? scanner.fail('a regular expression with a closing "/"')).slice(
    1,
    -1,
  )
  try {
    translatePattern(pattern)
  } catch (error) {
    if (error instanceof PatternError) scanner.fail(error.expected, offset + 1 + error.offset)
    throw error
  }
  return pattern
}

function readSiblings(scanner: Scanner): string[] {
  const names = [readName(scanner)]
  while (scanner.take(',')) names.push(readName(scanner))
  scanner.expect('>', '"," or ">"')
  return names
}

function readExtras(scanner: Scanner): JsonObject {
  if (!scanner.sees('{')) scanner.fail('a JSON object between the backticks')
  const extras = readObject(scanner)
  scanner.expect('`')
  return extras
}
