// Generated from schemas/lenient-permissions.orderly by scripts/generate.ts. Do not edit.
import * as z from 'zod'

/** The permissions document as clients read it: any key may be missing, others may be there, and a version may be any text. */
export const lenientPermissionsSchema = z.looseObject({
  blacklist: z.array(z.tuple([z.string(), z.string()])).default([]),
  platformBlacklist: z.array(z.string()).default([]),
  servicePermissionLocalizations: z.record(z.string(), z.record(z.string(), z.string())).default({}),
})

/** The permissions document as clients read it: any key may be missing, others may be there, and a version may be any text. */
export type LenientPermissions = {
  /** @defaultValue `[]` */
  blacklist?: [string, string][] | undefined
  /** @defaultValue `[]` */
  platformBlacklist?: string[] | undefined
  /** @defaultValue `{}` */
  servicePermissionLocalizations?: { [key: string]: { [key: string]: string } } | undefined
  [key: string]: unknown
}
