import type { Catalog, CatalogRecord, ChangePage, Commit } from '@registry/core'
import type { SqliteStorage } from './bindings.js'
import { atomically, migrate } from './database.js'

const RECORDS = 'SELECT key, value, sequence, time FROM registry_records WHERE repository = ?'
const SEQUENCES = 'SELECT sequence FROM registry_records WHERE repository = ?'

/** A statement may bind only 100 parameters, so each record and each condition has one of its own. */
export function createCatalog(storage: SqliteStorage): Catalog {
  migrate(storage)

  const run = <Row>(query: string, ...parameters: unknown[]): Row[] =>
    storage.sql.exec(query, ...parameters).toArray() as Row[]

  const headOf = (name: string): Commit =>
    run<Commit>('SELECT sequence, time FROM registry_heads WHERE name = ?', name)[0] ?? {
      sequence: 0,
      time: 0,
    }

  const sequenceWhere = (condition: string, ...parameters: unknown[]): number | undefined =>
    run<Commit>(`${SEQUENCES} AND ${condition}`, ...parameters)[0]?.sequence

  function save(name: string, { head, records }: Omit<ChangePage, 'more'>): void {
    run('INSERT OR REPLACE INTO registry_heads VALUES (?, ?, ?)', name, head.sequence, head.time)
    for (const { key, value, sequence, time } of records)
      run('INSERT OR REPLACE INTO registry_records VALUES (?, ?, ?, ?, ?)', name, key, value, sequence, time)
  }

  function pageOf(name: string, since: number, limit: number): ChangePage {
    const head = headOf(name)
    if (since >= head.sequence) return { head, records: [], more: false }
    const end = sequenceWhere('sequence > ? ORDER BY sequence LIMIT 1 OFFSET ?', name, since, limit - 1)
    const range = [since, end ?? head.sequence]
    return {
      head,
      records: run(`${RECORDS} AND sequence > ? AND sequence <= ? ORDER BY sequence`, name, ...range),
      more: end !== undefined && sequenceWhere('sequence > ? LIMIT 1', name, end) !== undefined,
    }
  }

  return {
    get: async (name, key) => run<CatalogRecord>(`${RECORDS} AND key = ?`, name, key)[0],

    write: (name, { records, conditions }) =>
      atomically(storage, () => {
        for (const { repository, key, sequence } of conditions)
          if ((sequenceWhere('key = ?', repository, key) ?? 0) !== sequence) return undefined
        const last = headOf(name)
        const head = { sequence: last.sequence + 1, time: Math.max(last.time, Date.now()) }
        save(name, { head, records: records.map(({ key, value }) => ({ key, value, ...head })) })
        return head
      }),

    // Nothing else in the object runs between these statements, so they see one state.
    changes: async (name, since, limit) => pageOf(name, since, limit),

    repositories: async () =>
      run<{ name: string }>('SELECT name FROM registry_heads').map(({ name }) => name),

    restore: (name, page) => atomically(storage, () => save(name, page)),

    // The fuller `integrity_check` is not allowed in a Durable Object.
    check: async () =>
      run<{ quick_check: string }>('PRAGMA quick_check')
        .map((row) => row.quick_check)
        .filter((line) => line !== 'ok'),
  }
}
