import { SYSTEM } from '../repository/fence.js'
import { contentOf, type FileRef, filesOf, keyOf, type ReleaseId } from '../repository/records.js'
import type { Catalog, CatalogRecord, Commit } from '../store/contracts.js'
import { pagesSince } from '../store/feed.js'

/** What every long job on a store takes. */
export interface MaintenanceOptions {
  /** Stops the job, leaving everything in order. */
  signal?: AbortSignal | undefined
}

/** A release or a setting that needs a blob. */
export interface Holder {
  /** Its repository, which is the protocol's name. */
  readonly repository: string
  /** The release, unless it is a setting. */
  readonly release?: ReleaseId
  /** The setting's kind and name, unless it is a release. */
  readonly setting?: string
  /** Its name for the blob. */
  readonly file: string
}

interface HeldFile extends FileRef {
  readonly holders: Holder[]
}

/** A repository exactly as it was at one commit. */
export interface Snapshot {
  readonly head: Commit
  /** By key, oldest first. Removals are included. */
  readonly records: ReadonlyMap<string, CatalogRecord>
}

export interface Inventory {
  readonly repositories: ReadonlyMap<string, Snapshot>
  /** The blobs that the records refer to, by digest. */
  readonly files: ReadonlyMap<string, HeldFile>
}

/** Reads a whole catalog. */
export async function takeInventory(catalog: Catalog): Promise<Inventory> {
  const repositories = new Map<string, Snapshot>()
  const files = new Map<string, HeldFile>()
  for (const repository of (await catalog.repositories()).filter((name) => name !== SYSTEM).sort()) {
    const snapshot = await takeSnapshot(catalog, repository)
    repositories.set(repository, snapshot)
    for (const record of snapshot.records.values()) {
      for (const [file, { digest, size }] of Object.entries(filesOf(contentOf(record)) ?? {})) {
        const held = files.get(digest) ?? { digest, size, holders: [] }
        held.holders.push({ repository, ...identify(record), file })
        files.set(digest, held)
      }
    }
  }
  return { repositories, files }
}

/** A record that changes while the pages are read comes again, so the last page leaves every one current. */
async function takeSnapshot(catalog: Catalog, repository: string): Promise<Snapshot> {
  const records = new Map<string, CatalogRecord>()
  let head: Commit = { sequence: 0, time: 0 }
  for await (const page of pagesSince(catalog, repository, 0)) {
    for (const record of page.records) {
      records.delete(record.key)
      records.set(record.key, record)
    }
    head = page.head
  }
  return { head, records }
}

function identify(record: CatalogRecord): Pick<Holder, 'release' | 'setting'> {
  const key = keyOf(record)
  if (key[0] === 'setting') return { setting: `${key[1]} ${key[2]}` }
  const [, name, version, variant] = key
  return { release: { name, version, variant } }
}

export function totalSize(files: Iterable<FileRef>): number {
  return [...files].reduce((sum, { size }) => sum + size, 0)
}
