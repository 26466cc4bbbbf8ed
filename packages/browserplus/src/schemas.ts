import { parseJson, parseWith } from '@registry/bytes'
import * as z from 'zod'
import { lenientPermissionsSchema } from './generated/lenient-permissions.js'
import type { Metadata } from './generated/metadata.js'
import type { Permissions } from './generated/permissions.js'

// The documents of the protocol are in generated/. This is what Orderly cannot say, and our extensions.

/** What BrowserPlus runs on. */
export type Platform = 'osx' | 'win32'

/** What a service is built for: one platform, or with `ind` all of them. */
export type ServicePlatform = Platform | 'ind'

/** The permissions document, with the type of its translations. */
export interface LocalizedPermissions extends Permissions {
  /** How to tell users about each permission, by its key and then by locale. */
  servicePermissionLocalizations: Record<string, Record<string, string>>
}

export const API = '/api/v3'
export const BUNDLE_TYPE = 'application/octet-stream'
export const PLATFORMS: readonly Platform[] = ['osx', 'win32']
export const SERVICE_PLATFORMS: readonly ServicePlatform[] = ['ind', 'osx', 'win32']

/**
 * Reads a permissions document as BrowserPlus does: comments, missing keys and further keys are all fine.
 *
 * @param name - What to call the document in errors.
 * @throws `FormatError` naming the faulty field.
 */
export function parsePermissions(json: Uint8Array | string, name = 'The permissions'): LocalizedPermissions {
  return parseWith(lenientPermissionsSchema, parseJson(json, { name }), name)
}

export const errorSchema = /* @__PURE__ */ z.object({ code: z.string(), message: z.string() })

/** The answer to every upload. The original server's is unknown, so anything else counts as created. */
export const receiptSchema = /* @__PURE__ */ z.object({ created: z.boolean() })

export function versionOf({ version: { major, minor, micro } }: Metadata): string {
  return `${major}.${minor}.${micro}`
}
