import { FormatError, parseJson, parseWith } from '@registry/bytes'
import { parseBareVersion, parseRange, parseVersion } from '@registry/exver'
import type { PkgId } from '@registry/ids'
import * as z from 'zod'
import { patternFault } from '../device-pattern.js'
import { nullable, parsable, url } from '../fields.js'
import type { S9pkLimits } from '../limits.js'

export const MANIFEST_PATH = 'manifest.json'

/** A text, or its translations by locale, such as `en_US`. The first translation is the fallback. */
export type LocalizedText = string | Record<string, string>

/** The manifest of a format 2 package, with every default filled in. Versions and ranges are as written. */
export interface ManifestV2 {
  /** Lower-case letters, digits and single hyphens. Unlike an id of format 1, it may start with a digit. */
  id: PkgId
  /** An exver, such as `1.2.3:0`. */
  version: string
  /** The range of versions to which it can migrate its data. */
  canMigrateTo: string
  /** The range of versions from which it can be updated. */
  canMigrateFrom: string
  /** Its name for people. */
  title: string
  /** What it is. */
  description: {
    /** One line. */
    short: LocalizedText
    /** A few paragraphs. */
    long: LocalizedText
    [key: string]: unknown
  }
  /** What is new in this version, in Markdown. */
  releaseNotes: LocalizedText
  /** The commit from which it was built. */
  gitHash: string | null
  /** The name of its licence. */
  license: string
  /** The URL of the package's source. Default: `https://example.com/`, as in StartOS. */
  packageRepo: string
  /** The URL of the packaged program's source. */
  upstreamRepo: string
  /** The URL of its home page. */
  marketingUrl: string | null
  /** The URL at which to donate. */
  donationUrl: string | null
  /** The StartOS for which it was built. Without it, a device assumes its own. */
  osVersion?: string | undefined
  /** The SDK with which it was built. */
  sdkVersion: string | null
  /** Whether it may use the graphics hardware. */
  hardwareAcceleration: boolean
  /** Whether it may mount FUSE file systems. */
  userspaceFilesystems: boolean
  /** Whether it may make network tunnels. */
  virtualNetworking: boolean
  /** The extensions of StartOS that it provides. */
  plugins: 'url-v0'[]
  /** Other versions for which it stands in as a dependency. */
  satisfies: string[]
  /** Its container images, by id. */
  images: Record<string, ImageV2>
  /** The ids of its volumes. */
  volumes: string[]
  /** The packages that it works with, by id. */
  dependencies: Record<string, DependencyV2>
  /** The devices on which this file runs. */
  hardwareRequirements: HardwareRequirementsV2
  /** Unknown keys are kept, since StartOS keeps adding some. */
  [key: string]: unknown
}

/** A container image of a format 2 package. */
export interface ImageV2 {
  /** Where it came from: `packed`, or an object with a `dockerTag` or a `dockerBuild`. */
  source: unknown
  /** The architectures for which it was built. */
  arch: string[]
  /** The architecture to emulate on a device for which it was not built. */
  emulateMissingAs?: string | null | undefined
  /** Later versions of StartOS have this instead: whether any architecture that is there may be emulated. */
  emulateMissing?: boolean | undefined
  /** Whether it runs with NVIDIA's container tools. */
  nvidiaContainer?: boolean | undefined
  /** Unknown keys are kept. */
  [key: string]: unknown
}

/** A dependency of a format 2 package. Its range is not in the manifest: the running package states it. */
export interface DependencyV2 {
  /** What it is used for. */
  description?: LocalizedText | null | undefined
  /** Whether the package can do without it. */
  optional: boolean
  /** Unknown keys are kept. */
  [key: string]: unknown
}

/** What a format 2 package needs of a device. */
export interface HardwareRequirementsV2 {
  /** Each must match some part of the device. */
  device: DeviceFilterV2[]
  /** The least memory, in bytes. */
  ram: number | null
  /** The architectures on which it runs, or null for all. */
  arch: string[] | null
}

/** A processor or a graphics card that a format 2 package needs. */
export interface DeviceFilterV2 {
  /** What to tell people. */
  description: string
  /** Which kind of part it is. */
  class: 'processor' | 'display'
  /** A regular expression, in Rust's syntax, to find in the product's name. */
  product: string | null
  /** The same for the vendor's name. */
  vendor: string | null
  /** What the part must be able to do. */
  capabilities?: string[] | null | undefined
  /** The driver that a display must use. */
  driver?: string | null | undefined
}

const text = z.string()
const texts = z.array(text)
const flag = z.boolean().default(false)
const localized = z.union([text, z.record(text, text)], {
  error: ({ input }) => (input === undefined ? 'is required' : 'must be a text, or texts by locale'),
})
const id = text.regex(/^(?!-|.*--)[a-z0-9-]*[a-z0-9]$/, {
  error: ({ input }) =>
    `${JSON.stringify(input?.slice(0, 80))} is not an id: it may have only lower-case letters, digits, and single hyphens between them`,
})
const pattern = text.superRefine((source, context) => {
  const fault = patternFault(source)
  if (fault) context.addIssue(fault)
})

const image = z.looseObject({
  source: z.union(
    [
      z.literal('packed'),
      z.looseObject({ dockerTag: text }),
      z.looseObject({ dockerBuild: z.looseObject({}) }),
    ],
    { error: 'must be "packed", or have a dockerTag or a dockerBuild' },
  ),
  arch: texts,
  emulateMissingAs: text.nullish(),
  emulateMissing: z.boolean().optional(),
  nvidiaContainer: z.boolean().optional(),
})

const deviceFilter = z.looseObject({
  description: text,
  class: z.enum(['processor', 'display']),
  product: nullable(pattern),
  vendor: nullable(pattern),
  capabilities: texts.nullish(),
  driver: text.nullish(),
})

/** Reads the `manifest.json` of format 2 as StartOS 0.4 does. It fills in defaults and keeps unknown keys. */
export const manifestV2Schema = z.looseObject({
  id: id.transform((value) => value as PkgId),
  version: parsable(parseVersion),
  canMigrateTo: parsable(parseRange),
  canMigrateFrom: parsable(parseRange),
  title: text,
  description: z.looseObject({ short: localized, long: localized }),
  releaseNotes: localized,
  gitHash: nullable(text),
  license: text,
  packageRepo: url.default('https://example.com/'),
  upstreamRepo: url,
  marketingUrl: nullable(url),
  donationUrl: nullable(url),
  osVersion: parsable(parseBareVersion).optional(),
  sdkVersion: nullable(parsable(parseBareVersion)),
  hardwareAcceleration: flag,
  userspaceFilesystems: flag,
  virtualNetworking: flag,
  plugins: z.array(z.literal('url-v0')).default([]),
  satisfies: z.array(parsable(parseVersion)).default([]),
  images: z.record(id, image),
  volumes: z.array(id),
  dependencies: z
    .record(id, z.looseObject({ description: localized.nullish(), optional: z.boolean() }))
    .default({}),
  hardwareRequirements: z
    .looseObject({
      device: z.array(deviceFilter).default([]),
      ram: nullable(z.int().nonnegative()),
      arch: nullable(texts),
    })
    .prefault({}),
})

export function readManifest(bytes: Uint8Array, { nesting }: S9pkLimits): ManifestV2 {
  const json = parseJson(bytes, { name: MANIFEST_PATH, maxDepth: nesting })
  if (isStrictJson(bytes)) return parseWith(manifestV2Schema, json, MANIFEST_PATH)
  throw new FormatError(
    `${MANIFEST_PATH} must be strict JSON in UTF-8: StartOS reads no byte-order mark, comment or trailing comma`,
  )
}

export function isStrictJson(bytes: Uint8Array): boolean {
  try {
    JSON.parse(new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes))
    return true
  } catch {
    return false
  }
}
