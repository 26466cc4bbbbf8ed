import { fromBase64, toHex } from '@registry/bytes'
import {
  defineRepository,
  type FileRef,
  type Release,
  type Repository,
  type Transaction,
} from '@registry/core'
import { compareTotal, formatVersion, tryParseVersion, versionKey } from '@registry/exver'
import type { LocalizedText, S9pkCommitment } from '@registry/s9pk'
import type { Category, Hardware, PackageVersion } from './schemas.js'

/** What picks and lists need of a release, which is one variant of a version. */
export interface Meta {
  readonly title: string
  readonly summary: LocalizedText
  readonly iconType: string
  readonly osVersion: string
  readonly sourceVersion: string
  readonly hardware: Hardware
  readonly commitment: S9pkCommitment
  /** By key, both in hex. */
  readonly signatures: Readonly<Record<string, string>>
  /** The other URLs that serve the same file. */
  readonly mirrors: readonly string[]
}

/** Someone who may sign requests. */
export interface Signer {
  readonly name: string
  readonly contact: readonly Readonly<Record<string, string>>[]
  /** In hex. */
  readonly keys: readonly string[]
}

export interface Settings {
  /** The registry's `name`, `icon` and `description`. */
  info: LocalizedText
  /** By its id. */
  category: Category
  /** A package's categories, by its id. */
  categories: string[]
  /** By its id. */
  signer: Signer
  /** The id of the signer who has a key. Reading it keeps two signers from taking one key at once. */
  key: string
  /** By the signer's id. */
  admin: true
  /** The range of versions that each signer may publish, by the package's id. */
  authorized: Record<string, string>
  /** By the package's id and the version's value. Reading it keeps two variants that disagree from both getting in. */
  version: { spelling: string; variants: string[] }
}

/** The `details` file: what all the variants of a version say alike, as a listing has it. */
export type Details = Omit<PackageVersion, 'sourceVersion' | 's9pks'>

/** `notes` is what a short listing has of the version. A release may also have `instructions`. */
export type FileName = 's9pk' | 'details' | 'notes' | 'icon'
export type StartOsRelease = Release<Meta>
export type StartOsRepository = Repository<Meta, Settings>
export type StartOsTransaction = Transaction<Meta, Settings>

export const openRepository = /* @__PURE__ */ defineRepository<Meta, Settings>({
  name: 'startos',
  compare: compareTotal,
  settings: { version: 'internal', key: 'internal' },
})

export function fileOf(release: StartOsRelease, name: FileName): FileRef {
  return release.files[name] as FileRef
}

/** What names a file in URLs. A version cannot, as it may hold `#`. */
export function contentIdOf({ meta }: StartOsRelease): string {
  return toHex(fromBase64(meta.commitment.rootSighash))
}

/** Below the protocol's base. */
export function filePathOf(release: StartOsRelease, kind: 's9pk' | 'icon' = 's9pk'): string {
  return `/files/${release.name}/${contentIdOf(release)}.${kind}`
}

export function versionSettingOf(id: string, version: string): string {
  return `${id} ${versionKey(version)}`
}

/** `1.2:0` and `1.2.0:0` are one version, which keeps the spelling that it was first published with. */
export function storedVersion(repository: StartOsRepository, id: string, version: string): string {
  if (!tryParseVersion(version)) return version
  return repository.settings('version').get(versionSettingOf(id, version))?.spelling ?? formatVersion(version)
}

/** The releases of one version, whatever their status. */
export function variantsOf(repository: StartOsRepository, id: string, version: string): StartOsRelease[] {
  const stored = storedVersion(repository, id, version)
  return repository.releases(id).filter((release) => release.version === stored)
}

export function categoriesOf(repository: StartOsRepository, id: string): readonly string[] {
  return repository.settings('categories').get(id) ?? []
}
