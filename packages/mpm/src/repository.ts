import { defineRepository, type FileRef, type Release, type ReleaseId, type Repository } from '@registry/core'
import { ChangeLog, parseVariant } from './change-log.js'
import { compareVersions, type PackageKey, variantOf } from './coordinates.js'
import type { Package } from './schemas.js'

/** What listings need of a release besides its key. Its files are `record`, and the chunks. */
export interface Meta {
  /** The names of its interfaces, if it has any. */
  readonly provides?: readonly string[] | undefined
}

/** An entry of the hash store. */
export interface Chunk {
  readonly files: { readonly chunk: FileRef }
  /** How often packages name it. */
  readonly uses: number
  /** When it was uploaded or `uses` last changed, in milliseconds since 1970. */
  readonly touchedAt: number
}

export interface Settings {
  /** By digest. */
  chunk: Chunk
  /** An ID as it was first published, by its lower case. */
  spelling: string
}

export type MpmRelease = Release<Meta>
export type MpmRepository = Repository<Meta, Settings, ChangeLog>

export const openRepository = defineRepository<Meta, Settings, ChangeLog>({
  name: 'mpm',
  compare: compareVersions,
  createIndex: () => new ChangeLog(),
})

/** The name of a chunk among a release's files. */
export function chunkName(index: number): string {
  return `chunk-${index}`
}

export function releaseIdOf(key: PackageKey): ReleaseId {
  return { name: key.ID, version: key.Version, variant: variantOf(key) }
}

export function keyOf({ name, version, variant = '' }: ReleaseId): PackageKey {
  return { ID: name, Version: version, ...parseVariant(variant) }
}

export function readPackage(repository: MpmRepository, release: MpmRelease): Promise<Package> {
  return repository.readJson(release.files.record as FileRef)
}
