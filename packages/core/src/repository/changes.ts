import type { Origin, Release, ReleaseId } from './records.js'

/**
 * What was done. An `upload` stores a draft, and listing it is then a `publish`. An `update` alters a release
 * without hiding or showing it. After a `remove` the version is free again, and a `delete` is for good.
 */
export type ChangeType = 'upload' | 'publish' | 'update' | 'yank' | 'unyank' | 'remove' | 'delete' | 'setting'

/** One thing that was done to a registry. */
export interface Change {
  /** The protocol's name. */
  readonly protocol: string
  /** What was done. */
  readonly type: ChangeType
  /** The release, unless it is a setting. */
  readonly release?: ReleaseId | undefined
  /** The setting, unless it is a release. */
  readonly setting?: { readonly kind: string; readonly name: string } | undefined
  /** Who did it, if that is known. */
  readonly by: string | undefined
}

/**
 * Who may change a kind of setting:
 *
 * - `registry`: those who have `admin` for every package.
 * - `package`: the setting's name is a package's, and it is for those who may write to that package.
 * - `internal`: it is bookkeeping that goes with any write, and no `onChange` hears of it.
 */
export type SettingScope = 'registry' | 'package' | 'internal'

/** A change that a transaction is about to commit. */
export interface PendingChange extends Omit<Change, 'by'> {
  /** Who may change the setting, unless it is a release. */
  readonly scope?: SettingScope | undefined
}

/** On whose behalf a transaction is made. A `Writer` is one's usual form. */
export interface Author {
  /** Recorded with each new release. */
  readonly identity: string | undefined
  /** Recorded with each new release, if they are copied from elsewhere. */
  readonly origin: Origin | undefined
  /** Sees the changes before anything is stored, and throws to refuse them. */
  approve(changes: readonly PendingChange[]): Promise<void>
  /** Hears that they have been committed. */
  committed(changes: readonly PendingChange[]): void
}

export function typeOfChange(before: Release | undefined, after: Release | undefined): ChangeType {
  if (!after) return 'remove'
  if (before?.status === after.status) return 'update'
  if (before?.status === 'yanked') return 'unyank'
  if (after.status === 'listed') return 'publish'
  return before ? 'yank' : 'upload'
}
