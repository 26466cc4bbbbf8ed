import type * as z from 'zod'
import { array, type Code, call, json, object, type ZodCode, zod } from './code.js'
import { type Keywords, keywordsOf } from './keywords.js'
import { docComment, identifier, literal } from './source.js'
import type { Json, Schema } from './tree.js'

/**
 * Compiles a schema to a zod validator, which accepts what the 2020-12 form of the schema accepts, and
 * fills in the defaults of missing members.
 *
 * @example
 * ```ts
 * import assert from 'node:assert'
 * import { parse, toZod } from '@registry/orderly'
 *
 * const berth = toZod(parse('object { string boat; integer{1,} nights = 1; }'))
 * assert.deepEqual(berth.parse({ boat: 'Tern' }), { boat: 'Tern', nights: 1 })
 * assert.equal(berth.safeParse({ boat: 'Tern', nights: 0 }).success, false)
 * ```
 */
export function toZod(tree: Schema): z.ZodType {
  return compile(keywordsOf(tree)).value
}

/**
 * Prints the validator of {@link toZod} as a module that exports it under `name` and needs only zod.
 *
 * @throws TypeError if `name` cannot be the name of an export.
 */
export function toZodSource(tree: Schema, name: string): string {
  const { source, comment } = compile(keywordsOf(tree))
  return `import * as z from "zod";\n\n${docComment(comment)}export const ${identifier(name)} = ${source};\n`
}

/** The values of an `enum` that the rest of the schema allows too. */
export function allowedValues(schema: Keywords): Json[] | undefined {
  if (schema.not) return []
  if (!schema.enum) return undefined
  const { value: shape } = compileShape(schema)
  return schema.enum.filter((value) => shape.safeParse(value).success)
}

function compile(schema: Keywords): ZodCode {
  const values = allowedValues(schema)
  return { ...(values ? oneOf(values) : compileShape(schema)), comment: schema.description }
}

function compileShape(schema: Keywords): ZodCode {
  const { type, pattern } = schema
  switch (type) {
    case 'boolean':
    case 'null':
      return zod(type)
    case 'number':
      return bounded(zod('number'), schema.minimum, schema.maximum)
    case 'integer': {
      // zod's own `int` stops at 2^53, which JSON does not.
      const isInteger = { value: Number.isInteger, source: 'Number.isInteger' }
      const number = bounded(zod('number'), schema.minimum, schema.maximum)
      return call(number, 'refine', isInteger, json('Invalid input: expected an integer'))
    }
    case 'string': {
      const string = bounded(zod('string'), schema.minLength, schema.maxLength)
      return pattern ? call(string, 'regex', { value: pattern, source: String(pattern) }) : string
    }
    case 'array':
      return compileArray(schema)
    case 'object':
      return compileObject(schema)
    default:
      return schema.anyOf ? zod('union', array(schema.anyOf.map(compile))) : zod('unknown')
  }
}

function bounded(code: ZodCode, min: number | undefined, max: number | undefined): ZodCode {
  const above = min === undefined ? code : call(code, 'min', json(min))
  return max === undefined ? above : call(above, 'max', json(max))
}

function compileArray({ prefixItems = [], items = {}, minItems, maxItems }: Keywords): ZodCode {
  if (items && prefixItems.length === 0) return bounded(zod('array', compile(items)), minItems, maxItems)
  const tuple = zod('tuple', array(prefixItems.map(compile)), ...(items ? [compile(items)] : []))
  if (!items && (minItems ?? 0) === prefixItems.length && maxItems === undefined) return tuple
  return call(bounded(zod('array', zod('unknown')), minItems, maxItems), 'pipe', tuple)
}

function compileObject(schema: Keywords): ZodCode {
  const { properties = [], additionalProperties: others, dependentRequired = [] } = schema
  const required = new Set(schema.required)
  const members = properties.map(
    ([name, member]) => [name, compileMember(member, required.has(name))] as const,
  )
  const pairs = dependentRequired.flatMap(([name, siblings]) =>
    siblings.map((sibling) => ({ name, sibling })),
  )
  const shape = objectOf(members, others)
  if (pairs.length === 0) return shape
  // This looks at the input, since defaults add members to the output.
  return call(call(zod('unknown'), 'superRefine', siblingCheck(pairs)), 'pipe', shape)
}

function compileMember(member: Keywords, isRequired: boolean): ZodCode {
  const code = compile(member)
  if (isRequired) return code
  const optional =
    member.default === undefined ? call(code, 'optional') : call(code, 'default', json(member.default))
  return { ...optional, comment: code.comment }
}

/** One check for all the pairs, since zod copies its list of checks whenever one is added. */
function siblingCheck(pairs: { name: string; sibling: string }[]): Code {
  const value = (input: unknown, context: z.RefinementCtx): void => {
    for (const { name, sibling } of pairs) {
      if (Object.hasOwn(Object(input), name) && !Object.hasOwn(Object(input), sibling))
        context.addIssue({ code: 'custom', path: [sibling], message: `must accompany ${name}` })
    }
  }
  const source = `(input, context) => {
  for (const { name, sibling } of ${literal(pairs)}) {
    if (Object.hasOwn(Object(input), name) && !Object.hasOwn(Object(input), sibling))
      context.addIssue({ code: "custom", path: [sibling], message: \`must accompany \${name}\` });
  }
}`
  return { value, source }
}

/** zod would take an inherited `constructor` or `toString` for a member. */
const WITHOUT_PROTOTYPE: Code = {
  value: (input: unknown) =>
    input instanceof Object && !Array.isArray(input) ? { __proto__: null, ...input } : input,
  source:
    '(input) => (input instanceof Object && !Array.isArray(input) ? { __proto__: null, ...input } : input)',
}

function objectOf(members: (readonly [string, Code])[], others: Keywords['additionalProperties']): ZodCode {
  if (others && members.length === 0) return zod('record', zod('string'), compile(others))
  const known = zod(others === false ? 'strictObject' : 'looseObject', object(members))
  const all = others ? call(known, 'catchall', compile(others)) : known
  return members.some(([name]) => name in Object.prototype) ? zod('preprocess', WITHOUT_PROTOTYPE, all) : all
}

function oneOf(values: Json[]): ZodCode {
  const [only] = values
  if (only === undefined) return zod('never')
  if (values.length === 1) return exactly(only)
  if (values.every((value) => typeof value !== 'object')) return zod('literal', json(values))
  return zod('union', array(values.map(exactly)))
}

function exactly(value: Json): ZodCode {
  if (typeof value !== 'object' || value === null) return zod('literal', json(value))
  if (Array.isArray(value)) return zod('tuple', array(value.map(exactly)))
  return objectOf(
    Object.entries(value).map(([name, member]) => [name, exactly(member)]),
    false,
  )
}
