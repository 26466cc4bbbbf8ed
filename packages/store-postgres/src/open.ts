import type { Catalog } from '@registry/core'
import { createCatalog } from './catalog.js'
import { connect } from './database.js'
import { migrate } from './format.js'
import { parseLocation } from './location.js'

/** How to reach the database, beyond what its URL says. */
export interface PostgresOptions {
  /** Default: the environment's `PGPASSWORD`. */
  password?: string | undefined
  /** The most connections to hold. Default: 10. */
  connections?: number | undefined
  /** How long to wait for a connection, or for an answer, before failing as `unavailable`. Default: 10,000. */
  timeoutMs?: number | undefined
}

/** A catalog that holds connections. */
export interface PostgresCatalog extends Catalog {
  /** Ends the connections, once the calls under way are done. */
  close(): Promise<void>
}

/**
 * Opens the catalog in a database, creating or migrating its tables. They are in the schema `registry`,
 * unless the URL has a `schema` parameter.
 *
 * @example
 * ```ts
 * import { openPostgresCatalog } from '@registry/store-postgres'
 *
 * const catalog = await openPostgresCatalog('postgres://registry@db.example.com/packages?sslmode=verify-full')
 * await catalog.close()
 * ```
 * @throws If the URL holds a password, the database cannot be used, or a newer version of this package
 * wrote the catalog.
 */
export async function openPostgresCatalog(
  url: string,
  options: PostgresOptions = {},
): Promise<PostgresCatalog> {
  const { password = process.env.PGPASSWORD, connections = 10, timeoutMs = 10_000 } = options
  const { config, schema, label } = parseLocation(url)
  // Given a function, the driver looks in no password file.
  function requirePassword(): string {
    if (password) return password
    throw new Error('the server asks for a password, and PGPASSWORD is not set')
  }
  const database = connect({ ...config, password: requirePassword, max: connections }, timeoutMs)
  try {
    await migrate(database, schema)
  } catch (error) {
    await database.close()
    const { message, code } = ((error as Error).cause ?? error) as NodeJS.ErrnoException
    throw new Error(`Cannot open the catalog at ${label}: ${message || code}`, { cause: error })
  }
  return { ...createCatalog(database, schema), close: database.close }
}
