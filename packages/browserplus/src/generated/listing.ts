// Generated from schemas/listing.orderly by scripts/generate.ts. Do not edit.
import * as z from 'zod'

/** The services on a server, with one element for each name, version and platform. */
export const listingSchema = z.array(
  z.looseObject({
    /** Case matters. */
    name: z.string().min(1),
    /** As major.minor.micro. */
    versionString: z.string().regex(/^[0-9]+\.[0-9]+\.[0-9]+$/u),
    /** The bytes of its package. */
    size: z.number().refine(Number.isInteger, 'Invalid input: expected an integer'),
    /** What it was built for. `ind` runs on every platform. */
    os: z.literal(['ind', 'osx', 'win32']).optional(),
    /** What it does. */
    documentation: z.string().optional(),
    /** A `dependent` service is run by a `provider`. */
    CoreletType: z.literal(['standalone', 'dependent', 'provider']).optional(),
    /** The interface through which a native service talks to BrowserPlus. */
    CoreletAPIVersion: z.number().refine(Number.isInteger, 'Invalid input: expected an integer').optional(),
    /** The provider of a dependent service. */
    CoreletRequires: z
      .looseObject({
        /** Its name. */
        Name: z.string(),
        /** What its version must start with. Empty is no constraint. */
        Version: z.string().optional(),
        /** The lowest version that will do. Empty is no constraint. */
        Minversion: z.string().optional(),
      })
      .optional(),
  }),
)

/** The services on a server, with one element for each name, version and platform. */
export type Listing = {
  /** Case matters. */
  name: string
  /** As major.minor.micro. */
  versionString: string
  /** The bytes of its package. */
  size: number
  /** What it was built for. `ind` runs on every platform. */
  os?: 'ind' | 'osx' | 'win32' | undefined
  /** What it does. */
  documentation?: string | undefined
  /** A `dependent` service is run by a `provider`. */
  CoreletType?: 'standalone' | 'dependent' | 'provider' | undefined
  /** The interface through which a native service talks to BrowserPlus. */
  CoreletAPIVersion?: number | undefined
  /** The provider of a dependent service. */
  CoreletRequires?:
    | {
        /** Its name. */
        Name: string
        /** What its version must start with. Empty is no constraint. */
        Version?: string | undefined
        /** The lowest version that will do. Empty is no constraint. */
        Minversion?: string | undefined
        [key: string]: unknown
      }
    | undefined
  [key: string]: unknown
}[]
