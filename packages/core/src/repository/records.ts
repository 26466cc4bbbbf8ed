import type { CatalogRecord, Commit } from '../store/contracts.js'

/** A blob that a record keeps alive. */
export interface FileRef {
  /** Its SHA-256, in hex. */
  readonly digest: string
  /** Its length in bytes. */
  readonly size: number
}

/** What identifies a release in its repository. The protocol chooses one spelling for each part. */
export interface ReleaseId {
  /** The package. */
  readonly name: string
  /** The version. */
  readonly version: string
  /** Which build of the version, for protocols that have several, such as one for each platform. */
  readonly variant?: string | undefined
}

/**
 * A `listed` release is offered. A `yanked` one is left out of listings and picks, and still downloads by
 * its exact version. A `draft` has been uploaded and is not served at all.
 */
export type ReleaseStatus = 'listed' | 'yanked' | 'draft'

/** Where a mirrored release came from. */
export interface Origin {
  /** The base URL of the server, without credentials. */
  readonly url: string
  /** What that server's remote gave as the release's fingerprint. */
  readonly fingerprint?: string | undefined
  /** A later fingerprint, under which that server was found to have other bytes. */
  readonly refused?: string | undefined
  /** Whether the mirror yanked the release because that server stopped listing it. */
  readonly isWithdrawn?: boolean | undefined
}

/** A published version. Every one is held in memory, so anything large belongs in its files. */
export interface Release<Meta = unknown> extends ReleaseId {
  /** Who gets to see it. */
  readonly status: ReleaseStatus
  /** When it was first stored, in milliseconds since 1970. */
  readonly publishedAt: number
  /** Who stored it, if the authoriser said. It is for the operator, and no route serves it. */
  readonly publishedBy?: string | undefined
  /** Where it was copied from, if a mirror brought it. */
  readonly origin?: Origin | undefined
  /** Its files, under names that the protocol chooses. */
  readonly files: Readonly<Record<string, FileRef>>
  /** What the protocol needs to pick and list it, as JSON data. */
  readonly meta: Meta
}

/** A release that was stored, altered or removed, with the commit that did it. */
export interface ReleaseChange<Meta = unknown> extends ReleaseId, Commit {
  /** Its new state, unless it was removed. */
  readonly release: Release<Meta> | undefined
}

// The stored form: a key is a JSON array that starts with the record's kind, and a value is JSON whose
// top-level `files`, if it has any, are the blobs that it keeps alive.
export type RecordKey =
  ['release', name: string, version: string, variant?: string] | ['setting', kind: string, name: string]

export function releaseKey({ name, version, variant }: ReleaseId): string {
  return JSON.stringify(variant ? ['release', name, version, variant] : ['release', name, version])
}

export function settingKey(kind: string, name: string): string {
  return JSON.stringify(['setting', kind, name])
}

/** The kind of the settings that stand for deleted releases. Each has its release's key as its name. */
export const DELETED = '-deleted'

/** A record's key and content, unless it is damaged. A removal has no content. */
export function tryRecord(record: CatalogRecord): { key: RecordKey; content: unknown } | undefined {
  try {
    const key: RecordKey = JSON.parse(record.key)
    const content = record.value === null ? undefined : JSON.parse(record.value)
    const isWhole = key[0] === 'release' ? record.value === null || filesOf(content) : key[0] === 'setting'
    return isWhole ? { key, content } : undefined
  } catch {
    return undefined
  }
}

export function contentOf<T>(record: CatalogRecord | undefined): T | undefined {
  return record?.value ? JSON.parse(record.value) : undefined
}

export function filesOf(value: unknown): Readonly<Record<string, FileRef>> | undefined {
  return (value as { files?: Record<string, FileRef> } | null | undefined)?.files
}

export function describeRelease({ name, version, variant }: ReleaseId): string {
  return `${name} ${version}${variant ? ` (${variant})` : ''}`
}
