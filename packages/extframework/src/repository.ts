import { defineRepository, type FileRef, type Release, type Repository } from '@registry/core'
import { compareVersions, type ReleaseType } from '@registry/erm'
import { SearchIndex } from './search.js'

/** What lists and searches need of a release: its type, and the beginnings of its texts. */
export interface Meta {
  readonly type: ReleaseType
  readonly title: string
  readonly description: string
  /** Joined by spaces. */
  readonly tags: string
}

/** Its name is `group:name`. Its files have the names that they had in the bundle. */
export type ExtframeworkRelease = Release<Meta>
export type ExtframeworkRepository = Repository<Meta, unknown, SearchIndex>

/** One more file of each release: the checksums of the others, by name. No name in a bundle has a slash. */
export const CHECKSUMS = '-/checksums'

export const openRepository = defineRepository<Meta, unknown, SearchIndex>({
  name: 'extframework',
  compare: compareVersions,
  createIndex: () => new SearchIndex(),
})

export function fileOf({ files }: ExtframeworkRelease, name: string): FileRef | undefined {
  return name !== CHECKSUMS && Object.hasOwn(files, name) ? files[name] : undefined
}

/** Reads a document that every release has, and that was checked when it was published. */
export function readDocument(
  repository: ExtframeworkRepository,
  release: ExtframeworkRelease,
  name: 'erm.json' | 'metadata.json' | typeof CHECKSUMS,
): Promise<unknown> {
  return repository.readJson(release.files[name] as FileRef)
}
