import type { ByteSource } from '@registry/bytes'

/**
 * Where a registry keeps everything. An implementation reports a full disk as a `RegistryError` with the
 * code `storage_full`, and a service that it cannot reach with `unavailable`.
 */
export interface Store {
  /** The files. */
  readonly blobs: BlobStore
  /** The records that say what the files are. */
  readonly catalog: Catalog
  /** Releases files and connections. */
  close(): Promise<void>
}

/** Immutable files, addressed by the lower-case hex of their SHA-256. */
export interface BlobStore {
  /** Takes in bytes without making them visible. If `chunks` fails, that error is thrown and nothing is kept. */
  stage(chunks: AsyncIterable<Uint8Array>): Promise<StagedBlob>
  /** The blob, if the store has it. Where a runtime sends a `Blob` better than a stream, it is one. */
  open(digest: string): Promise<StoredBlob | undefined>
  /** Every committed blob, in any order. */
  list(): AsyncIterable<BlobInfo>
  /** Removes a blob, if it is there. */
  delete(digest: string): Promise<void>
  /** Removes what crashed processes staged and last wrote to before a time, and counts it. */
  clearStaged(before: number): Promise<number>
  /**
   * The short text that {@link BlobStore.writeMark} last stored, if any. It says how far the catalog's history
   * had come. Without these two methods, a catalog that has gone back in time is not noticed.
   */
  readMark?(): Promise<string | undefined>
  /** Replaces the mark in one step, so that a reader gets the old text or the new. It is not a blob. */
  writeMark?(text: string): Promise<void>
  /**
   * A URL at which anyone can GET a blob for a short while, if downloads should bypass the server.
   *
   * @param headers - The `Content-Type`, and perhaps the `Content-Disposition`, that its answer must have.
   */
  signUrl?(digest: string, headers: Readonly<Record<string, string>>): Promise<string | undefined>
}

/** A blob's bytes. */
export interface StoredBlob extends ByteSource {
  /**
   * A text that changes whenever the blob is written to, such as its time of change or its ETag. With one, a
   * blob that has just been checked against its digest is not hashed again for every download.
   */
  readonly stamp?: string | undefined
}

/** Bytes that have been received, and can be examined before it is decided whether to keep them. */
export interface StagedBlob {
  /** Their SHA-256, in hex. */
  readonly digest: string
  /** Their number. */
  readonly size: number
  /** The bytes, readable until {@link StagedBlob.discard}. */
  readonly content: ByteSource
  /** Makes the blob durable and visible. Calling it again restores a blob that was deleted meanwhile. */
  commit(): Promise<void>
  /** Frees the staged copy. A committed blob stays. */
  discard(): Promise<void>
}

/** A blob in a listing. */
export interface BlobInfo {
  /** Its SHA-256, in hex. */
  readonly digest: string
  /** Its length in bytes. */
  readonly size: number
  /** When it was last written, in milliseconds since 1970. */
  readonly time: number
}

/** Text records under keys, in named repositories that each have a feed of their changes. */
export interface Catalog {
  /** The record under a key. After a removal it is still there, with a null value. */
  get(repository: string, key: string): Promise<CatalogRecord | undefined>
  /**
   * Applies all of a write durably, or none of it if a condition fails, which gives `undefined`. Commits
   * become visible in the order of their numbers.
   */
  write(repository: string, write: CatalogWrite): Promise<Commit | undefined>
  /**
   * The present state of the records changed after commit number `since`, oldest first. A page ends with
   * the commit that holds its `limit`-th record, and never splits a commit.
   */
  changes(repository: string, since: number, limit: number): Promise<ChangePage>
  /** The names of the repositories that have been written to. */
  repositories(): Promise<string[]>
  /** Copies in a page of another catalog's changes, keeping its numbers and times. */
  restore(repository: string, page: ChangePage): Promise<void>
  /** Examines the database's own structures, and describes each fault that it finds. */
  check?(): Promise<string[]>
}

/** A point in a repository's history. */
export interface Commit {
  /** 1 for the first write, and one more for each after it. 0 is before the first. */
  readonly sequence: number
  /** Milliseconds since 1970; never less than the commit before, whatever the clock does. */
  readonly time: number
}

/** A record, with the commit that last changed it. */
export interface CatalogRecord extends Commit {
  /** Unique in its repository. */
  readonly key: string
  /** Null once it has been removed. */
  readonly value: string | null
}

/** One transaction. */
export interface CatalogWrite {
  /** New values under distinct keys; null removes. With none, the write still takes a number and a time. */
  readonly records: readonly { key: string; value: string | null }[]
  /** Records, of any repository, that must still be at this `sequence`. 0 means never written. */
  readonly conditions: readonly { repository: string; key: string; sequence: number }[]
}

/** Part of a repository's feed. */
export interface ChangePage {
  /** Removals included. */
  readonly records: readonly CatalogRecord[]
  /** The repository's last commit when the page was read. */
  readonly head: Commit
  /** Whether records follow the last one here. If not, the page reaches `head`. */
  readonly more: boolean
}
