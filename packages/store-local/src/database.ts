import { stat } from 'node:fs/promises'
import { pathToFileURL } from 'node:url'
import type { Connection, Driver } from './driver.js'
import { isDamaged, unlessGone } from './errors.js'
import { inTransaction, whenFree } from './transactions.js'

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

/** FULL syncs the log at every commit, so what was acknowledged outlasts a power cut. macOS needs `fullfsync` too. */
const DURABLY = 'PRAGMA fullfsync = ON; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL'

export function openForWriting(Database: Driver, path: string): Promise<Connection> {
  return setUp(new Database(path), path, async (database) => {
    await whenFree(() => database.exec(DURABLY))
    if ((await whenFree(() => versionOf(database, path))) === MIGRATIONS.length) return
    await inTransaction(database, 'IMMEDIATE', () => {
      for (const migration of MIGRATIONS.slice(versionOf(database, path))) database.exec(migration)
      database.exec(`PRAGMA user_version = ${MIGRATIONS.length}`)
    })
  })
}

/** A catalog that is missing or has no tables yet reads as an empty one, as it would if it could be written. */
export async function openForReading(Database: Driver, path: string): Promise<Connection> {
  if (await sizeOf(path)) {
    const database = await openUnchanged(Database, path)
    if (versionOf(database, path) > 0) return database
    database.close()
  }
  const empty = await openForWriting(Database, ':memory:')
  empty.exec('PRAGMA query_only = ON')
  return empty
}

/**
 * Readers and writers meet in two files beside the database. If those are missing and cannot be made, nobody is
 * writing, and SQLite is told to do without locks. A log that a crash or a snapshot has left is still read.
 */
async function openUnchanged(Database: Driver, path: string): Promise<Connection> {
  const open = async (parameters: string, settings = ''): Promise<Connection> =>
    setUp(new Database(`${pathToFileURL(path)}?${parameters}`, { readOnly: true }), path, (database) =>
      whenFree(() => {
        database.exec(settings)
        versionOf(database, path)
      }),
    )
  try {
    return await open('mode=ro')
  } catch (error) {
    if (await sizeOf(`${path}-shm`)) throw error
    if (!(await sizeOf(`${path}-wal`))) return open('immutable=1')
    return open(
      `vfs=${process.platform === 'win32' ? 'win32' : 'unix'}-none`,
      'PRAGMA locking_mode = EXCLUSIVE',
    )
  }
}

async function setUp(
  database: Connection,
  path: string,
  work: (database: Connection) => Promise<void>,
): Promise<Connection> {
  try {
    await work(database)
    // SQLite reads the list of tables only when it first needs one.
    await whenFree(() => database.exec('SELECT 1 FROM sqlite_schema'))
    return database
  } catch (error) {
    database.close()
    if (!isDamaged((error as Error).cause)) throw error
    throw new Error(`${path} is damaged, or is not a catalog`, { cause: error })
  }
}

/** The driver closes the file only once its statements are collected, so SQLite's own last step is done here. */
export function closeDatabase(database: Connection): void {
  if (!database.isOpen) return
  try {
    database.exec('PRAGMA wal_checkpoint(TRUNCATE)')
  } catch {
    // On a full or read-only disk the log stays, and is read at the next opening.
  }
  database.close()
}

async function sizeOf(path: string): Promise<number> {
  return (await unlessGone(stat(path)))?.size ?? 0
}

function versionOf(database: Connection, path: string): number {
  const version: number = database.prepare('PRAGMA user_version').get().user_version
  if (version <= MIGRATIONS.length) return version
  throw new Error(
    `${path} has store format ${version}, and this version reads up to ${MIGRATIONS.length}: upgrade @registry/store-local`,
  )
}
