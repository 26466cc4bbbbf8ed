import { checkArgument, parseJson, parseWith } from '@registry/bytes'
import { RegistryError } from '@registry/core'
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
 * Reads a permissions document however it was saved. Comments, missing keys and further keys are all fine.
 *
 * @param name - What to call the document in errors.
 * @throws `FormatError` naming the faulty field.
 */
export function parsePermissions(json: Uint8Array | string, name = 'The permissions'): LocalizedPermissions {
  if (typeof json !== 'string') checkArgument('json', json, 'bytes')
  return parseWith(lenientPermissionsSchema, parseJson(json, { name }), name)
}

export const errorSchema = /* @__PURE__ */ z.object({ code: z.string(), message: z.string() })

/** Our answer to every upload. */
export const receiptSchema = /* @__PURE__ */ z.object({
  created: z.boolean(),
  yanked: z.literal(true).optional(),
})

export function pathOf(route: string, ...parameters: string[]): string {
  return [API, route, ...parameters.map(encodeURIComponent)].join('/')
}

/** @param code - To a reader an unknown platform is a thing that is not there; to a writer, a mistake. */
export function checkPlatform<Known extends string>(
  platform: string,
  known: readonly Known[],
  code: 'not_found' | 'bad_request',
): asserts platform is Known {
  if (known.some((name) => name === platform)) return
  throw new RegistryError(code, `The platform must be ${known.join(' or ')}, not ${JSON.stringify(platform)}`)
}

/** What an upload is for when its publisher does not say. */
export function defaultPlatform({ name, CoreletType }: Metadata): ServicePlatform {
  if (CoreletType === 'dependent') return 'ind'
  throw new RegistryError('bad_request', `${name} is native code, so give its platform: osx or win32`)
}

export function versionOf({ version: { major, minor, micro } }: Metadata): string {
  return `${major}.${minor}.${micro}`
}
