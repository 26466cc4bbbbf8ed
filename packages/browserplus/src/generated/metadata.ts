// Generated from schemas/metadata.orderly by scripts/generate.ts. Do not edit.
import * as z from 'zod'

/** One version of a service, and what a page can call. It is the `description.json` of an upload. */
export const metadataSchema = z.looseObject({
  /** Case matters. */
  name: z.string().min(1),
  /** Its version. */
  version: z.looseObject({
    /** The first number. */
    major: z.number().min(0).refine(Number.isInteger, 'Invalid input: expected an integer'),
    /** The second. */
    minor: z.number().min(0).refine(Number.isInteger, 'Invalid input: expected an integer'),
    /** The third. */
    micro: z.number().min(0).refine(Number.isInteger, 'Invalid input: expected an integer'),
  }),
  /** The same as major.minor.micro. */
  versionString: z.string().optional(),
  /** What it does. */
  documentation: z.string().optional(),
  /** What a page can call. */
  functions: z
    .array(
      z.looseObject({
        /** The function's name. */
        name: z.string().optional(),
        /** What it does. */
        documentation: z.string().optional(),
        /** What it takes. */
        parameters: z
          .array(
            z.looseObject({
              /** The parameter's name. */
              name: z.string().optional(),
              /** Clients know null, boolean, integer, double, string, map, list, callback, path and any. */
              type: z.string().optional(),
              /** It is, unless this says otherwise. */
              required: z.boolean().optional(),
              /** What it means. */
              documentation: z.string().optional(),
            }),
          )
          .optional(),
      }),
    )
    .optional(),
  /** A `built-in` service is part of BrowserPlus, and cannot be published. */
  CoreletType: z.literal(['standalone', 'dependent', 'provider', 'built-in']).optional(),
  /** The interface through which a native service talks to BrowserPlus. */
  CoreletAPIVersion: z.number().refine(Number.isInteger, 'Invalid input: expected an integer').optional(),
  /** The provider of a dependent service. */
  CoreletRequires: z
    .looseObject({
      /** Its name. */
      Name: z.string().min(1).max(200),
      /** What its version must start with. */
      Version: z
        .string()
        .max(50)
        .regex(/^([0-9]+(\.[0-9]+){0,2})?$/u)
        .optional(),
      /** The lowest version that will do. */
      Minversion: z
        .string()
        .max(50)
        .regex(/^([0-9]+(\.[0-9]+){0,2})?$/u)
        .optional(),
    })
    .optional(),
})

/** One version of a service, and what a page can call. It is the `description.json` of an upload. */
export type Metadata = {
  /** Case matters. */
  name: string
  /** Its version. */
  version: {
    /** The first number. */
    major: number
    /** The second. */
    minor: number
    /** The third. */
    micro: number
    [key: string]: unknown
  }
  /** The same as major.minor.micro. */
  versionString?: string | undefined
  /** What it does. */
  documentation?: string | undefined
  /** What a page can call. */
  functions?:
    | {
        /** The function's name. */
        name?: string | undefined
        /** What it does. */
        documentation?: string | undefined
        /** What it takes. */
        parameters?:
          | {
              /** The parameter's name. */
              name?: string | undefined
              /** Clients know null, boolean, integer, double, string, map, list, callback, path and any. */
              type?: string | undefined
              /** It is, unless this says otherwise. */
              required?: boolean | undefined
              /** What it means. */
              documentation?: string | undefined
              [key: string]: unknown
            }[]
          | undefined
        [key: string]: unknown
      }[]
    | undefined
  /** A `built-in` service is part of BrowserPlus, and cannot be published. */
  CoreletType?: 'standalone' | 'dependent' | 'provider' | 'built-in' | undefined
  /** The interface through which a native service talks to BrowserPlus. */
  CoreletAPIVersion?: number | undefined
  /** The provider of a dependent service. */
  CoreletRequires?:
    | {
        /** Its name. */
        Name: string
        /** What its version must start with. */
        Version?: string | undefined
        /** The lowest version that will do. */
        Minversion?: string | undefined
        [key: string]: unknown
      }
    | undefined
  [key: string]: unknown
}
