import { type ByteSource, hash, readBytes, toHex } from '@registry/bytes'
import { DamageError } from '../errors.js'
import { checkStore } from '../store/check.js'
import type { CatalogRecord, Commit, Store } from '../store/contracts.js'
import { pagesSince } from '../store/feed.js'
import type { Author, SettingScope } from './changes.js'
import {
  contentOf,
  DELETED,
  type FileRef,
  keyOf,
  type Release,
  type ReleaseChange,
  type ReleaseId,
  releaseKey,
} from './records.js'
import { ReleaseIndex } from './release-index.js'
import { scopeOf, type Transaction, transact } from './transaction.js'

/** How long the view may go without looking for other processes' writes. */
const FRESH_MS = 500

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
  /** The settings of one kind, by name. */
  settings<Kind extends keyof Settings & string>(kind: Kind): ReadonlyMap<string, Settings[Kind]>
  /**
   * Runs `work` as one transaction, again if another writer got in between, so it must do nothing else.
   * When this resolves, the write is durable and in the view. A route writes through its context's `update`
   * instead, which authorises the changes and supplies the `author`.
   */
  update<T>(work: (transaction: Transaction<Meta, Settings>) => T | Promise<T>, author?: Author): Promise<T>
  /** A stored file, not yet read. Throws if the store has lost it or has it at another size. */
  open(file: FileRef): Promise<ByteSource>
  /** The bytes of a small stored file, checked against their digest. */
  read(file: FileRef): Promise<Uint8Array>
  /** The same for a JSON file. It is not validated again: that was done before it was stored. */
  readJson<T>(file: FileRef): Promise<T>
}

/**
 * Declares a protocol's repository. The function that it returns opens it in a store, and gives the same
 * object for the same store, so that every handler in a process sees a write at once.
 *
 * @typeParam Meta - What the protocol keeps with each release.
 * @typeParam Settings - The value of each kind of setting.
 */
export function defineRepository<Meta, Settings = unknown, Index = undefined>(
  definition: RepositoryDefinition<Meta, Index>,
): (store: Store) => Repository<Meta, Settings, Index> {
  const opened = new WeakMap<Store, Repository<Meta, Settings, Index>>()
  return (store) => {
    checkStore(store)
    const repository = opened.get(store) ?? new CatalogView<Meta, Settings, Index>(store, definition)
    opened.set(store, repository)
    return repository
  }
}

class CatalogView<Meta, Settings, Index> implements Repository<Meta, Settings, Index> {
  readonly name: string
  readonly store: Store
  head: Commit = { sequence: 0, time: 0 }
  readonly #index: (Index & ChangeListener<Meta>) | undefined
  readonly #releases: ReleaseIndex<Meta>
  readonly #settings = new Map<string, Map<string, unknown>>()
  readonly #definition: RepositoryDefinition<Meta, Index>
  #revision = 0
  /** The last revision that concerned every package. */
  #generalRevision = 0
  readonly #revisions = new Map<string, number>()
  #freshUntil = 0
  #loading: Promise<void> | undefined

  constructor(store: Store, definition: RepositoryDefinition<Meta, Index>) {
    this.name = definition.name
    this.store = store
    this.#definition = definition
    this.#index = definition.createIndex?.()
    this.#releases = new ReleaseIndex(definition.compare)
  }

  get index(): Index {
    return this.#index as Index
  }

  refresh(force = false): Promise<void> | undefined {
    if (!force && performance.now() < this.#freshUntil) return undefined
    // A load under way may have read the catalog before the write that the caller wants to see.
    if (force && this.#loading) return this.#loading.catch(() => {}).then(() => this.#load())
    return this.#load()
  }

  names(): readonly string[] {
    return this.#releases.names()
  }

  listed(name: string): readonly Release<Meta>[] {
    return this.#releases.package(name)?.listed ?? []
  }

  releases(name: string): readonly Release<Meta>[] {
    return this.#releases.package(name)?.releases ?? []
  }

  isDeleted(id: ReleaseId): boolean {
    return this.#settings.get(DELETED)?.has(releaseKey(id)) ?? false
  }

  revision(names?: readonly string[]): number {
    if (!names) return this.#revision
    let latest = this.#generalRevision
    for (const name of names) latest = Math.max(latest, this.#revisions.get(name) ?? 0)
    return latest
  }

  settings<Kind extends keyof Settings & string>(kind: Kind): Map<string, Settings[Kind]> {
    const settings = this.#settings.get(kind) ?? new Map()
    this.#settings.set(kind, settings)
    return settings
  }

  async update<T>(
    work: (transaction: Transaction<Meta, Settings>) => T | Promise<T>,
    author?: Author,
  ): Promise<T> {
    const result = await transact(this.store.catalog, this.#definition, work, author)
    await this.refresh(true)
    return result
  }

  async open(file: FileRef): Promise<ByteSource> {
    const source = await this.store.blobs.open(file.digest)
    if (source?.size !== file.size) throw lost(file, source ? 'damaged' : 'missing')
    return source
  }

  async read(file: FileRef): Promise<Uint8Array> {
    const bytes = await readBytes(await this.open(file))
    if (toHex(hash('sha256', bytes)) !== file.digest) throw lost(file, 'damaged')
    return bytes
  }

  async readJson<T>(file: FileRef): Promise<T> {
    return JSON.parse(new TextDecoder().decode(await this.read(file)))
  }

  #load(): Promise<void> {
    this.#loading ??= this.#catchUp().finally(() => {
      this.#loading = undefined
    })
    return this.#loading
  }

  async #catchUp(): Promise<void> {
    // Until the view is whole again, readers wait for this load; if it fails, they start another.
    this.#freshUntil = 0
    const started = performance.now()
    for await (const page of pagesSince(this.store.catalog, this.name, this.head.sequence)) {
      const { sequence, time } = (page.more && page.records.at(-1)) || page.head
      if (sequence !== this.head.sequence) this.#revision++
      for (const record of page.records) this.#apply(record)
      this.head = { sequence, time }
    }
    this.#freshUntil = started + FRESH_MS
  }

  #apply(record: CatalogRecord): void {
    const key = keyOf(record)
    if (key[0] === 'release') {
      const [, name, version, variant] = key
      const { sequence, time } = record
      const change = { name, version, variant, sequence, time, release: contentOf<Release<Meta>>(record) }
      this.#revisions.set(name, this.#revision)
      this.#releases.apply(change)
      this.#index?.apply(change)
    } else {
      const [, kind, name] = key
      const scope = scopeOf(this.#definition, kind)
      if (scope === 'registry') this.#generalRevision = this.#revision
      if (scope === 'package') this.#revisions.set(name, this.#revision)
      const settings: Map<string, unknown> = this.settings(kind as keyof Settings & string)
      if (record.value === null) settings.delete(name)
      else settings.set(name, contentOf(record))
    }
  }
}

function lost(file: FileRef, state: string): DamageError {
  return new DamageError(`The stored file ${file.digest} is ${state}`)
}
