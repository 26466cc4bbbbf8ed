import { setTimeout as sleep } from 'node:timers/promises'
import Database from 'libsql'
import { classify, codeOf, isBusy } from './errors.js'

export type Connection = Database.Database

/** Each takes the store from the format version of its index to the next. Released ones never change. */
const MIGRATIONS = [
  `CREATE TABLE repositories (
     name TEXT PRIMARY KEY, sequence INTEGER NOT NULL, time INTEGER NOT NULL
   ) STRICT;
   CREATE TABLE records (
     repository TEXT NOT NULL, key TEXT NOT NULL, value TEXT, sequence INTEGER NOT NULL, time INTEGER NOT NULL,
     PRIMARY KEY (repository, key)
   ) STRICT;
   CREATE INDEX feed ON records (repository, sequence);`,
]

const LOCK_WAIT_MS = 10_000

export async function openDatabase(path: string): Promise<Connection> {
  const database = new Database(path, { timeout: 0 })
  try {
    // FULL syncs the log at every commit, so what was acknowledged outlasts a power cut too.
    await whenFree(() => database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL'))
    if ((await whenFree(() => versionOf(database, path))) < MIGRATIONS.length) {
      await inTransaction(database, 'IMMEDIATE', () => {
        for (const migration of MIGRATIONS.slice(versionOf(database, path))) database.exec(migration)
        database.exec(`PRAGMA user_version = ${MIGRATIONS.length}`)
      })
    }
    return database
  } catch (error) {
    database.close()
    if (!/^SQLITE_(NOTADB|CORRUPT)/.test(codeOf(error))) throw error
    throw new Error(`${path} is damaged, or is not a catalog`, { cause: error })
  }
}

/** The driver closes the file only once its statements are collected, so SQLite's own last step is done here. */
export function closeDatabase(database: Connection): void {
  try {
    database.exec('PRAGMA wal_checkpoint(TRUNCATE)')
  } catch {
    // On a full disk the log stays, and is read at the next opening.
  }
  database.close()
}

function versionOf(database: Connection, path: string): number {
  const [version] = database.prepare('PRAGMA user_version').raw().get() as [number]
  if (version <= MIGRATIONS.length) return version
  throw new Error(
    `${path} has store format ${version}, and this version reads up to ${MIGRATIONS.length}: upgrade @registry/store-local`,
  )
}

/** Reads every page, and compares each index with its table. */
export function findFaults(database: Connection): Promise<string[]> {
  return whenFree(() => {
    try {
      const rows = database.prepare('PRAGMA integrity_check(20)').raw().all() as [string][]
      return rows.flatMap(([text]) => text.split('\n')).filter((line) => !/^(ok$|\*\*\*)/.test(line))
    } catch (error) {
      if (!/^SQLITE_(NOTADB|CORRUPT)/.test(codeOf(error))) throw error
      return [(error as Error).message]
    }
  })
}

/** Runs `work` on one snapshot (DEFERRED), or as the only writer (IMMEDIATE). */
export function inTransaction<T>(
  database: Connection,
  mode: 'DEFERRED' | 'IMMEDIATE',
  work: () => T,
): Promise<T> {
  return whenFree(() => {
    database.exec(`BEGIN ${mode}`)
    try {
      const result = work()
      database.exec('COMMIT')
      return result
    } finally {
      if (database.inTransaction) database.exec('ROLLBACK')
    }
  })
}

/** Waits for another process's lock between attempts. SQLite's own wait would block the event loop. */
async function whenFree<T>(attempt: () => T): Promise<T> {
  for (const deadline = performance.now() + LOCK_WAIT_MS; ; await sleep(1 + Math.random() * 4)) {
    try {
      return attempt()
    } catch (error) {
      if (!isBusy(error) || performance.now() > deadline) throw classify(error)
    }
  }
}
