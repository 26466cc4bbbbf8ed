// Generated from schemas/permissions.orderly by scripts/generate.ts. Do not edit.
import * as z from 'zod'

/** The permissions document, exactly as the specification has it. */
export const permissionsSchema = z.strictObject({
  /** Services that must not run. */
  blacklist: z.array(
    z.tuple([
      /** The service's name. */
      z.string(),
      /** One to three numbers, which ban every version that starts with them. */
      z.string().regex(/^([1-9][0-9]*|0)(\.([1-9][0-9]*|0)(\.([1-9][0-9]*|0))?)?$/u),
    ]),
  ),
  /** Versions of BrowserPlus that must not run. */
  platformBlacklist: z.array(z.string().regex(/^([1-9][0-9]*|0)\.([1-9][0-9]*|0)\.([1-9][0-9]*|0)$/u)),
  /** How to tell users about each permission, by its key and then by locale. */
  servicePermissionLocalizations: z.looseObject({}),
})

/** The permissions document, exactly as the specification has it. */
export type Permissions = {
  /** Services that must not run. */
  blacklist: [
    /** The service's name. */
    string,
    /** One to three numbers, which ban every version that starts with them. */
    string,
  ][]
  /** Versions of BrowserPlus that must not run. */
  platformBlacklist: string[]
  /** How to tell users about each permission, by its key and then by locale. */
  servicePermissionLocalizations: { [key: string]: unknown }
}
