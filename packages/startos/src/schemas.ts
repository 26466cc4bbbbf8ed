import { tryParseRange, tryParseVersion } from '@registry/exver'
import type { LocalizedText, S9pkCommitment } from '@registry/s9pk'
import * as z from 'zod'

/** A piece of hardware that a device must have. */
export interface DeviceFilter {
  /** What it is, for people. */
  description: string
  /** Its kind. */
  class: 'processor' | 'display'
  /** A pattern for the product's name, in the syntax of Rust's `regex`. */
  product: string | null
  /** A pattern for the vendor's name. */
  vendor: string | null
  /** What it must be able to do. */
  capabilities?: string[]
  /** The driver that a display must use. */
  driver?: string
}

/** What one variant of a version needs of a device. */
export interface Hardware {
  /** Each must match something in the device. */
  device: DeviceFilter[]
  /** The least memory, in bytes. */
  ram: number | null
  /** The architectures that it runs on. Null is all of them. */
  arch: string[] | null
}

/** One package file: where it is, and who vouches for it. */
export interface Asset {
  /** When it was published, in RFC 3339. */
  publishedAt: string
  /** Where to download it, in the order to try them. */
  urls: string[]
  /** What identifies its content. */
  commitment: S9pkCommitment
  /** Signatures of the commitment, by public key. Both are PEM. */
  signatures: Record<string, string>
}

/** What a version says of a package that it uses. */
export interface DependencyMetadata {
  /** That package's title. */
  title: LocalizedText | null
  /** Its icon, as a data URL. */
  icon: string | null
  /** Why it is used. */
  description: LocalizedText | null
  /** Whether the version can do without it. */
  optional: boolean
  /** The versions that will do. Only packages from later SDKs say. */
  versionRange?: string | null
}

/** One version of a package. Keys that a registry adds are kept. */
export interface PackageVersion {
  /** Its name for people. */
  title: string
  /** A line and a paragraph about it. */
  description: { short: LocalizedText; long: LocalizedText }
  /** What is new, in Markdown. */
  releaseNotes: LocalizedText
  /** A data URL. Later registries may give a path below their `/icons/`, or none. */
  icon: string | null
  /** The name of its licence. */
  license: string
  /** The commit that it was built from. */
  gitHash: string | null
  /** Where the package's source is. */
  packageRepo: string | null
  /** Where the source of the packaged program is. */
  upstreamRepo: string | null
  /** The program's home page. */
  marketingUrl: string | null
  /** Where to give money. */
  donationUrl: string | null
  /** The StartOS that it was built for. */
  osVersion: string
  /** The SDK that built it. */
  sdkVersion: string | null
  /** Whether it may use the graphics hardware. */
  hardwareAcceleration: boolean
  /** Whether it may mount FUSE file systems. */
  userspaceFilesystems: boolean
  /** Whether it may make network tunnels. */
  virtualNetworking: boolean
  /** The extensions of StartOS that it provides. */
  plugins: string[]
  /** Other versions that it can stand in for. */
  satisfies: string[]
  /** The range of installed versions that can update to it. Null is all of them. */
  sourceVersion: string | null
  /** The packages that it uses, by id. */
  dependencyMetadata: Record<string, DependencyMetadata>
  /** Its variants. A device installs the first that suits it. */
  s9pks: [Hardware, Asset][]
}

/** What is said of a version that is not the best, unless all of it is asked for. */
export interface VersionNotes {
  /** What is new, in Markdown. */
  releaseNotes: LocalizedText
}

/** The versions of one package that suit a request. */
export interface PackageListing<Other = VersionNotes> {
  /** The categories that it is in. */
  categories: string[]
  /** The highest version of each flavour. It is empty if nothing suits, or the package is unknown. */
  best: Record<string, PackageVersion>
  /** The rest, if they were asked for. */
  otherVersions: Record<string, Other>
}

/** A category of packages. */
export interface Category {
  /** What devices show. */
  name: LocalizedText
}

/** What a registry says of itself. */
export interface RegistryInfo {
  /** What devices call it. */
  name: string | null
  /** Its icon, as a data URL. */
  icon: string | null
  /** What it is for, in Markdown. */
  description: LocalizedText | null
  /** Its categories, by the id that packages refer to. */
  categories: Record<string, Category>
}

/** A variant that was uploaded. */
export interface Uploaded {
  /** The package. */
  id: string
  /** The version, as the registry spells it. */
  version: string
  /** The name of the variant, such as `x86_64`. */
  variant: string
  /** False if the same file was there already. */
  created: boolean
  /** What the publisher should know, such as that the version stays yanked. */
  warnings: string[]
}

const ID = /^[a-z0-9]+(-[a-z0-9]+)*$/

/** Longer than any that people write, and short enough to test against every version of a package. */
const MAX_RANGE_LENGTH = 4096

export const idSchema = z
  .string()
  .max(256)
  .regex(ID, 'must be lower-case words of letters and digits, joined by "-"')
export const versionSchema = z
  .string()
  .refine(
    (text) => text.length <= MAX_RANGE_LENGTH && tryParseVersion(text),
    'must be a version such as 1.2.0:0',
  )
export const rangeSchema = z
  .string()
  .refine(
    (text) => text.length <= MAX_RANGE_LENGTH && tryParseRange(text),
    `must be a range such as >=1.2:0, of at most ${MAX_RANGE_LENGTH} characters`,
  )
export const textSchema: z.ZodType<LocalizedText> = z.union(
  [z.string(), z.record(z.string(), z.string())],
  'must be a text, or texts by locale',
)
export const hashSchema = z
  .string()
  .regex(/^[A-Za-z0-9+/]{43}=?$/, 'must be 32 bytes in base64')
  .transform((text) => text.slice(0, 43))
export const commitmentSchema = z.object({ rootSighash: hashSchema, rootMaxsize: z.int().nonnegative() })

const orNull = <T>(schema: z.ZodType<T>): z.ZodType<T | null> => schema.nullable().default(null)
const optionalText = orNull(z.string())

const hardwareSchema = z.object({
  device: z
    .array(
      z
        .object({
          description: z.string().default(''),
          class: z.enum(['processor', 'display']),
          product: optionalText,
          vendor: optionalText,
          capabilities: z.array(z.string()).nullish(),
          driver: z.string().nullish(),
        })
        .transform(({ capabilities, driver, ...filter }) => ({
          ...filter,
          ...(capabilities && { capabilities }),
          ...(typeof driver === 'string' && { driver }),
        })),
    )
    .default([]),
  ram: orNull(z.number()),
  arch: orNull(z.array(z.string())),
})

/** The requirements of a manifest or a listing, with the keys that devices know and no others. */
export function hardwareOf(requirements: unknown): Hardware {
  return hardwareSchema.parse(requirements)
}

const assetSchema = z.object({
  publishedAt: z.iso.datetime({ offset: true }),
  urls: z.array(z.string()),
  commitment: commitmentSchema,
  signatures: z.record(z.string(), z.string()),
})

export const notesSchema: z.ZodType<VersionNotes> = z.object({ releaseNotes: textSchema })

export const packageVersionSchema: z.ZodType<PackageVersion> = z.looseObject({
  title: z.string(),
  description: z.object({ short: textSchema, long: textSchema }),
  releaseNotes: textSchema,
  icon: optionalText,
  license: z.string(),
  gitHash: optionalText,
  packageRepo: optionalText,
  upstreamRepo: optionalText,
  marketingUrl: optionalText,
  donationUrl: optionalText,
  osVersion: z.string(),
  sdkVersion: optionalText,
  hardwareAcceleration: z.boolean().default(false),
  userspaceFilesystems: z.boolean().default(false),
  virtualNetworking: z.boolean().default(false),
  plugins: z.array(z.string()).default([]),
  satisfies: z.array(z.string()).default([]),
  sourceVersion: optionalText,
  dependencyMetadata: z
    .record(
      z.string(),
      z.looseObject({
        title: orNull(textSchema),
        icon: optionalText,
        description: orNull(textSchema),
        optional: z.boolean(),
        versionRange: z.string().nullable().exactOptional(),
      }),
    )
    .default({}),
  s9pks: z.array(z.tuple([hardwareSchema, assetSchema])),
})

export function listingSchema<Other>(other: z.ZodType<Other>): z.ZodType<PackageListing<Other>> {
  return z.object({
    categories: z.array(z.string()),
    best: z.record(versionSchema, packageVersionSchema),
    otherVersions: z.record(versionSchema, other).default({}),
  })
}

export const infoSchema: z.ZodType<RegistryInfo> = z.object({
  name: optionalText,
  icon: optionalText,
  description: orNull(textSchema),
  categories: z.record(z.string(), z.looseObject({ name: textSchema })),
})

export const uploadedSchema: z.ZodType<Uploaded> = z.object({
  id: z.string(),
  version: z.string(),
  variant: z.string(),
  created: z.boolean(),
  warnings: z.array(z.string()),
})
