import {
  chunksOf,
  concatBytes,
  decodeProse,
  FormatError,
  LimitError,
  parseJson,
  parseWith,
  pause,
  toBase64,
} from '@registry/bytes'
import type { Limits } from '@registry/core'
import {
  formatBareVersion,
  formatRange,
  formatVersion,
  isSdkReadable,
  parseBareVersion,
} from '@registry/exver'
import { findIconV2, type IconV2, type ManifestV2, type S9pkV2, validateS9pkV2 } from '@registry/s9pk'
import * as z from 'zod'
import type { Details, Meta } from './repository.js'
import { type DependencyMetadata, hardwareOf, idSchema, rangeSchema, textSchema } from './schemas.js'
import { checkUnicode } from './text.js'

/** What the read methods serve of a package. */
export interface Extract {
  readonly meta: Omit<Meta, 'signatures' | 'mirrors'>
  readonly details: Details
  readonly icon: Uint8Array
  readonly instructions: string | undefined
}

const SHOWN_PROBLEMS = 10

/** A device takes its own version for a package that names none. This one suits every released device. */
const DEFAULT_OS_VERSION = '0.4.0'

/** The fields that every server holds in memory for every release. */
const MAX_FIELD_LENGTH = 16_384

/** Keys of later StartOS releases, which a listing has if the manifest has them. */
const laterKeysSchema = z.object({
  hardwareVirtualization: z.boolean().optional(),
  defaultLocale: z.string().nullish(),
  preDownloadAlert: z.unknown().optional(),
  dependencies: z.record(
    z.string(),
    z.object({ versionRange: rangeSchema.nullable().exactOptional(), kind: z.unknown().optional() }),
  ),
})

/** Refuses a package that a device would not install, or that would keep it from reading the whole listing. */
export async function extract(s9pk: S9pkV2, limits: Limits): Promise<Extract> {
  const { manifest } = s9pk
  const problems = [...validateS9pkV2(s9pk), ...unreadableVersions(manifest)].slice(0, SHOWN_PROBLEMS)
  if (problems.length > 0) throw new FormatError(`StartOS would refuse this package: ${problems.join('; ')}`)
  checkFields(manifest)

  const { dependencies, ...laterKeys } = parseWith(laterKeysSchema, manifest, 'manifest.json')
  const read = readerOf(s9pk, limits.documentBytes)
  const dependencyMetadata: Record<string, DependencyMetadata> = {}
  for (const [id, { description = null, optional }] of Object.entries(manifest.dependencies)) {
    await pause()
    const path = `dependencies/${id}/metadata.json`
    const metadata = await read(path)
    const title =
      metadata &&
      parseWith(z.object({ title: textSchema.nullish() }), parseJson(metadata, { name: path }), path).title
    checkUnicode(title, `${path}: title`)
    const icon = findIconV2(s9pk, `dependencies/${id}`)
    const dataUrl = icon && dataUrlOf(icon, (await read(icon.path)) as Uint8Array)
    dependencyMetadata[id] = {
      title: title ?? null,
      icon: dataUrl ?? null,
      description,
      optional,
      ...dependencies[id],
    }
  }

  const iconFile = findIconV2(s9pk) as IconV2
  const icon = (await read(iconFile.path)) as Uint8Array
  const details = {
    ...metadataOf(manifest),
    ...laterKeys,
    icon: dataUrlOf(iconFile, icon),
    dependencyMetadata,
  }
  const meta = {
    title: manifest.title,
    summary: manifest.description.short,
    iconType: iconFile.type,
    osVersion: details.osVersion,
    sourceVersion: formatRange(manifest.canMigrateFrom),
    hardware: hardwareOf(manifest.hardwareRequirements),
    commitment: s9pk.commitment,
  }
  checkUnicode({ ...details, hardwareRequirements: meta.hardware }, 'manifest')
  return { meta, details, icon, instructions: await instructionsOf(s9pk, limits) }
}

/** They are only for the catalogue, so a file that is not text is no reason to refuse the package. */
async function instructionsOf(s9pk: S9pkV2, { documentBytes }: Limits): Promise<string | undefined> {
  const path = 'instructions.md'
  try {
    const bytes = await readerOf(s9pk, documentBytes)(path)
    return bytes && decodeProse(bytes, path).text
  } catch (error) {
    if (error instanceof FormatError) return undefined
    throw error
  }
}

function metadataOf(manifest: ManifestV2): Omit<Details, 'icon' | 'dependencyMetadata'> {
  const {
    title,
    description,
    releaseNotes,
    gitHash,
    license,
    sdkVersion,
    osVersion = DEFAULT_OS_VERSION,
  } = manifest
  const { packageRepo, upstreamRepo, marketingUrl, donationUrl } = manifest
  const { hardwareAcceleration, userspaceFilesystems, virtualNetworking, plugins } = manifest
  const display = (version: string): string => formatBareVersion(parseBareVersion(version))
  return {
    title,
    description: { short: description.short, long: description.long },
    releaseNotes,
    gitHash,
    license,
    packageRepo,
    upstreamRepo,
    marketingUrl,
    donationUrl,
    osVersion: display(osVersion),
    sdkVersion: sdkVersion && display(sdkVersion),
    hardwareAcceleration,
    userspaceFilesystems,
    virtualNetworking,
    plugins,
    satisfies: manifest.satisfies.map((version) => formatVersion(version)),
  }
}

/** A device's web interface parses versions more narrowly than the device, and one failure blanks the registry. */
function* unreadableVersions({ version, satisfies, osVersion }: ManifestV2): Generator<string> {
  const advice = 'mixes letters with digits or "-" in one part of a prerelease; write -rc.1 for -rc1'
  if (!isSdkReadable(version)) yield `version: ${version} ${advice}`
  if (osVersion && !isSdkReadable(parseBareVersion(osVersion))) yield `osVersion: ${osVersion} ${advice}`
  const other = satisfies.find((text) => !isSdkReadable(text))
  if (other) yield `satisfies: ${other} ${advice}`
}

function checkFields(manifest: ManifestV2): void {
  const { id, version, title, description, canMigrateFrom, osVersion, hardwareRequirements } = manifest
  parseWith(
    z.object({ id: idSchema, version: z.string().max(256), osVersion: z.string().max(256).optional() }),
    { id, version, osVersion },
    'manifest.json',
  )
  const held = { title, 'description.short': description.short, canMigrateFrom, hardwareRequirements }
  for (const [field, value] of Object.entries(held)) {
    const { length } = JSON.stringify(value)
    if (length > MAX_FIELD_LENGTH)
      throw new LimitError(
        `manifest.json: ${field}: is ${length} characters; the limit is ${MAX_FIELD_LENGTH}`,
      )
  }
}

/** Reads small files, of `maxBytes` in all. A file that is not in the package is `undefined`. */
function readerOf(s9pk: S9pkV2, maxBytes: number): (path: string) => Promise<Uint8Array | undefined> {
  let total = 0
  return async (path) => {
    const entry = s9pk.entries.get(path)
    if (entry?.type !== 'file') return undefined
    total += entry.size
    if (total > maxBytes)
      throw new LimitError(
        `${path}: brings what the registry shows of the package to ${total} bytes; the limit is ${maxBytes}`,
      )
    const chunks: Uint8Array[] = []
    for await (const chunk of chunksOf(s9pk.read(path))) chunks.push(chunk)
    return concatBytes(chunks)
  }
}

function dataUrlOf({ type }: IconV2, bytes: Uint8Array): string {
  return `data:${type};base64,${toBase64(bytes)}`
}
