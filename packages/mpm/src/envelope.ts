import * as z from 'zod'

/** The answer of a route that has many subjects. */
export interface Collection<T, Data = Record<string, unknown>> {
  /** The subjects. */
  Items: T[]
  /** What the route says about the collection as a whole. */
  Data: Data
}

/** The answer of a route that has one subject. */
export interface Single<T, Data = Record<string, unknown>> {
  /** The subject, or null if it does not exist. */
  Item: T | null
  /** What the route says that is no part of the subject. */
  Data: Data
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
export function collection<T, Data extends object = Record<string, unknown>>(
  items: Iterable<T>,
  data: Data = {} as Data,
): Collection<T, Data> {
  return { Items: [...items], Data: data }
}

/** Wraps an item, or its absence, in a {@link Single}. */
export function single<T, Data extends object = Record<string, unknown>>(
  item: T | null | undefined,
  data: Data = {} as Data,
): Single<T, Data> {
  return { Item: item ?? null, Data: data }
}

/** The schema of a {@link Collection}. An absent `Data` is read as empty, and by default it may hold anything. */
export function collectionSchema<T, Data = Record<string, unknown>>(
  item: z.ZodType<T>,
  data?: z.ZodType<Data>,
): z.ZodType<Collection<T, Data>> {
  return z.object({ Items: z.array(item), Data: dataSchema(data) })
}

/** The schema of a {@link Single}. An absent `Data` is read as empty, and by default it may hold anything. */
export function singleSchema<T, Data = Record<string, unknown>>(
  item: z.ZodType<T>,
  data?: z.ZodType<Data>,
): z.ZodType<Single<T, Data>> {
  return z.object({ Item: item.nullable(), Data: dataSchema(data) })
}

function dataSchema<Data>(data = z.looseObject({}) as z.ZodType<Data>): z.ZodType<Data> {
  return data.prefault({})
}
