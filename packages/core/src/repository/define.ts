import type { ByteSource } from '@registry/bytes'
import type { RegistryError } from '../errors.js'
import { isShortLived } from '../runtime.js'
import { checkStore } from '../store/check.js'
import type { Commit, Store } from '../store/contracts.js'
import { PAGE_RECORDS } from '../store/feed.js'
import type { Author } from './changes.js'
import { CheckedFiles } from './files.js'
import { DELETED, type FileRef, type Release, type ReleaseId, releaseKey } from './records.js'
import type { Repository, RepositoryDefinition } from './repository.js'
import { Revisions } from './revisions.js'
import { isSameCommit } from './trail.js'
import { type Transaction, transact } from './transaction.js'
import { View } from './view.js'

/** How long the view may go without looking for other processes' writes. */
const FRESH_MS = 500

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
    const repository = opened.get(store) ?? new StoredRepository<Meta, Settings, Index>(store, definition)
    opened.set(store, repository)
    return repository
  }
}

class StoredRepository<Meta, Settings, Index> implements Repository<Meta, Settings, Index> {
  readonly name: string
  readonly store: Store
  readonly #definition: RepositoryDefinition<Meta, Index>
  readonly #files: CheckedFiles
  readonly #revisions = new Revisions()
  /** What readers see. */
  #view: View<Meta, Index>
  /** What takes in the changes: the same view, or while another history is loaded, its successor. */
  #follower: View<Meta, Index>
  #freshUntil = 0
  #loading: Promise<void> | undefined

  constructor(store: Store, definition: RepositoryDefinition<Meta, Index>) {
    this.name = definition.name
    this.store = store
    this.#definition = definition
    this.#files = new CheckedFiles(store.blobs)
    this.#view = this.#follower = new View(definition, this.#revisions)
  }

  get head(): Commit {
    return this.#view.head
  }

  get index(): Index {
    return this.#view.index as Index
  }

  refresh(force = false): Promise<void> | undefined {
    if (!force && performance.now() < this.#freshUntil) return undefined
    // A load that another request began would never end if that request were abandoned.
    if (isShortLived()) return this.#catchUp()
    // A load under way may have read the catalog before the write that the caller wants to see.
    if (force && this.#loading) return this.#loading.catch(() => {}).then(() => this.#load())
    return this.#load()
  }

  names(): readonly string[] {
    return this.#view.releases.names()
  }

  listed(name: string): readonly Release<Meta>[] {
    return this.#view.releases.package(name)?.listed ?? []
  }

  releases(name: string): readonly Release<Meta>[] {
    return this.#view.releases.package(name)?.releases ?? []
  }

  isDeleted(id: ReleaseId): boolean {
    return this.#view.settings(DELETED).has(releaseKey(id))
  }

  revision(names?: readonly string[]): number {
    return names ? this.#revisions.of(names) : this.#revisions.current
  }

  changedSince(revision: number): readonly string[] | undefined {
    return this.#revisions.since(revision)
  }

  takeFaults(): RegistryError[] {
    return this.#view.faults.splice(0)
  }

  settings<Kind extends keyof Settings & string>(kind: Kind): ReadonlyMap<string, Settings[Kind]> {
    return this.#view.settings(kind) as Map<string, Settings[Kind]>
  }

  async update<T>(
    work: (transaction: Transaction<Meta, Settings>) => T | Promise<T>,
    author?: Author,
  ): Promise<T> {
    const result = await transact(this.store, this.#definition, work, author)
    await this.refresh(true)
    return result
  }

  open(file: FileRef): Promise<ByteSource> {
    return this.#files.open(file)
  }

  read(file: FileRef): Promise<Uint8Array> {
    return this.#files.read(file)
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
    while (await this.#step());
    if (this.#view !== this.#follower) {
      this.#view = this.#follower
      this.#revisions.advance()
      this.#revisions.touchAll()
    }
    this.#freshUntil = started + FRESH_MS
  }

  /** Takes in a page of changes, and says whether there may be more. Several steps can be under way at once. */
  async #step(): Promise<boolean> {
    const { catalog } = this.store
    const follower = this.#follower
    const { head } = follower
    const page = await catalog.changes(this.name, head.sequence, PAGE_RECORDS)
    if (isSameCommit(page.head, head)) return follower !== this.#follower
    const leadsOn =
      page.head.sequence > head.sequence && (await follower.trail.leadsOn(catalog, this.name, head))
    if (follower !== this.#follower || follower.head !== head) return true
    if (leadsOn) follower.apply(page)
    else this.#follower = new View(this.#definition, this.#revisions)
    return !leadsOn || page.more
  }
}
