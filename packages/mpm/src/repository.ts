import { defineRepository, type FileRef, type Repository, type Transaction } from '@registry/core'
import { ChangeLog, type Meta, type MpmRelease } from './change-log.js'
import { compareVersions } from './coordinates.js'
import type { Package } from './schemas.js'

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

export type MpmTransaction = Transaction<Meta, Settings>
export type MpmRepository = Repository<Meta, Settings, ChangeLog>

export const openRepository = defineRepository<Meta, Settings, ChangeLog>({
  name: 'mpm',
  compare: compareVersions,
  createIndex: () => new ChangeLog(),
  settings: { chunk: 'internal', spelling: 'internal' },
  freesDeletedVersions: true,
})

/** The name of a chunk among a release's files. */
export function chunkName(index: number): string {
  return `chunk-${index}`
}

export function readPackage(repository: MpmRepository, release: MpmRelease): Promise<Package> {
  return repository.readJson(release.files.record as FileRef)
}
