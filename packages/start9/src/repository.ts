import { decodeProse } from '@registry/bytes'
import {
  defineRepository,
  type FileRef,
  type Release,
  type Repository,
  type Transaction,
} from '@registry/core'
import { compare } from '@registry/emver'
import type { Manifest } from '@registry/s9pk'
import type { Category } from './schemas.js'

/** What picks and lists need of a release. Its version is stored in display form. */
export interface Meta {
  readonly title: string
  readonly description: Manifest['description']
  readonly osVersion: string
  readonly hardware: Manifest['hardware-requirements']
  /** The architectures for which it is offered; null is all. */
  readonly arches: readonly string[] | null
  readonly iconType: string
  readonly hash: string
  readonly publicKey: string
}

export interface Settings {
  /** By name, in lower case. */
  category: Category
  /** A package's categories, by its id. */
  categories: string[]
  /** Those of a package's categories that a mirror gave it, by its id. */
  copiedCategories: string[]
  /** The key that signed a package's first upload, by its id. */
  signer: string
}

export type FileName = 's9pk' | 'manifest' | 'icon' | 'license' | 'instructions'
export type Start9Release = Release<Meta>
export type Start9Repository = Repository<Meta, Settings>
export type Start9Transaction = Transaction<Meta, Settings>

export const openRepository = defineRepository<Meta, Settings>({
  name: 'start9',
  compare,
  settings: { category: 'registry', categories: 'package', copiedCategories: 'internal', signer: 'internal' },
})

export function fileOf(release: Start9Release, name: FileName): FileRef {
  return release.files[name] as FileRef
}

/** A licence or instructions, whatever they were saved as. */
export async function readText(
  repository: Start9Repository,
  release: Start9Release,
  name: FileName,
): Promise<string> {
  const bytes = await repository.read(fileOf(release, name))
  try {
    return decodeProse(bytes, name).text
  } catch {
    return new TextDecoder().decode(bytes)
  }
}

/** The manifest as it was packed. Only its required fields are sure to be there. */
export type PackedManifest = Pick<Manifest, 'release-notes' | 'license' | 'upstream-repo'> & Partial<Manifest>

export function readManifest(repository: Start9Repository, release: Start9Release): Promise<PackedManifest> {
  return repository.readJson(fileOf(release, 'manifest'))
}
