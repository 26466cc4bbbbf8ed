import { RegistryError } from '../errors.js'
import { mapInParallel } from '../parallel.js'
import { sleep } from '../sleep.js'
import type { Catalog, CatalogRecord, StagedBlob } from '../store/contracts.js'
import { passFence } from './fence.js'
import {
  contentOf,
  describeRelease,
  type FileRef,
  filesOf,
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
   * @throws {@link RegistryError} with the code `conflict` if the release exists with other files.
   */
  publish(release: NewRelease<Meta>): Promise<boolean>
  /** Stores a release over whatever is there. */
  replace(release: NewRelease<Meta> & { publishedAt: number }): void
  /** Removes a release. Its blobs stay until garbage is collected. */
  remove(id: ReleaseId): void
  /** Reads a setting. */
  setting<Kind extends keyof Settings & string>(kind: Kind, name: string): Promise<Settings[Kind] | undefined>
  /** Stores a setting, or with `undefined` removes it. */
  set<Kind extends keyof Settings & string>(kind: Kind, name: string, value: Settings[Kind] | undefined): void
}

const MAX_ATTEMPTS = 50

/** Runs `work` against the catalog until it commits without a conflict. */
export async function transact<Meta, Settings, T>(
  catalog: Catalog,
  repository: string,
  work: (transaction: Transaction<Meta, Settings>) => T | Promise<T>,
): Promise<T> {
  for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
    const draft = new Draft<Meta, Settings>(catalog, repository)
    const result = await work(draft)
    if (await draft.commit()) return result
    await sleep(Math.random() * 5 * attempt)
  }
  throw new RegistryError('unavailable', 'Too many writes to the same records at once; try again')
}

class Draft<Meta, Settings> implements Transaction<Meta, Settings> {
  readonly #catalog: Catalog
  readonly #repository: string
  readonly #reads = new Map<string, CatalogRecord | undefined>()
  readonly #writes = new Map<string, string | null>()
  readonly #blobs = new Map<string, StagedBlob>()

  constructor(catalog: Catalog, repository: string) {
    this.#catalog = catalog
    this.#repository = repository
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

  replace(release: NewRelease<Meta> & { publishedAt: number }): void {
    const { name, version, variant, status = 'listed', publishedAt, files, meta } = release
    this.#write(releaseKey(release), { name, version, variant, status, publishedAt, files, meta })
  }

  remove(id: ReleaseId): void {
    this.#write(releaseKey(id), undefined)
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
    const records = [...this.#writes]
      .filter(([key, value]) => !this.#reads.has(key) || (this.#reads.get(key)?.value ?? null) !== value)
      .map(([key, value]) => ({ key, value }))
    const repository = this.#repository
    const conditions = [...this.#reads].map(([key, record]) => ({
      repository,
      key,
      sequence: record?.sequence ?? 0,
    }))
    if (this.#blobs.size > 0) conditions.push(await passFence(this.#catalog, this.#blobs))
    await mapInParallel(this.#blobs.values(), (blob) => blob.commit())
    return records.length === 0 || Boolean(await this.#catalog.write(repository, { records, conditions }))
  }

  async #read<T>(key: string): Promise<T | undefined> {
    const written = this.#writes.get(key)
    if (written !== undefined) return written === null ? undefined : JSON.parse(written)
    if (!this.#reads.has(key)) this.#reads.set(key, await this.#catalog.get(this.#repository, key))
    return contentOf(this.#reads.get(key))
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
