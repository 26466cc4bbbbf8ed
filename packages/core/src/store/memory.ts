import { createHasher, paced, toHex } from '@registry/bytes'
import type { BlobStore, Catalog, CatalogRecord, Commit, Store } from './contracts.js'

/** A store that lasts as long as the process, for tests and demonstrations. */
export function createMemoryStore(): Store {
  return { blobs: createMemoryBlobs(), catalog: createMemoryCatalog(), close: async () => {} }
}

function createMemoryBlobs(): BlobStore {
  const blobs = new Map<string, { content: Blob; time: number }>()
  let mark: string | undefined
  return {
    async stage(chunks) {
      const hasher = createHasher('sha256')
      const parts: Blob[] = []
      for await (const chunk of paced(chunks)) {
        hasher.update(chunk)
        parts.push(new Blob([chunk]))
      }
      const [digest, content] = [
        toHex(hasher.digest()),
        Object.assign(new Blob(parts), { stamp: 'constant' }),
      ]
      return {
        digest,
        size: content.size,
        content,
        async commit() {
          blobs.set(digest, { content, time: Date.now() })
        },
        discard: async () => {},
      }
    },
    open: async (digest) => blobs.get(digest)?.content,
    async *list() {
      for (const [digest, { content, time }] of blobs) yield { digest, size: content.size, time }
    },
    async delete(digest) {
      blobs.delete(digest)
    },
    clearStaged: async () => 0,
    readMark: async () => mark,
    async writeMark(text) {
      mark = text
    },
  }
}

interface History {
  head: Commit
  readonly records: Map<string, CatalogRecord>
  /** In order of commit. It may still hold earlier states of a record. */
  log: CatalogRecord[]
}

function createMemoryCatalog(): Catalog {
  const histories = new Map<string, History>()
  const historyOf = (name: string): History =>
    histories.get(name) ?? { head: { sequence: 0, time: 0 }, records: new Map(), log: [] }

  function append(repository: string, head: Commit, changed: readonly CatalogRecord[]): void {
    const history = { ...historyOf(repository), head }
    for (const record of changed) {
      history.records.set(record.key, record)
      history.log.push(record)
    }
    if (history.log.length > 2 * history.records.size) history.log = currentOf(history, 0)
    histories.set(repository, history)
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
      const history = historyOf(repository)
      const { head } = history
      const later = currentOf(history, since)
      const last = later[limit - 1]?.sequence ?? head.sequence
      const page = later.filter(({ sequence }) => sequence <= last)
      return { records: page, head, more: page.length < later.length }
    },
    repositories: async () => [...histories.keys()],
    restore: async (repository, { records, head }) => append(repository, head, records),
  }
}

/** The present state of the records changed after a commit, oldest first. */
function currentOf({ log, records }: History, since: number): CatalogRecord[] {
  const start = log.findLastIndex(({ sequence }) => sequence <= since) + 1
  return log.slice(start).filter((record) => records.get(record.key) === record)
}
