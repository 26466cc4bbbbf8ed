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
  /** Whether its publisher asked that it not become the latest. */
  readonly isHeldBack?: boolean | undefined
}

/** The first release of a package settles its identity for good. */
export interface PackageRecord extends Identity {
  /** The latest pointer. The version may have been yanked or deleted since. */
  readonly latest: string
  readonly releaseCount: number
}

export interface Settings {
  /** By id. */
  package: PackageRecord
  /** The id of the first package to have a name, by that name in lower case. */
  holder: string
  /** By id, the version to which the pointer was last moved on purpose. */
  latest: string
}

export type PokRelease = Release<Meta>
export type PokRepository = Repository<Meta, Settings, SearchIndex>

export const openRepository = defineRepository<Meta, Settings, SearchIndex>({
  name: 'pok',
  compare: compareVersions,
  createIndex: () => new SearchIndex(),
  settings: { package: 'internal', holder: 'internal', latest: 'package' },
})

/** How a package that has a release is spelled. If its record is damaged, its id tells well enough. */
export function identityOf(repository: PokRepository, id: string): Identity {
  const [author = '', name = ''] = id.split('.')
  return repository.settings('package').get(id) ?? { id, author, name }
}

export function payloadOf(release: PokRelease): FileRef {
  return release.files.payload as FileRef
}

/** What a payload is saved as. */
export function fileNameOf(repository: PokRepository, { name: id, version, meta }: PokRelease): string {
  return meta.fileName ?? `${identityOf(repository, id).name}-${version}`
}
