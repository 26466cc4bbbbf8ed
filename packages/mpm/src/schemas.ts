import semver from 'semver'
import * as z from 'zod'
import {
  archSchema,
  isVersion,
  type PackageKey,
  platformSchema,
  type Side,
  sideSchema,
  tokenSchema,
} from './coordinates.js'
import { collectionSchema, singleSchema } from './envelope.js'
import { fields, listOf } from './fields.js'
import { hashOf, tryDigestOf } from './hashes.js'

/** A package in a list. */
export interface PackageListing extends PackageKey {
  /** When it was added or last changed, or in `Removed` when it went, in seconds since 1970. */
  Updated: number
}

/** What a package says of itself, in a repository and in its `package.json` alike. */
export interface PackageMetadata extends PackageKey {
  /** Who made it. */
  Authors: {
    /** As they give it. */
    Name: string
    /** May be empty. */
    Email: string
  }[]
  /** The author's own label for the version, as free text. */
  GivenVersion: string
  /** The interfaces that it provides. */
  Interfaces: {
    /** What dependants ask for. */
    Name: string
    /** An exact SemVer version. */
    Version: string
  }[]
  /** What it needs. */
  Dependencies: {
    /** Packages, by ID. */
    Packages: Dependency[]
    /** Interfaces, from any provider. */
    Interfaces: Dependency[]
  }
  /** What it cannot be installed with. */
  Conflicts: Conflict[]
  /** Whether its author calls it stable. */
  Stable?: boolean | undefined
  /** A Java class to hand to the launcher. */
  TweakClass?: string | undefined
}

/** A package as a repository records it. */
export interface Package extends PackageMetadata {
  /** The chunks that, joined in this order, are its `.mpk` file. */
  Hashes: string[]
}

/** A package or an interface that a package needs. */
export interface Dependency {
  /** The package's ID, or the interface's name. */
  Name: string
  /** A range, as npm writes them. */
  Version: string
  /** On which end of the game it is needed. */
  Side: Side
}

/** Something that a package cannot be installed with. */
export interface Conflict {
  /** When the conflict arises. */
  Condition: Condition
  /** The author's way out. It is stored and served, and never applied. */
  Resolution?: Resolution | undefined
}

/** A way out of a conflict. MPM defines these members, and gives them no meaning beyond their names. */
export interface Resolution {
  /** Changes to the dependencies. */
  Dependencies?: {
    /** What to add. */
    Force?: Names | undefined
    /** What to leave out. */
    Decline?: Names | undefined
  }
  /** Changes to the installation. */
  Install?: Pick<Names, 'Packages'> | undefined
}

/** A test of the other packages of an instance. It holds if each part that is there and not empty holds. */
export interface Condition {
  /** This package is among them. */
  Package?: string | undefined
  /** One of them provides this interface. */
  Interface?: string | undefined
  /** All of these hold. */
  And?: Condition[] | undefined
  /** One of these holds. */
  Or?: Condition[] | undefined
}

/** Packages and interfaces, by name. */
export interface Names {
  /** The IDs of packages. */
  Packages?: string[] | undefined
  /** The names of interfaces. */
  Interfaces?: string[] | undefined
}

/** What the collection routes say besides their items. Other servers may leave out any of it. */
export interface ListingData {
  /** The next `After`: no change that this answer lacks will have an earlier `Updated`. */
  Now?: number | undefined
  /** The next `Cursor`, which marks the same point exactly. It has no meaning for clients. */
  Cursor?: string | undefined
  /** What was deleted or yanked since the `After` or `Cursor` of the request. */
  Removed?: PackageListing[] | undefined
  /** Whether the items are the whole list although changes were asked for, and replace the client's copy. */
  Reset?: boolean | undefined
}

// Servers keep interfaces and chunks in memory, and clients expand conditions and parse ranges.
const MAX_INTERFACES = 256
const MAX_CHUNKS = 1024
const MAX_PARTS = 256
const MAX_RANGE_LENGTH = 1024

const platform = platformSchema.default('Universal')
const side = sideSchema.default('Universal')

/** In 2015 a version was an object. */
const versionParts = fields({ major: z.int(), minor: z.int(), patch: z.int() })
const version = z.preprocess(
  (input) => {
    const parts = versionParts.safeParse(input).data
    return parts ? `${parts.major}.${parts.minor}.${parts.patch}` : input
  },
  z.string().refine(isVersion, 'must be a SemVer version, such as 1.2.0'),
)

const rangeText = z.string().max(MAX_RANGE_LENGTH, { abort: true })
export const rangeSchema = rangeText.refine(
  (text) => semver.validRange(text) !== null,
  'must be a range as npm writes them, such as ^1.2.0',
)

const checksum = fields({ algorithm: z.string(), checksum: z.string() })
const chunkHash = z.preprocess(
  (input) => {
    const parts = checksum.safeParse(input).data
    return parts ? `${parts.algorithm}:${parts.checksum}` : input
  },
  z.string().transform((text, context) => {
    const digest = tryDigestOf(text)
    if (!digest) context.addIssue('must be "sha256:" and a SHA-256 in base64url')
    return digest ? hashOf(digest) : z.NEVER
  }),
)

const dependencyWith = (range: z.ZodString) =>
  fields(
    { Name: tokenSchema, Version: range.default('*'), Side: side },
    // The last client writes an interface dependency's side under `interfaces`.
    { Name: ['PackageName', 'InterfaceName'], Version: ['VersionSpec'], Side: ['interfaces'] },
  )

const condition: z.ZodType<Condition> = z.lazy(() =>
  fields(
    {
      Package: tokenSchema.optional(),
      Interface: tokenSchema.optional(),
      And: z.array(condition).max(MAX_PARTS).optional(),
      Or: z.array(condition).max(MAX_PARTS).optional(),
    },
    { Package: ['PackageName'], Interface: ['InterfaceName'] },
  ).refine(
    ({ Package, Interface, And, Or }) => Package || Interface || And?.length || Or?.length,
    'must name a package or an interface',
  ),
)

const names = fields(
  { Packages: z.array(tokenSchema).optional(), Interfaces: z.array(tokenSchema).optional() },
  { Packages: ['PackageNames'], Interfaces: ['InterfaceNames'] },
)

const resolution = fields(
  {
    Dependencies: fields({ Force: names.optional(), Decline: names.optional() }).optional(),
    Install: fields({ Packages: listOf(tokenSchema) }, { Packages: ['PackageNames'] }).optional(),
  },
  { Dependencies: ['Dependency'], Install: ['Installation'] },
)

const chunks = { Hashes: z.array(chunkHash).max(MAX_CHUNKS).default([]) }

const provided = fields({ Name: tokenSchema, Version: version }, { Name: ['InterfaceName'] })

/** The schema of a package's metadata together with further members. */
export function withMetadata<Shape extends z.ZodRawShape>(
  shape: Shape,
  range = rangeSchema,
): z.ZodType<PackageMetadata & z.output<z.ZodObject<Shape>>> {
  const dependency = dependencyWith(range)
  const metadata = {
    ID: z.string({ error: 'must be the name of the package ("name" in package.json)' }).pipe(tokenSchema),
    Version: version,
    Arch: archSchema,
    Platform: platform,
    Side: side,
    Authors: listOf(fields({ Name: z.string(), Email: z.string().default('') })),
    GivenVersion: z.string().default(''),
    Interfaces: z.array(provided).max(MAX_INTERFACES).default([]),
    Dependencies: fields({ Packages: listOf(dependency), Interfaces: listOf(dependency) }).prefault({}),
    Conflicts: listOf(fields({ Condition: condition, Resolution: resolution.optional() })),
    Stable: z.boolean().optional(),
    TweakClass: z.string().optional(),
  } satisfies { [Name in keyof PackageMetadata]-?: z.ZodType<PackageMetadata[Name]> }
  return fields({ ...metadata, ...(shape as object) }, { ID: ['name', 'Package'] }) as never
}

/**
 * Reads a {@link Package} in our spelling or in any of MPM's, with keys in any case, and fills in what is
 * left out.
 *
 * @example
 * ```ts
 * import assert from 'node:assert'
 * import { packageSchema } from '@registry/mpm'
 *
 * const { ID, Side, Platform } = packageSchema.parse({ name: 'torches', version: '1.0.0', arch: '1.8.9', side: 'client' })
 * assert.deepEqual([ID, Side, Platform], ['torches', 'Client', 'Universal'])
 * ```
 */
export const packageSchema: z.ZodType<Package> = withMetadata(chunks)

/** The same, but it leaves the ranges unparsed, since a thousand of them are too much work for one turn. */
export const uncheckedPackageSchema: z.ZodType<Package> = withMetadata(chunks, rangeText)

/** Other servers may have other rules for names and versions. Only what no URL can hold is refused. */
const segment = z.string().regex(/^\P{Surrogate}+$/u, 'must be text')

/** Reads a {@link PackageListing}, with keys in any case. */
export const packageListingSchema: z.ZodType<PackageListing> = fields(
  {
    ID: segment,
    Version: segment,
    Arch: segment,
    Platform: platform,
    Side: side,
    Updated: z.number(),
  },
  { ID: ['name'] },
)

export const listingsSchema = collectionSchema<PackageListing, ListingData>(
  packageListingSchema,
  z.looseObject({
    Now: z.number().optional(),
    Cursor: z.string().optional(),
    Removed: z.array(packageListingSchema).optional(),
    Reset: z.boolean().optional(),
  }),
)

/** A server may answer for a missing package with a bare null. */
export const singlePackageSchema = singleSchema(packageSchema).nullable()

/** The answer to a publish. */
export const receiptSchema = singleSchema(
  packageSchema,
  z.looseObject({ Warnings: z.array(z.string()).optional() }),
)

export const errorSchema = z.object({ Code: z.string(), Message: z.string() })
