import { SYSTEM } from '../repository/fence.js'
import { type FileRef, filesOf, type RecordKey, type ReleaseId, tryRecord } from '../repository/records.js'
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
  /** A sentence for each record that cannot be read. Its blobs are not in `files`. */
  readonly unreadable: readonly string[]
}

/** Reads a whole catalog. */
export async function takeInventory(catalog: Catalog): Promise<Inventory> {
  const repositories = new Map<string, Snapshot>()
  const files = new Map<string, HeldFile>()
  const unreadable: string[] = []
  // The history sorts before the protocols, so it never tells of a write that their snapshots lack.
  for (const repository of (await catalog.repositories()).filter((name) => name !== SYSTEM).sort()) {
    const snapshot = await takeSnapshot(catalog, repository)
    repositories.set(repository, snapshot)
    for (const record of snapshot.records.values()) {
      const { key, content } = tryRecord(record) ?? {}
      if (!key) {
        unreadable.push(`The record ${record.key} of ${repository} cannot be read`)
        continue
      }
      for (const [file, { digest, size }] of Object.entries(filesOf(content) ?? {})) {
        const held = files.get(digest) ?? { digest, size, holders: [] }
        held.holders.push({ repository, ...identify(key), file })
        files.set(digest, held)
      }
    }
  }
  return { repositories, files, unreadable }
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

function identify(key: RecordKey): Pick<Holder, 'release' | 'setting'> {
  if (key[0] === 'setting') return { setting: `${key[1]} ${key[2]}` }
  const [, name, version, variant] = key
  return { release: { name, version, variant } }
}

export function totalSize(files: Iterable<FileRef>): number {
  return [...files].reduce((sum, { size }) => sum + size, 0)
}
