import { manifestSchema } from '@registry/s9pk'
import * as z from 'zod'

/** The answer of `/info`. */
export const infoSchema = z.object({ name: z.string(), categories: z.array(z.string()) })

/**
 * A marketplace's name, and its categories in the order in which they are shown.
 *
 * @useDeclaredType
 */
export type Info = z.output<typeof infoSchema>

/** An item in the answer of `/index`. */
export const indexItemSchema = z.object({
  manifest: manifestSchema,
  icon: z.string(),
  license: z.string(),
  instructions: z.string(),
  categories: z.array(z.string()),
  versions: z.array(z.string()),
  'dependency-metadata': z.record(
    z.string(),
    z.object({ title: z.string(), icon: z.string(), hidden: z.boolean().default(false) }),
  ),
  'published-at': z.string().optional(),
})

/**
 * A package in the index, at its highest suitable version. `license` and `instructions` are the texts on
 * the specification's routes, and paths under `/package/v0` and `/package/v1`.
 *
 * @useDeclaredType
 */
export type IndexItem = z.output<typeof indexItemSchema>

/** The body that adds a category. */
export const categorySchema = z.object({ description: z.string().nullish(), priority: z.int().nullish() })

/**
 * A category's settings. Lower priorities come first, and none counts as 0.
 *
 * @useDeclaredType
 */
export type Category = z.output<typeof categorySchema>

/** The `ids` of `/index`: the specification's strings and real clients' objects, mixed at will. */
export const wantedSchema = z.array(
  z.union(
    [
      z.string().transform((id) => ({ id, version: '*' })),
      z.object({ id: z.string(), version: z.string().default('*') }),
    ],
    {
      error: 'must be a package id, or an object with an id and a version range',
    },
  ),
)

/** The body of `index` and `deindex`. */
export const listingSchema = z.object({
  id: z.string(),
  version: z.string(),
  arches: z.array(z.string()).nullish(),
})

export const errorSchema = z.object({ code: z.string(), message: z.string() })

/** The three spellings of the package routes. They differ only in what `/index` holds. */
export const PREFIXES = { spec: '', v0: '/package/v0', v1: '/package/v1' } as const

export type Dialect = keyof typeof PREFIXES

export const HASH_HEADER = 'X-S9PK-HASH'
