import * as z from 'zod'

/** A package, as a search gives it. */
export interface PokPackage {
  /** Its name, as its publisher spelled it. */
  name: string
  /** Its author, likewise. */
  author: string
  /** The last is the latest, whether or not it is the highest. */
  versions: string[]
}

/** Accepts a {@link PokPackage}. Versions that are numbers, as the original servers have them, become text. */
export const pokPackageSchema: z.ZodType<PokPackage> = z.object({
  name: z.string(),
  author: z.string(),
  versions: z.array(z.union([z.string(), z.number().transform(String)], 'must be text or a number')),
})

/** The answer to a publish. */
export const receiptSchema = z.object({
  id: z.string(),
  version: z.string(),
  warnings: z.array(z.string()).optional(),
})

export const errorSchema = z.object({ error: z.number(), meaning: z.string() })

/** The original clients save an answer only if it has exactly this type. */
export const PAYLOAD_TYPE = 'application/octet-stream'
