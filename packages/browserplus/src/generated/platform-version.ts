// Generated from schemas/platform-version.orderly by scripts/generate.ts. Do not edit.
import * as z from 'zod'

/** The newest BrowserPlus that a primary server offers for one platform. */
export const platformVersionSchema = z.strictObject({
  /** As major.minor.micro. */
  version: z.string().regex(/([1-9][0-9]*|0)\.([1-9][0-9]*|0)\.([1-9][0-9]*|0)/u),
  /** The bytes of its update bundle. */
  size: z.number().refine(Number.isInteger, 'Invalid input: expected an integer'),
})

/** The newest BrowserPlus that a primary server offers for one platform. */
export type PlatformVersion = {
  /** As major.minor.micro. */
  version: string
  /** The bytes of its update bundle. */
  size: number
}
