import * as z from 'zod'

/** The answer of `/metadata`. */
export const infoSchema = z.object({
  name: z.string(),
  description: z.string(),
  icon: z.string().nullable().default(null),
  extension_count: z.number(),
  app_ids: z.array(z.string()),
})

/**
 * What a repository says of itself.
 *
 * @useDeclaredType
 */
export type Info = z.output<typeof infoSchema>

/** The answer of `/metadata/<identifier>`. The reference server's release type `""` is read as `release`. */
export const extensionSchema = z.object({
  downloads: z.number(),
  latest: z.object({
    release: z.string().nullable(),
    beta: z.string().nullable(),
    rc: z.string().nullable(),
  }),
  versions: z.array(
    z.object({
      version: z.string(),
      release_type: z.enum(['release', 'beta', 'rc', '']).transform((type) => type || 'release'),
      metadata_path: z.string(),
    }),
  ),
})

/**
 * An extension's listed versions, the highest of each release type, and how often it was downloaded.
 *
 * @useDeclaredType
 */
export type Extension = z.output<typeof extensionSchema>

/** The answer of `/search`. */
export const searchResultSchema = z.object({
  result: z.array(z.object({ group: z.string(), name: z.string() })),
})

export const errorSchema = z.object({ error_message: z.string(), details: z.string().nullish() })
