// Generated from schemas/synopsis.orderly by scripts/generate.ts. Do not edit.
import * as z from 'zod'

/** What a user is told before a service is installed. */
export const synopsisSchema = z.looseObject({
  /** Its title and summary, by locale. */
  localizations: z
    .record(
      z.string(),
      z.looseObject({
        /** Its name for people. */
        title: z.string(),
        /** A line about it. */
        summary: z.string(),
      }),
    )
    .optional(),
  /** The keys of the permissions that it needs. */
  permissions: z.array(z.string()).optional(),
})

/** What a user is told before a service is installed. */
export type Synopsis = {
  /** Its title and summary, by locale. */
  localizations?:
    | {
        [key: string]: {
          /** Its name for people. */
          title: string
          /** A line about it. */
          summary: string
          [key: string]: unknown
        }
      }
    | undefined
  /** The keys of the permissions that it needs. */
  permissions?: string[] | undefined
  [key: string]: unknown
}
