import { defineRepository, type FileRef, type Release, type Repository } from '@registry/core'
import type { Identity } from './names.js'
import { SearchIndex } from './search.js'
import { compareVersions } from './versions.js'

/** A release is stored under its package's id. */
export interface Meta {
  /** How many releases the package had before it. */
  readonly order: number
  /** What the payload's file was called. */
  readonly fileName?: string | undefined
}

/** The first release of a package settles its identity for good. */
export interface PackageRecord extends Identity {
  /** The latest pointer. The version may have been yanked since. */
  readonly latest: string
  readonly releaseCount: number
}

export interface Settings {
  /** By id. */
  package: PackageRecord
  /** The id of the first package to have a name, by that name in lower case. */
  holder: string
}

export type PokRelease = Release<Meta>
export type PokRepository = Repository<Meta, Settings, SearchIndex>

export const openRepository = defineRepository<Meta, Settings, SearchIndex>({
  name: 'pok',
  compare: compareVersions,
  createIndex: () => new SearchIndex(),
})

export function payloadOf(release: PokRelease): FileRef {
  return release.files.payload as FileRef
}
