import { RegistryError } from '@registry/core'
import type { SqliteStorage } from './bindings.js'

/**
 * Each takes the catalog from the format of its index to the next. Released ones never change. The names have a
 * prefix, since the object may have tables of its own.
 */
const MIGRATIONS = [
  `CREATE TABLE registry_heads (name TEXT PRIMARY KEY, sequence INTEGER NOT NULL, time INTEGER NOT NULL);
   CREATE TABLE registry_records (
     repository TEXT NOT NULL, key TEXT NOT NULL, value TEXT, sequence INTEGER NOT NULL, time INTEGER NOT NULL,
     PRIMARY KEY (repository, key)
   );
   CREATE INDEX registry_feed ON registry_records (repository, sequence);`,
]

/** A Durable Object may not set `user_version`, so the format has a table. */
export function migrate(storage: SqliteStorage): void {
  const { sql } = storage
  storage.transactionSync(() => {
    sql.exec('CREATE TABLE IF NOT EXISTS registry_formats (format INTEGER PRIMARY KEY)')
    const format = sql.exec('SELECT format FROM registry_formats').toArray().length
    if (format > MIGRATIONS.length) {
      throw new Error(
        `The catalog has format ${format}, and this version reads up to ${MIGRATIONS.length}: upgrade @registry/store-cloudflare`,
      )
    }
    for (const migration of MIGRATIONS.slice(format)) {
      sql.exec(migration)
      sql.exec('INSERT INTO registry_formats DEFAULT VALUES')
    }
  })
}

/** The runtime holds back the object's answers until a transaction is durable, so nothing here waits for that. */
export async function atomically<T>(storage: SqliteStorage, work: () => T): Promise<T> {
  try {
    return storage.transactionSync(work)
  } catch (cause) {
    if (String(cause).includes('SQLITE_FULL'))
      throw new RegistryError('storage_full', "The Durable Object's database is full", { cause })
    if (String(cause).includes('SQLITE_TOOBIG'))
      throw new RegistryError('too_large', "A record is larger than a Durable Object's limit of 2 MB", {
        cause,
      })
    throw cause
  }
}
