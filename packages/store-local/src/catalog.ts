import type { Catalog, CatalogRecord, Commit } from '@registry/core'
import type { Connection } from './driver.js'
import { isDamaged } from './errors.js'
import { inTransaction, whenFree } from './transactions.js'

type Row = [key: string, value: string | null, sequence: number, time: number]

export function createCatalog(database: Connection): Catalog {
  /** Rows come as arrays, which are quicker than the driver's objects. */
  function query<T>(sql: string): (...parameters: (string | number)[]) => T[] {
    const statement = database.prepare(sql)
    statement.setReturnArrays(true)
    return (...parameters) => statement.all(...parameters) as T[]
  }

  const columns = 'SELECT key, value, sequence, time FROM records WHERE repository = ?'
  const selectRecord = query<Row>(`${columns} AND key = ?`)
  const selectRange = query<Row>(`${columns} AND sequence > ? AND sequence <= ? ORDER BY sequence`)
  const selectSequence = query<[number]>(
    'SELECT sequence FROM records WHERE repository = ? AND sequence > ? ORDER BY sequence LIMIT 1 OFFSET ?',
  )
  const selectHead = query<[number, number]>('SELECT sequence, time FROM repositories WHERE name = ?')
  const selectNames = query<[string]>('SELECT name FROM repositories')
  const putRecord = database.prepare('INSERT OR REPLACE INTO records VALUES (?, ?, ?, ?, ?)')
  const putHead = database.prepare('INSERT OR REPLACE INTO repositories VALUES (?, ?, ?)')

  function headOf(repository: string): Commit {
    const [sequence, time] = selectHead(repository)[0] ?? [0, 0]
    return { sequence, time }
  }

  function recordOf(repository: string, key: string): CatalogRecord | undefined {
    return selectRecord(repository, key).map(toRecord)[0]
  }

  function append(repository: string, head: Commit, records: readonly CatalogRecord[]): void {
    for (const { key, value, sequence, time } of records)
      putRecord.run(repository, key, value, sequence, time)
    putHead.run(repository, head.sequence, head.time)
  }

  /** Reads every page, and compares each index with its table. */
  function findFaults(): string[] {
    try {
      const lines = query<[string]>('PRAGMA integrity_check(20)')().flatMap(([text]) => text.split('\n'))
      return lines.filter((line) => line !== 'ok' && !line.startsWith('***'))
    } catch (error) {
      if (isDamaged(error)) return [(error as Error).message]
      throw error
    }
  }

  return {
    get: (repository, key) => inTransaction(database, 'DEFERRED', () => recordOf(repository, key)),

    write: (repository, { records, conditions }) =>
      inTransaction(database, 'IMMEDIATE', () => {
        if (
          conditions.some(
            ({ repository, key, sequence }) => (recordOf(repository, key)?.sequence ?? 0) !== sequence,
          )
        ) {
          return undefined
        }
        const head = headOf(repository)
        const commit = { sequence: head.sequence + 1, time: Math.max(head.time, Date.now()) }
        append(
          repository,
          commit,
          records.map((record) => ({ ...record, ...commit })),
        )
        return commit
      }),

    changes: (repository, since, limit) =>
      inTransaction(database, 'DEFERRED', () => {
        const head = headOf(repository)
        if (since >= head.sequence) return { records: [], head, more: false }
        const [last] = selectSequence(repository, since, limit - 1)[0] ?? [head.sequence]
        const more = selectSequence(repository, last, 0).length > 0
        return { records: selectRange(repository, since, last).map(toRecord), head, more }
      }),

    repositories: () => inTransaction(database, 'DEFERRED', () => selectNames().map(([name]) => name)),

    restore: (repository, { head, records }) =>
      inTransaction(database, 'IMMEDIATE', () => append(repository, head, records)),

    check: () => whenFree(findFaults),
  }
}

function toRecord([key, value, sequence, time]: Row): CatalogRecord {
  return { key, value, sequence, time }
}
