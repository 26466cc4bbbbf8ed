// Generated from schemas/manifest.orderly by scripts/generate.ts. Do not edit.
import * as z from 'zod'

/** The `manifest.json` at the root of a service. It has no name, version or platform. */
export const manifestSchema = z.looseObject({
  /** A `dependent` service is run by a `provider`. The other two are native code. */
  type: z.literal(['standalone', 'dependent', 'provider']),
  /** Its title and summary, by locale. */
  strings: z
    .looseObject({
      /** What every other locale falls back to. */
      en: z.looseObject({
        /** Its name for people. */
        title: z.string(),
        /** A line about it. */
        summary: z.string(),
      }),
    })
    .catchall(
      z.looseObject({
        title: z.string(),
        summary: z.string(),
      }),
    ),
  /** The path of a native service's shared library. */
  CoreletLibrary: z.string().optional(),
  /** The provider of a dependent service. */
  uses: z
    .looseObject({
      /** Its name. */
      corelet: z.string(),
      /** What its version must start with. */
      version: z.string().optional(),
      /** The lowest version that will do. */
      minversion: z.string().optional(),
    })
    .optional(),
  /** What a dependent service hands to its provider. */
  arguments: z.record(z.string(), z.string()).optional(),
  /** The keys of the permissions that it needs. */
  permissions: z.array(z.string()).optional(),
  /** How long it keeps running after its last use. */
  shutdownDelaySecs: z.number().refine(Number.isInteger, 'Invalid input: expected an integer').optional(),
})

/** The `manifest.json` at the root of a service. It has no name, version or platform. */
export type Manifest = {
  /** A `dependent` service is run by a `provider`. The other two are native code. */
  type: 'standalone' | 'dependent' | 'provider'
  /** Its title and summary, by locale. */
  strings: {
    /** What every other locale falls back to. */
    en: {
      /** Its name for people. */
      title: string
      /** A line about it. */
      summary: string
      [key: string]: unknown
    }
    [key: string]: unknown
  }
  /** The path of a native service's shared library. */
  CoreletLibrary?: string | undefined
  /** The provider of a dependent service. */
  uses?:
    | {
        /** Its name. */
        corelet: string
        /** What its version must start with. */
        version?: string | undefined
        /** The lowest version that will do. */
        minversion?: string | undefined
        [key: string]: unknown
      }
    | undefined
  /** What a dependent service hands to its provider. */
  arguments?: { [key: string]: string } | undefined
  /** The keys of the permissions that it needs. */
  permissions?: string[] | undefined
  /** How long it keeps running after its last use. */
  shutdownDelaySecs?: number | undefined
  [key: string]: unknown
}
