/** Where a store's objects are. Keys that it would not have written are passed over, so a bucket may hold others. */
export interface Layout {
  readonly bucket: string
  /** What the keys of committed blobs start with. A digest follows. */
  readonly blobs: string
  /** What the keys of uploads under way start with. A UUID follows. */
  readonly staging: string
  /** The key of the mark. */
  readonly mark: string
  readonly partBytes: number
  /** The most that one request can copy. */
  readonly copyBytes: number
}

export const DIGEST = /^[0-9a-f]{64}$/
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/
const NOTE = '.upload'

export function createLayout(bucket: string, prefix: string, partBytes: number): Layout {
  const [blobs, staging, mark] = [`${prefix}blobs/`, `${prefix}staging/`, `${prefix}mark`]
  return { bucket, blobs, staging, mark, partBytes, copyBytes: 5 * 2 ** 30 }
}

export function isBlob({ blobs }: Layout, key: string): boolean {
  return key.startsWith(blobs) && DIGEST.test(key.slice(blobs.length))
}

export function isStaged({ staging }: Layout, key: string): boolean {
  return key.startsWith(staging) && UUID.test(key.slice(staging.length))
}

/** MinIO finds an unfinished upload only by its whole key. So while one lasts, an empty object notes that key. */
export function noteOf({ staging }: Layout, key: string): string {
  return staging + key.slice(key.lastIndexOf('/') + 1) + NOTE
}

/** The key that a note stands for, if it is a note. */
export function notedBy(layout: Layout, note: string): string | undefined {
  const name = note.slice(layout.staging.length, -NOTE.length)
  const key = DIGEST.test(name) ? layout.blobs + name : UUID.test(name) ? layout.staging + name : undefined
  return key && noteOf(layout, key) === note ? key : undefined
}
