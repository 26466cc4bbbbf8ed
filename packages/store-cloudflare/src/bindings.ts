// Only what the store uses of Cloudflare's types, so that it compiles with any version of them, or with none.

/** The part of a Durable Object's `state.storage` that the store uses. */
export interface SqliteStorage {
  /** Its database. */
  readonly sql: { exec(query: string, ...parameters: unknown[]): { toArray(): unknown[] } }
  /** Runs `work` as one transaction, which is undone if it throws. */
  transactionSync<T>(work: () => T): T
}

/** The part of an R2 binding that the store uses. */
export interface Bucket {
  /** Describes an object. */
  head(key: string): Promise<BucketObject | null>
  /** Reads an object, or a range of it. */
  get(
    key: string,
    options?: { range: { offset: number; length: number } },
  ): Promise<{ readonly body: unknown; text(): Promise<string> } | null>
  /** Writes an object from text, bytes or the body of another. R2 checks the digest. */
  put(key: string, value: unknown, options?: { sha256: string }): Promise<unknown>
  /** Removes an object, if it is there. */
  delete(key: string): Promise<void>
  /** A page of the objects whose keys have a prefix. */
  list(options: {
    prefix: string
    cursor?: string
  }): Promise<{ objects: BucketObject[]; truncated: boolean; cursor?: string }>
  /** Begins an object that is written in parts. */
  createMultipartUpload(key: string): Promise<BucketUpload>
}

/** An object in a {@link Bucket}. */
export interface BucketObject {
  /** Its name. */
  readonly key: string
  /** Its length in bytes. */
  readonly size: number
  /** A text that is new each time that it is written. */
  readonly version: string
  /** When it was last written. */
  readonly uploaded: Date
}

/** An object that is being written in parts. */
export interface BucketUpload {
  /** Writes a part. They are numbered from 1. */
  uploadPart(number: number, bytes: Uint8Array): Promise<unknown>
  /** Makes the object of what `uploadPart` gave. */
  complete(parts: unknown[]): Promise<unknown>
  /** Frees the parts. */
  abort(): Promise<void>
}
