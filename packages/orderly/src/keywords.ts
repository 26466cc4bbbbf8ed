import * as z from 'zod'
import { checkTree } from './arguments.js'
import { toDraft2020 } from './json-schema.js'
import type { Json, Schema } from './tree.js'

/**
 * The keywords of JSON Schema 2020-12 that Orderly itself can produce. The zod and TypeScript emitters
 * work from these, so that they also honour what backticks add, such as the type of a map's values.
 */
export interface Keywords {
  description?: string | undefined
  type?: string | undefined
  anyOf?: Keywords[] | undefined
  properties?: [name: string, schema: Keywords][] | undefined
  required?: string[] | undefined
  dependentRequired?: [name: string, siblings: string[]][] | undefined
  additionalProperties?: Keywords | false | undefined
  prefixItems?: Keywords[] | undefined
  items?: Keywords | false | undefined
  minimum?: number | undefined
  maximum?: number | undefined
  minLength?: number | undefined
  maxLength?: number | undefined
  minItems?: number | undefined
  maxItems?: number | undefined
  pattern?: RegExp | undefined
  enum?: Json[] | undefined
  default?: Json | undefined
  /** Only `{}` is understood, which no value satisfies. */
  not?: object | undefined
}

export function keywordsOf(tree: Schema): Keywords {
  return keywordsSchema.parse(toDraft2020(checkTree(tree), true))
}

/** Backticks may hold anything, and a keyword that is malformed is passed over like one that is unknown. */
const ifValid = <T>(schema: z.ZodType<T>) => schema.optional().catch(undefined)

const entriesOf = <T>(value: z.ZodType<T>) =>
  z.preprocess((object) => Object.entries(Object(object)), z.array(z.tuple([z.string(), value])))

/** Over code points, as JSON Schema asks. A pattern between backticks may need the older mode, as `\_` does. */
function toRegExp(pattern: string): RegExp | undefined {
  for (const flags of ['u', '']) {
    try {
      return new RegExp(pattern, flags)
    } catch {}
  }
  return undefined
}

const keywordsSchema: z.ZodType<Keywords> = /* @__PURE__ */ z.lazy(() => {
  const schemas = ifValid(z.array(keywordsSchema))
  const rest = ifValid(z.union([z.literal(false), keywordsSchema]))
  const bound = ifValid(z.number())
  return z.object({
    description: ifValid(z.string()),
    type: ifValid(z.string()),
    anyOf: schemas,
    properties: ifValid(entriesOf(keywordsSchema)),
    required: ifValid(z.array(z.string())),
    dependentRequired: ifValid(entriesOf(z.array(z.string()))),
    additionalProperties: rest,
    prefixItems: schemas,
    items: rest,
    minimum: bound,
    maximum: bound,
    minLength: bound,
    maxLength: bound,
    minItems: bound,
    maxItems: bound,
    pattern: ifValid(z.string().transform(toRegExp)),
    enum: ifValid(z.array(z.custom<Json>())),
    default: z.custom<Json>().optional(),
    not: ifValid(z.strictObject({})),
  })
})
