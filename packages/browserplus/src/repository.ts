import { defineRepository, type FileRef, type Origin, type Release, type Repository } from '@registry/core'
import type { Manifest } from './generated/manifest.js'
import { compareVersions } from './versions.js'

/** What lists need of a release. Its variant is its platform. */
export interface Meta {
  readonly type: Manifest['type']
  /** In English. */
  readonly title: string
  readonly documentation: string
  readonly apiVersion?: number | undefined
  readonly requires?:
    | { readonly Name: string; readonly Version: string; readonly Minversion: string }
    | undefined
}

export interface Settings {
  /** The newest BrowserPlus, by platform. */
  update: { version: string; files: { bundle: FileRef } }
  /** There is one, under {@link CURRENT}. It has an origin if a mirror brought it. */
  permissions: { signedAt: number; files: { bundle: FileRef }; origin?: Origin | undefined }
}

export const CURRENT = 'current'

export type FileName = 'metadata' | 'synopsis' | 'package'
export type BrowserPlusRelease = Release<Meta>
export type BrowserPlusRepository = Repository<Meta, Settings>

export const openRepository = defineRepository<Meta, Settings>({
  name: 'browserplus',
  compare: compareVersions,
  settings: { update: 'registry', permissions: 'registry' },
})

export function fileOf(release: BrowserPlusRelease, name: FileName): FileRef {
  return release.files[name] as FileRef
}

export function fileNameOf({ name, version, variant }: BrowserPlusRelease): string {
  return `${name}-${version}-${variant}.bpkg`
}
