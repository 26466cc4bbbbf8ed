import type { Catalog, CatalogRecord, Commit } from '@registry/core'
import type { Database, Query } from './database.js'
import { lockCatalog } from './format.js'

/** A record of a page beside the repository's head. A page with no records is one row with a null key. */
type PageRow = (CatalogRecord | { key: null }) & { head: Commit; more: boolean }

/** A page may be a whole repository, and each statement must end within the timeout. */
const RESTORE_BATCH = 1000

const hashOf = (key: string): string => `sha256(convert_to(${key}, 'UTF8'))`

/** Lists go to the server as an array for each field, which `unnest` turns back into rows. */
const columnsOf = <T>(rows: readonly T[], ...fields: (keyof T)[]): unknown[][] =>
  fields.map((field) => rows.map((row) => row[field]))

export function createCatalog(database: Database, schema: string): Catalog {
  const [recordTable, headTable] = [`"${schema}".records`, `"${schema}".repositories`]

  const putRecords = (source: string): string => `
    INSERT INTO ${recordTable} SELECT $1, ${hashOf('key')}, key, value, sequence, time FROM ${source}
    ON CONFLICT (repository, key_hash)
    DO UPDATE SET value = excluded.value, sequence = excluded.sequence, time = excluded.time`

  const get = `
    SELECT key, value, sequence, time FROM ${recordTable} WHERE repository = $1 AND key_hash = ${hashOf('$2')}`

  // The time is the database's, so that replicas whose clocks differ still agree.
  const write = `
    WITH head AS (
      INSERT INTO ${headTable} AS previous
      SELECT $1, 1, floor(extract(epoch FROM clock_timestamp()) * 1000)
      WHERE NOT EXISTS (
        SELECT FROM unnest($2::text[], $3::text[], $4::bigint[]) AS expected (repository, key, sequence)
        WHERE expected.sequence <> coalesce((
          SELECT sequence FROM ${recordTable}
          WHERE repository = expected.repository AND key_hash = ${hashOf('expected.key')}
        ), 0)
      )
      ON CONFLICT (name)
      DO UPDATE SET sequence = previous.sequence + 1, time = greatest(previous.time, excluded.time)
      RETURNING sequence, time
    ), written AS (${putRecords('head, unnest($5::text[], $6::text[]) AS given (key, value)')})
    SELECT sequence, time FROM head`

  const restoreRecords = putRecords(
    'unnest($2::text[], $3::text[], $4::bigint[], $5::bigint[]) AS given (key, value, sequence, time)',
  )

  const restoreHead = `
    INSERT INTO ${headTable} VALUES ($1, $2, $3)
    ON CONFLICT (name) DO UPDATE SET sequence = excluded.sequence, time = excluded.time`

  const changes = `
    WITH bounds AS MATERIALIZED (
      SELECT json_build_object('sequence', sequence, 'time', time) AS head, coalesce((
        SELECT sequence FROM ${recordTable} WHERE repository = $1 AND sequence > $2
        ORDER BY sequence OFFSET $3 LIMIT 1
      ), sequence) AS last
      FROM ${headTable} WHERE name = $1
    )
    SELECT key, value, sequence, time, head,
      coalesce(last < (SELECT max(sequence) FROM ${recordTable} WHERE repository = $1), false) AS more
    FROM bounds LEFT JOIN ${recordTable}
      ON repository = $1 AND sequence > $2 AND sequence <= (SELECT last FROM bounds)
    ORDER BY sequence`

  // Pages are for the server to check, and its tool needs a superuser. These are the rules of our own tables.
  const check = `
    SELECT format('the record %s of %s %s', key, repository, CASE
      WHEN name IS NULL THEN 'belongs to no repository'
      WHEN record.sequence > head.sequence THEN 'is newer than the last commit of its repository'
      ELSE 'is filed under another key' END) AS fault
    FROM ${recordTable} record LEFT JOIN ${headTable} head ON name = repository
    WHERE name IS NULL OR record.sequence > head.sequence OR key_hash <> ${hashOf('key')}
    LIMIT 20`

  /**
   * Conditions span repositories and name records that do not exist yet, so no row of theirs can be locked.
   * One lock serialises every writer, and as it is held to the commit, numbers become visible in order.
   */
  function asOnlyWriter<T>(work: (query: Query) => Promise<T>): Promise<T> {
    return database.transaction(async (query) => {
      await lockCatalog(query, schema)
      return work(query)
    })
  }

  return {
    get: async (repository, key) => (await database.query<CatalogRecord>(get, repository, key))[0],

    async write(repository, { records, conditions }) {
      const expected = columnsOf(conditions, 'repository', 'key', 'sequence')
      const given = columnsOf(records, 'key', 'value')
      return (await asOnlyWriter((query) => query<Commit>(write, repository, ...expected, ...given)))[0]
    },

    async changes(repository, since, limit) {
      const rows = await database.query<PageRow>(changes, repository, since, limit - 1)
      const { head = { sequence: 0, time: 0 }, more = false } = rows[0] ?? {}
      const records = rows
        .filter((row) => row.key !== null)
        .map(({ key, value, sequence, time }) => ({ key, value, sequence, time }))
      return { records, head, more }
    },

    repositories: async () =>
      (await database.query<{ name: string }>(`SELECT name FROM ${headTable}`)).map(({ name }) => name),

    check: async () => (await database.query<{ fault: string }>(check)).map(({ fault }) => fault),

    restore: (repository, { head, records }) =>
      asOnlyWriter(async (query) => {
        for (let start = 0; start < records.length; start += RESTORE_BATCH) {
          const batch = records.slice(start, start + RESTORE_BATCH)
          await query(restoreRecords, repository, ...columnsOf(batch, 'key', 'value', 'sequence', 'time'))
        }
        await query(restoreHead, repository, head.sequence, head.time)
        // Until it has statistics, the planner would read the whole feed for each page.
        if (records.length > RESTORE_BATCH) await query(`ANALYZE ${recordTable}`)
      }),
  }
}
