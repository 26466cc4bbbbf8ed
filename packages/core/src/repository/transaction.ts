import { RegistryError } from '../errors.js'
import { mapInParallel } from '../parallel.js'
import { sleep } from '../sleep.js'
import type { CatalogRecord, StagedBlob, Store } from '../store/contracts.js'
import { type Author, type PendingChange, type SettingScope, typeOfChange } from './changes.js'
import { passFence } from './fence.js'
import { beginHistory, extendHistory } from './history.js'
import {
  contentOf,
  DELETED,
  describeRelease,
  type FileRef,
  filesOf,
  type Origin,
  type RecordKey,
  type Release,
  type ReleaseId,
  type ReleaseStatus,
  releaseKey,
  settingKey,
} from './records.js'

/** A release to publish. */
export interface NewRelease<Meta> extends ReleaseId {
  /** Staged blobs, or files of records that the same transaction has read. */
  readonly files: Readonly<Record<string, StagedBlob | FileRef>>
  /** What the protocol needs to pick and list it, as JSON data. */
  readonly meta: Meta
  /** Default: `listed`. */
  readonly status?: ReleaseStatus
}

/**
 * Reads and writes that take effect together, and only if nothing that was read has changed meanwhile.
 *
 * Besides releases, a repository holds settings: small JSON values by kind and name. A setting that is an
 * object with `files` keeps blobs alive as a release does.
 */
export interface Transaction<Meta, Settings> {
  /** Reads a release, whatever its status. */
  release(id: ReleaseId): Promise<Release<Meta> | undefined>
  /**
   * Adds a release and says whether it is new. The same files again change nothing, except that they
   * replace stored copies that were lost or damaged.
   *
   * @throws {@link RegistryError} with the code `conflict` if the release exists with other files, or
   * was deleted.
   */
  publish(release: NewRelease<Meta>): Promise<boolean>
  /** Stores a release over whatever is there. */
  replace(release: NewRelease<Meta> & { publishedAt: number; origin?: Origin | undefined }): void
  /** Removes a release, which frees its version. Its blobs stay until garbage is collected. */
  remove(id: ReleaseId): void
  /** Removes a release for good: its version stays taken, and no mirror fetches it again. */
  delete(id: ReleaseId): void
  /** Reads a setting. */
  setting<Kind extends keyof Settings & string>(kind: Kind, name: string): Promise<Settings[Kind] | undefined>
  /** Stores a setting, or with `undefined` removes it. */
  set<Kind extends keyof Settings & string>(kind: Kind, name: string, value: Settings[Kind] | undefined): void
}

/** What a transaction must know of its repository. */
export interface Rules {
  readonly name: string
  readonly settings?: Readonly<Partial<Record<string, SettingScope>>> | undefined
  readonly freesDeletedVersions?: boolean | undefined
}

export function scopeOf({ settings }: Rules, kind: string): SettingScope {
  return kind === DELETED ? 'internal' : (settings?.[kind] ?? 'registry')
}

const MAX_ATTEMPTS = 50

/** Runs `work` against the catalog until it commits without a conflict. */
export async function transact<Meta, Settings, T>(
  store: Store,
  rules: Rules,
  work: (transaction: Transaction<Meta, Settings>) => T | Promise<T>,
  author: Author | undefined,
): Promise<T> {
  for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
    const draft = new Draft<Meta, Settings>(store, rules, author)
    const result = await work(draft)
    if (await draft.commit()) return result
    await sleep(Math.random() * 5 * attempt)
  }
  throw new RegistryError('unavailable', 'Too many writes to the same records at once; try again')
}

class Draft<Meta, Settings> implements Transaction<Meta, Settings> {
  readonly #store: Store
  readonly #rules: Rules
  readonly #author: Author | undefined
  readonly #reads = new Map<string, CatalogRecord | undefined>()
  readonly #writes = new Map<string, string | null>()
  readonly #blobs = new Map<string, StagedBlob>()

  constructor(store: Store, rules: Rules, author: Author | undefined) {
    this.#store = store
    this.#rules = rules
    this.#author = author
  }

  release(id: ReleaseId): Promise<Release<Meta> | undefined> {
    return this.#read(releaseKey(id))
  }

  async publish(release: NewRelease<Meta>): Promise<boolean> {
    const existing = await this.release(release)
    if (!existing) this.replace({ ...release, publishedAt: Date.now() })
    else if (fingerprint(existing.files) !== fingerprint(release.files)) {
      const message = `${describeRelease(release)} is already published with other content; choose a new version`
      throw new RegistryError('conflict', message)
    } else this.#keep(release.files)
    return !existing
  }

  replace(release: NewRelease<Meta> & { publishedAt: number; origin?: Origin | undefined }): void {
    const { name, version, variant, status = 'listed', publishedAt, files, meta, origin } = release
    this.#write(releaseKey(release), { name, version, variant, status, publishedAt, files, meta, origin })
  }

  remove(id: ReleaseId): void {
    this.#write(releaseKey(id), undefined)
  }

  delete(id: ReleaseId): void {
    this.remove(id)
    this.#write(settingKey(DELETED, releaseKey(id)), true)
  }

  setting<Kind extends keyof Settings & string>(
    kind: Kind,
    name: string,
  ): Promise<Settings[Kind] | undefined> {
    return this.#read(settingKey(kind, name))
  }

  set<Kind extends keyof Settings & string>(
    kind: Kind,
    name: string,
    value: Settings[Kind] | undefined,
  ): void {
    this.#write(settingKey(kind, name), value)
  }

  /** Blobs first, so that a crash in between leaves at worst a blob that nothing refers to. */
  async commit(): Promise<boolean> {
    const changes = await this.#review()
    await this.#author?.approve(changes)
    const records = [...this.#writes].map(([key, value]) => ({ key, value: this.#signed(key, value) }))
    const repository = this.#rules.name
    const conditions = [...this.#reads].map(([key, record]) => ({
      repository,
      key,
      sequence: record?.sequence ?? 0,
    }))
    const hasBlobs = this.#blobs.size > 0
    if (hasBlobs) {
      await beginHistory(this.#store)
      conditions.push(await passFence(this.#store.catalog, this.#blobs))
    }
    await mapInParallel(this.#blobs.values(), (blob) => blob.commit())
    if (records.length > 0 && !(await this.#store.catalog.write(repository, { records, conditions })))
      return false
    if (hasBlobs && records.length > 0) await extendHistory(this.#store)
    this.#author?.committed(changes)
    return true
  }

  /** Drops the writes that would change nothing, and says what the others do. */
  async #review(): Promise<PendingChange[]> {
    const protocol = this.#rules.name
    const changes: PendingChange[] = []
    for (const [key, value] of this.#writes) {
      const parts: RecordKey = JSON.parse(key)
      // A setting can be overwritten blindly. What a release's write means depends on what was there.
      if (parts[0] === 'release') await this.#stored(key)
      if (this.#reads.has(key) && (this.#reads.get(key)?.value ?? null) === this.#signed(key, value)) {
        this.#writes.delete(key)
      } else if (parts[0] === 'release') {
        const release = { name: parts[1], version: parts[2], variant: parts[3] }
        changes.push({ protocol, type: await this.#typeOf(release), release })
      } else {
        const [, kind, name] = parts
        changes.push({
          protocol,
          type: 'setting',
          setting: { kind, name },
          scope: scopeOf(this.#rules, kind),
        })
      }
    }
    return changes
  }

  async #typeOf(id: ReleaseId): Promise<PendingChange['type']> {
    const key = releaseKey(id)
    const [before, after] = [contentOf<Release>(await this.#stored(key)), await this.release(id)]
    const mark = settingKey(DELETED, key)
    if (!after && this.#writes.has(mark)) return 'delete'
    if (!before && !this.#rules.freesDeletedVersions && (await this.#read(mark))) {
      const message = `${describeRelease(id)} was deleted, and its version cannot be used again; choose a new one`
      throw new RegistryError('conflict', message)
    }
    return typeOfChange(before, after)
  }

  /** A release's record with who published it and from where. Only other files change those. */
  #signed(key: string, value: string | null): string | null {
    if (value === null || !key.startsWith('["release"')) return value
    const { origin, ...release }: Release = JSON.parse(value)
    const before = contentOf<Release>(this.#reads.get(key))
    const isKept = before && fingerprint(before.files) === fingerprint(release.files)
    return JSON.stringify({
      ...release,
      publishedBy: isKept ? before.publishedBy : this.#author?.identity,
      origin: isKept ? (origin ?? before.origin) : this.#author?.origin,
    })
  }

  async #read<T>(key: string): Promise<T | undefined> {
    const written = this.#writes.get(key)
    if (written !== undefined) return written === null ? undefined : JSON.parse(written)
    return contentOf(await this.#stored(key))
  }

  async #stored(key: string): Promise<CatalogRecord | undefined> {
    if (!this.#reads.has(key)) this.#reads.set(key, await this.#store.catalog.get(this.#rules.name, key))
    return this.#reads.get(key)
  }

  #write(key: string, value: unknown): void {
    const files = filesOf(value)
    if (files) this.#keep(files)
    const references = Object.entries(files ?? {}).map(([name, { digest, size }]) => [name, { digest, size }])
    const stored = files ? { ...(value as object), files: Object.fromEntries(references) } : value
    this.#writes.set(key, stored === undefined ? null : JSON.stringify(stored))
  }

  #keep(files: Readonly<Record<string, StagedBlob | FileRef>>): void {
    for (const file of Object.values(files)) if ('commit' in file) this.#blobs.set(file.digest, file)
  }
}

function fingerprint(files: Readonly<Record<string, FileRef>>): string {
  return JSON.stringify(
    Object.entries(files)
      .map(([name, { digest }]) => `${digest} ${name}`)
      .sort(),
  )
}
