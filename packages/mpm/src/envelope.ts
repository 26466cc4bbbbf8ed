import { argumentError, checkArgument } from '@registry/bytes'
import * as z from 'zod'

/** The answer of a route that has many subjects. */
export interface Collection<T, Extra = Record<string, unknown>> {
  /** The subjects. */
  Items: T[]
  /** What the route says about the collection as a whole. */
  Data: Extra
}

/** The answer of a route that has one subject. */
export interface Single<T, Extra = Record<string, unknown>> {
  /** The subject, or null if it does not exist. */
  Item: T | null
  /** What the route says that is no part of the subject. */
  Data: Extra
}

/**
 * Wraps items in a {@link Collection}.
 *
 * @example
 * ```ts
 * import assert from 'node:assert'
 * import { collection, collectionSchema } from '@registry/mpm'
 * import * as z from 'zod'
 *
 * const page = collection(['oak', 'birch'], { Page: 1 })
 * const schema = collectionSchema(z.string(), z.object({ Page: z.int() }))
 * assert.deepEqual(schema.parse(page), { Items: ['oak', 'birch'], Data: { Page: 1 } })
 * ```
 */
export function collection<T, Extra extends object = Record<string, unknown>>(
  items: Iterable<T>,
  data: Extra = {} as Extra,
): Collection<T, Extra> {
  if (!(Symbol.iterator in Object(items))) throw argumentError('items', 'iterable', items)
  checkArgument('data', data, 'object')
  return { Items: [...items], Data: data }
}

/** Wraps an item, or its absence, in a {@link Single}. */
export function single<T, Extra extends object = Record<string, unknown>>(
  item: T | null | undefined,
  data: Extra = {} as Extra,
): Single<T, Extra> {
  checkArgument('data', data, 'object')
  return { Item: item ?? null, Data: data }
}

/** The schema of a {@link Collection}. An absent `Data` is read as empty, and by default it may hold anything. */
export function collectionSchema<T, Extra = Record<string, unknown>>(
  item: z.ZodType<T>,
  data?: z.ZodType<Extra>,
): z.ZodType<Collection<T, Extra>> {
  return z.object({ Items: z.array(checkSchema('item', item)), Data: dataSchema(data) })
}

/** The schema of a {@link Single}. An absent `Data` is read as empty, and by default it may hold anything. */
export function singleSchema<T, Extra = Record<string, unknown>>(
  item: z.ZodType<T>,
  data?: z.ZodType<Extra>,
): z.ZodType<Single<T, Extra>> {
  return z.object({ Item: checkSchema('item', item).nullable(), Data: dataSchema(data) })
}

function dataSchema<Extra>(data = z.looseObject({}) as z.ZodType<Extra>): z.ZodType<Extra> {
  return checkSchema('data', data).prefault({})
}

function checkSchema<T>(name: string, schema: z.ZodType<T>): z.ZodType<T> {
  if (schema instanceof z.ZodType) return schema
  throw argumentError(name, 'a Zod schema', schema)
}
