import { defineRepository, type FileRef, type Release, type Repository } from '@registry/core'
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
  /** The key that signed a package's first upload, by its id. */
  signer: string
}

export type FileName = 's9pk' | 'manifest' | 'icon' | 'license' | 'instructions'
export type Start9Release = Release<Meta>
export type Start9Repository = Repository<Meta, Settings>

export const openRepository = defineRepository<Meta, Settings>({ name: 'start9', compare })

export function fileOf(release: Start9Release, name: FileName): FileRef {
  return release.files[name] as FileRef
}

export async function readText(
  repository: Start9Repository,
  release: Start9Release,
  name: FileName,
): Promise<string> {
  return new TextDecoder().decode(await repository.read(fileOf(release, name)))
}

/** The manifest as it was packed. Only its required fields are sure to be there. */
export type PackedManifest = Pick<Manifest, 'release-notes' | 'license' | 'upstream-repo'> & Partial<Manifest>

export function readManifest(repository: Start9Repository, release: Start9Release): Promise<PackedManifest> {
  return repository.readJson(fileOf(release, 'manifest'))
}

/** Only those that still exist, so that `/index` never names one that `/info` lacks. */
export function categoriesOf(repository: Start9Repository, id: string): string[] {
  const existing = repository.settings('category')
  return (
    repository
      .settings('categories')
      .get(id)
      ?.filter((name) => existing.has(name)) ?? []
  )
}
