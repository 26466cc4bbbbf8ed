import type { Database, Query } from './database.js'

/**
 * Each takes the catalog from the format version of its index to the next. Released ones never change.
 * Records are indexed by the hash of their key, since an index entry holds under 3 kB.
 */
const MIGRATIONS = [
  `CREATE TABLE format (version integer NOT NULL);
   INSERT INTO format VALUES (0);
   CREATE TABLE repositories (name text PRIMARY KEY, sequence bigint NOT NULL, time bigint NOT NULL);
   CREATE TABLE records (
     repository text NOT NULL, key_hash bytea NOT NULL, key text NOT NULL, value text,
     sequence bigint NOT NULL, time bigint NOT NULL,
     PRIMARY KEY (repository, key_hash)
   );
   CREATE INDEX feed ON records (repository, sequence);`,
]

/** Brings a schema to the present format. One that is there already needs no right to create anything. */
export function migrate(database: Database, schema: string): Promise<void> {
  return database.transaction(async (query) => {
    // Replicas that start together take turns, also before there is a row to lock.
    await query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', `registry catalog ${schema}`)
    const [found] = await query<{ encoding: string; hasSchema: boolean; hasTables: boolean }>(
      `SELECT current_setting('server_encoding') AS encoding,
         EXISTS (SELECT FROM pg_namespace WHERE nspname = $1) AS "hasSchema",
         EXISTS (SELECT FROM pg_tables WHERE schemaname = $1 AND tablename = 'format') AS "hasTables"`,
      schema,
    )
    // SQL_ASCII stores whatever bytes it is given.
    if (found?.encoding !== 'UTF8' && found?.encoding !== 'SQL_ASCII') {
      throw new Error(`the database's encoding is ${found?.encoding}, and must be UTF8`)
    }
    const version = found.hasTables ? await lockCatalog(query, schema) : 0
    if (version === MIGRATIONS.length) return
    if (!found.hasSchema) await query(`CREATE SCHEMA "${schema}"`)
    await query(`SET LOCAL search_path = "${schema}"`)
    for (const migration of MIGRATIONS.slice(version)) await query(migration)
    await query('UPDATE format SET version = $1', MIGRATIONS.length)
  })
}

/**
 * Makes a transaction the catalog's only writer until it ends, and gives the format version. So a replica
 * that is still running stops writing as soon as a newer one has migrated.
 */
export async function lockCatalog(query: Query, schema: string): Promise<number> {
  const [format] = await query<{ version: number }>(`SELECT version FROM "${schema}".format FOR UPDATE`)
  if (!format) throw new Error(`the table ${schema}.format has lost its row`)
  if (format.version <= MIGRATIONS.length) return format.version
  throw new Error(
    `the catalog has store format ${format.version}, and this version reads up to ${MIGRATIONS.length}: upgrade @registry/store-postgres`,
  )
}
