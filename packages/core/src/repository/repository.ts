import type { ByteSource } from '@registry/bytes'
import type { RegistryError } from '../errors.js'
import type { Commit, Store } from '../store/contracts.js'
import type { Author, SettingScope } from './changes.js'
import type { FileRef, Release, ReleaseChange, ReleaseId } from './records.js'
import type { Transaction } from './transaction.js'

/** An index of a protocol's own. */
export interface ChangeListener<Meta> {
  /** Takes the next change. */
  apply(change: ReleaseChange<Meta>): void
}

/** What sets one protocol's repository apart. */
export interface RepositoryDefinition<Meta, Index> {
  /** Its name in the catalog. Names that start with `-` are reserved. */
  readonly name: string
  /** Orders two stored versions, lowest first. */
  compare(a: string, b: string): number
  /** Makes a further index, such as one for search, which is then given every change in order. */
  createIndex?(): Index & ChangeListener<Meta>
  /** Who may change each kind of setting through a `Writer`. Default for each: `registry`. */
  readonly settings?: Readonly<Partial<Record<string, SettingScope>>> | undefined
  /** Whether a deleted version can be published again. Default: no. */
  readonly freesDeletedVersions?: boolean | undefined
}

/**
 * A protocol's releases and settings in one store. Reads come from a view in memory that follows the
 * catalog's changes; writes are transactions on the catalog.
 */
export interface Repository<Meta = unknown, Settings = unknown, Index = unknown> {
  /** Its name in the catalog. */
  readonly name: string
  /** The store that holds it. */
  readonly store: Store
  /** The last commit in the view. */
  readonly head: Commit
  /** What the definition's `createIndex` made. Do not keep it: a view that has to reload makes a new one. */
  readonly index: Index
  /**
   * Brings the view up to date if it is over half a second old, or whatever its age with `force`. Handlers
   * do this before every route. A view that is fresh gives no promise, which spares hot routes a tick.
   */
  refresh(force?: boolean): Promise<void> | undefined
  /** The packages that have a listed release, in code-unit order. */
  names(): readonly string[]
  /** A package's listed releases, lowest first. */
  listed(name: string): readonly Release<Meta>[]
  /** A package's releases of every status, lowest first. */
  releases(name: string): readonly Release<Meta>[]
  /** Whether a release has been deleted for good. */
  isDeleted(id: ReleaseId): boolean
  /**
   * A number that rises whenever the view changes. Given packages, it rises only with their releases and
   * settings, and with the settings of the whole registry.
   */
  revision(names?: readonly string[]): number
  /** The packages that have changed after a revision, or `undefined` if any may have. */
  changedSince(revision: number): readonly string[] | undefined
  /** Gives, once each, the errors for records that could not be read and were left out of the view. */
  takeFaults(): RegistryError[]
  /** The settings of one kind, by name. */
  settings<Kind extends keyof Settings & string>(kind: Kind): ReadonlyMap<string, Settings[Kind]>
  /**
   * Runs `work` as one transaction, again if another writer got in between, so it must do nothing else.
   * When this resolves, the write is durable and in the view. A route writes through its context's `update`
   * instead, which authorises the changes and supplies the `author`.
   */
  update<T>(work: (transaction: Transaction<Meta, Settings>) => T | Promise<T>, author?: Author): Promise<T>
  /**
   * A stored file, not yet read. Throws if it is lost or known to be damaged. If it turns out to be damaged
   * while it is read whole, the stream fails before its last bytes.
   */
  open(file: FileRef): Promise<ByteSource>
  /** The bytes of a small stored file, checked against their digest. */
  read(file: FileRef): Promise<Uint8Array>
  /** The same for a JSON file. It is not validated again: that was done before it was stored. */
  readJson<T>(file: FileRef): Promise<T>
}
