import type { ReleaseType } from '@registry/erm'
import * as z from 'zod'

/** The answer of `/metadata`. */
export const infoSchema = z.object({
  name: z.string(),
  description: z.string(),
  icon: z.string().nullable().default(null),
  extension_count: z.number(),
  app_ids: z.array(z.string()),
})

/** What a repository says of itself. */
export type Info = {
  /** Its name for people. */
  name: string
  /** A line about it. */
  description: string
  /** The URL of its icon, which may be a data URL. */
  icon: string | null
  /** How many extensions it lists. */
  extension_count: number
  /** The applications that they are for, such as `minecraft`. */
  app_ids: string[]
}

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

/** What a repository says of one extension. */
export type Extension = {
  /** How often an ERM of any of its versions was fetched. */
  downloads: number
  /** Its highest version of each release type, or null where it has none. */
  latest: Record<ReleaseType, string | null>
  /** Its listed versions. */
  versions: ExtensionVersion[]
}

/** A listed version of an extension. */
export type ExtensionVersion = {
  /** As its ERM spells it. */
  version: string
  /** How finished it is. */
  release_type: ReleaseType
  /** Where its `metadata.json` is, below the base URL. The reference server's leads nowhere. */
  metadata_path: string
}

/** The answer of `/search`. */
export const searchResultSchema = z.object({
  result: z.array(z.object({ group: z.string(), name: z.string() })),
})

/** Our answer for an ERM has this header, with a digest of all the release's files. */
export const RELEASE_DIGEST_HEADER = 'X-Release-Digest'

export const errorSchema = z.object({ error_message: z.string(), details: z.string().nullish() })
