import { checkTree, refuse } from './arguments.js'
import { translatePattern } from './perl/translate.js'
import type { Json, JsonObject, Range, Schema } from './tree.js'

/** What {@link toJsonSchema} takes. */
export interface JsonSchemaOptions {
  /** `draft-02` is what Orderly's own compiler writes. Default: `2020-12`, which validators know today. */
  dialect?: 'draft-02' | '2020-12' | undefined
}

/** Those that are `undefined` are left out. */
type Keywords = Record<string, Json | undefined>

/**
 * Compiles a schema to JSON Schema. Keywords between backticks go in last, over the generated ones.
 *
 * @example
 * ```ts
 * import assert from 'node:assert'
 * import { parse, toJsonSchema } from '@registry/orderly'
 *
 * const tree = parse('string{1,8}?')
 * assert.deepEqual(toJsonSchema(tree, { dialect: 'draft-02' }), {
 *   type: 'string',
 *   minLength: 1,
 *   maxLength: 8,
 *   optional: true,
 * })
 * ```
 */
export function toJsonSchema(tree: Schema, options: JsonSchemaOptions = {}): JsonObject {
  checkTree(tree)
  if (options === null || typeof options === 'string') refuse('options', 'an object', options)
  const { dialect = '2020-12' } = options
  if (dialect === 'draft-02') return toDraft02(tree)
  if (dialect !== '2020-12') throw new TypeError(`The dialects are draft-02 and 2020-12, not ${dialect}`)
  return { $schema: 'https://json-schema.org/draft/2020-12/schema', ...toDraft2020(tree, false) }
}

function toDraft02(schema: Schema): JsonObject {
  const { requires } = schema
  return defined({
    type: schema.type === 'union' ? schema.options.map(toDraft02) : schema.type,
    properties: schema.type === 'object' ? objectOf(schema.members, toDraft02) : undefined,
    items: schema.type === 'array' ? itemsOf(schema.items) : undefined,
    ...boundsOf(schema, schema.range),
    optional: schema.optional || undefined,
    pattern: schema.pattern,
    default: schema.default,
    enum: schema.enum,
    additionalProperties: 'open' in schema && !schema.open ? false : undefined,
    requires: requires?.length === 1 ? requires[0] : requires,
    ...schema.extras,
  })
}

function itemsOf(items: Schema | Schema[]): Json | undefined {
  return Array.isArray(items) ? unlessEmpty(items.map(toDraft02)) : toDraft02(items)
}

/** With `withComments`, each comment becomes a `description`. */
export function toDraft2020(root: Schema, withComments: boolean): JsonObject {
  function convert(schema: Schema): JsonObject {
    const { min, max } = rangeOf(schema)
    // This dialect has no empty `enum` and no negative length.
    const isImpossible = schema.enum?.length === 0 || (isCounted(schema) && (max ?? 0) < 0)
    return defined({
      description: withComments ? schema.comment : undefined,
      ...shapeOf(schema),
      ...(isImpossible ? { not: {} } : { ...boundsOf(schema, { min, max }), enum: schema.enum }),
      pattern: schema.pattern && translatePattern(schema.pattern),
      default: schema.default,
      ...schema.extras,
    })
  }

  function shapeOf(schema: Schema): Keywords {
    switch (schema.type) {
      case 'any':
        return {}
      case 'union':
        return { anyOf: schema.options.map(convert) }
      case 'array': {
        const { type, items, open } = schema
        if (!Array.isArray(items)) return { type, items: convert(items) }
        return { type, prefixItems: unlessEmpty(items.map(convert)), items: open ? undefined : false }
      }
      case 'object': {
        const members = [...schema.members]
        const required = members.filter(([, member]) => !member.optional && member.default === undefined)
        const dependents = members.filter(([, { requires }]) => requires)
        return {
          type: 'object',
          properties: objectOf(members, convert),
          required: unlessEmpty(required.map(([name]) => name)),
          dependentRequired: objectOf(dependents, ({ requires }) => [...new Set(requires)]),
          additionalProperties: schema.open ? undefined : false,
        }
      }
      default:
        return { type: schema.type }
    }
  }

  return convert(root)
}

function isCounted({ type }: Schema): boolean {
  return type === 'string' || type === 'array'
}

/** A length is a whole number, and a tuple has at least its own elements. */
function rangeOf(schema: Schema): Range {
  if (!isCounted(schema)) return schema.range ?? {}
  const { min = 0, max } = schema.range ?? {}
  const least = schema.type === 'array' && Array.isArray(schema.items) ? schema.items.length : 0
  return { min: Math.max(Math.ceil(min), least) || undefined, max: max && Math.floor(max) }
}

function boundsOf({ type }: Schema, { min, max }: Range = {}): Keywords {
  if (type === 'string') return { minLength: min, maxLength: max }
  return type === 'array' ? { minItems: min, maxItems: max } : { minimum: min, maximum: max }
}

function objectOf(members: Iterable<[string, Schema]>, convert: (member: Schema) => Json): Json | undefined {
  const entries = unlessEmpty([...members].map(([name, member]) => [name, convert(member)] as const))
  return entries && Object.fromEntries(entries)
}

function unlessEmpty<T>(items: T[]): T[] | undefined {
  return items.length > 0 ? items : undefined
}

function defined(keywords: Keywords): JsonObject {
  return Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined)) as JsonObject
}
