import { pkgIdSchema } from '@registry/ids'
import * as z from 'zod'

/** A text, or its translations by locale. */
const localized = z.union([z.string(), z.record(z.string(), z.string())])

/**
 * Reads the `manifest.json` of format 2. Its fields changed from one StartOS prerelease to the next, so
 * this checks those that stayed and keeps the others as they are.
 */
export const manifestV2Schema = z.looseObject({
  id: pkgIdSchema,
  version: z.string(),
  title: z.string(),
  description: z.looseObject({ short: localized, long: localized }),
  releaseNotes: localized,
  license: z.string(),
  osVersion: z.string().optional(),
  images: z.record(
    z.string(),
    z.looseObject({ arch: z.array(z.string()), emulateMissingAs: z.string().nullish() }),
  ),
  volumes: z.array(z.string()).default([]),
  dependencies: z
    .record(z.string(), z.looseObject({ description: localized.nullish(), optional: z.boolean() }))
    .default({}),
})

/**
 * The manifest of a format 2 package.
 *
 * @useDeclaredType
 */
export type ManifestV2 = z.output<typeof manifestV2Schema>
