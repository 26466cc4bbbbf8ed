import { concatBytes, hash, toHex, toSource } from '@registry/bytes'
import type { BlobStore, Catalog, CatalogRecord, Commit, Store } from './contracts.js'

/** A store that lasts as long as the process, for tests and demonstrations. */
export function createMemoryStore(): Store {
  return { blobs: createMemoryBlobs(), catalog: createMemoryCatalog(), close: async () => {} }
}

function createMemoryBlobs(): BlobStore {
  const blobs = new Map<string, { bytes: Uint8Array; time: number }>()
  return {
    async stage(chunks) {
      const parts: Uint8Array[] = []
      for await (const chunk of chunks) parts.push(new Uint8Array(chunk))
      const bytes = concatBytes(parts)
      const digest = toHex(hash('sha256', bytes))
      return {
        digest,
        size: bytes.length,
        content: toSource(bytes),
        async commit() {
          blobs.set(digest, { bytes, time: Date.now() })
        },
        discard: async () => {},
      }
    },
    async open(digest) {
      const blob = blobs.get(digest)
      return blob && new Blob([blob.bytes])
    },
    async *list() {
      for (const [digest, { bytes, time }] of blobs) yield { digest, size: bytes.length, time }
    },
    async delete(digest) {
      blobs.delete(digest)
    },
    clearStaged: async () => 0,
  }
}

interface History {
  head: Commit
  /** In order of commit, since a record that changes moves to the end. */
  readonly records: Map<string, CatalogRecord>
}

function createMemoryCatalog(): Catalog {
  const histories = new Map<string, History>()
  const historyOf = (name: string): History =>
    histories.get(name) ?? { head: { sequence: 0, time: 0 }, records: new Map() }

  function append(repository: string, head: Commit, changed: readonly CatalogRecord[]): void {
    const { records } = historyOf(repository)
    for (const record of changed) {
      records.delete(record.key)
      records.set(record.key, record)
    }
    histories.set(repository, { head, records })
  }

  return {
    get: async (repository, key) => historyOf(repository).records.get(key),
    async write(repository, { records, conditions }) {
      for (const { repository, key, sequence } of conditions) {
        if ((historyOf(repository).records.get(key)?.sequence ?? 0) !== sequence) return undefined
      }
      const { head } = historyOf(repository)
      const commit = { sequence: head.sequence + 1, time: Math.max(head.time, Date.now()) }
      append(
        repository,
        commit,
        records.map(({ key, value }) => ({ key, value, ...commit })),
      )
      return commit
    },
    async changes(repository, since, limit) {
      const { head, records } = historyOf(repository)
      const later =
        since < head.sequence ? [...records.values()].filter(({ sequence }) => sequence > since) : []
      const last = later[limit - 1]?.sequence ?? head.sequence
      const page = later.filter(({ sequence }) => sequence <= last)
      return { records: page, head, more: page.length < later.length }
    },
    repositories: async () => [...histories.keys()],
    restore: async (repository, { records, head }) => append(repository, head, records),
  }
}
