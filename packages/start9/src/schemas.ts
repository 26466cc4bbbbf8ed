import { type Manifest, manifestSchema } from '@registry/s9pk'
import * as z from 'zod'

/** The answer of `/info`. */
export const infoSchema = z.object({ name: z.string(), categories: z.array(z.string()) })

/** What a marketplace says about itself. */
export interface Info {
  /** The name that devices show. */
  name: string
  /** Its categories, in the order in which they are shown. */
  categories: string[]
}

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

/** A package in the index, at its highest suitable version. */
export interface IndexItem {
  /** The manifest of that version, which has the package's id, title and description. */
  manifest: Manifest
  /** Its icon. The client gives a data URL in every dialect. */
  icon: string
  /** The licence's text on the specification's routes, and its path under `/package/v0` and `/package/v1`. */
  license: string
  /** The same for the instructions. */
  instructions: string
  /** The categories that it is in. */
  categories: string[]
  /** Every version that suits the device. */
  versions: string[]
  /** How to show each of its dependencies, by id. */
  'dependency-metadata': Record<string, DependencyMetadata>
  /** When that version was published, in ISO 8601. */
  'published-at'?: string | undefined
}

/** How to show a dependency. */
export interface DependencyMetadata {
  /** Its name for people. */
  title: string
  /** Its icon, in the same form as a package's. */
  icon: string
  /** Whether the marketplace leaves it out of its listings. */
  hidden: boolean
}

/** The body that adds a category. */
export const categorySchema = z.object({ description: z.string().nullish(), priority: z.int().nullish() })

/** A category's settings. */
export interface Category {
  /** What belongs in it. */
  description?: string | null | undefined
  /** Lower priorities are shown first, and none counts as 0. */
  priority?: number | null | undefined
}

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
