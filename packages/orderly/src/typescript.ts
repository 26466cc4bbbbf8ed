import { type Keywords, keywordsOf } from './keywords.js'
import { block, docComment, identifier, keyOf, literal } from './source.js'
import type { Schema } from './tree.js'
import { allowedValues } from './zod.js'

/**
 * Prints a schema as an exported type, with its comments as doc comments.
 *
 * @example
 * ```ts
 * import assert from 'node:assert'
 * import { parse, toTypeScript } from '@registry/orderly'
 *
 * const tree = parse('array [ string ["ebb", "flood"] ]')
 * assert.equal(toTypeScript(tree, 'Tides'), 'export type Tides = ("ebb" | "flood")[];\n')
 * ```
 * @throws TypeError if `name` cannot be the name of an export.
 */
export function toTypeScript(tree: Schema, name: string): string {
  const schema = keywordsOf(tree)
  return `${docComment(schema.description)}export type ${identifier(name)} = ${typeOf(schema)};\n`
}

function typeOf(schema: Keywords): string {
  return optionsOf(schema).join(' | ') || 'never'
}

/** zod lets an optional member be `undefined`, which the type must say under `exactOptionalPropertyTypes`. */
function optionalTypeOf(schema: Keywords): string {
  const options = optionsOf(schema)
  return (options.includes('unknown') ? options : [...options, 'undefined']).join(' | ')
}

/** The members of the union that a schema is. Most have one. */
function optionsOf(schema: Keywords): string[] {
  const values = allowedValues(schema)
  if (values) return [...new Set(values.map(literal))]
  switch (schema.type) {
    case 'integer':
      return ['number']
    case 'string':
    case 'number':
    case 'boolean':
    case 'null':
      return [schema.type]
    case 'array':
      return [arrayType(schema)]
    case 'object':
      return [objectType(schema)]
    default:
      return schema.anyOf?.flatMap(commentedOptionsOf) ?? ['unknown']
  }
}

/** Where a comment has no declaration to belong to, it stands before the type. */
function commentedOptionsOf(schema: Keywords): string[] {
  const comment = docComment(schema.description).replace(/\n$/, ' ')
  return optionsOf(schema).map((option, index) => (index === 0 ? comment + option : option))
}

function listOf(element: Keywords): string {
  const options = commentedOptionsOf(element)
  const type = options.join(' | ') || 'never'
  return options.length > 1 || element.description ? `(${type})[]` : `${type}[]`
}

function arrayType({ prefixItems = [], items = {} }: Keywords): string {
  if (items && prefixItems.length === 0) return listOf(items)
  const elements = prefixItems.map((item) => docComment(item.description) + typeOf(item))
  if (items) elements.push(`...${listOf(items)}`)
  if (!elements.some((element) => element.includes('\n'))) return `[${elements.join(', ')}]`
  return block(
    '[',
    elements.map((element) => `${element},`),
    ']',
  )
}

function objectType({ properties = [], additionalProperties: others = {}, ...schema }: Keywords): string {
  if (properties.length === 0) return `{ [key: string]: ${others ? typeOf(others) : 'never'} }`
  const required = new Set(schema.required)
  const members = properties.map(([name, member]) => {
    const fallback = member.default === undefined ? '' : `@defaultValue \`${JSON.stringify(member.default)}\``
    const type = required.has(name) ? `: ${typeOf(member)}` : `?: ${optionalTypeOf(member)}`
    return `${docComment(member.description, fallback)}${keyOf(name)}${type};`
  })
  // An index signature must cover the named members too.
  return block('{', others ? [...members, '[key: string]: unknown;'] : members, '}')
}
