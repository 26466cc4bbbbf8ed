import { checkArgument } from '@registry/bytes'
import type { Catalog } from '@registry/core'
import { createCatalog } from './catalog.js'
import { openConnections } from './connections.js'
import { createDatabase } from './database.js'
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
 * unless the URL has a `schema` parameter. The rest of the URL, and the `PG` variables of the environment, mean
 * what they mean to psql. Of several hosts, the one that takes writes is used.
 *
 * @example
 * ```ts
 * import { openPostgresCatalog } from '@registry/store-postgres'
 *
 * const catalog = await openPostgresCatalog('postgres://registry@db.example.com/packages?sslmode=verify-full')
 * await catalog.close()
 * ```
 * @throws If the URL holds a password or an unsupported parameter, the database cannot be used, or a newer version of this package
 * wrote the catalog.
 */
export async function openPostgresCatalog(
  url: string,
  options: PostgresOptions = {},
): Promise<PostgresCatalog> {
  checkArgument('url', url, 'string')
  checkArgument('options', options, 'object')
  const { password = process.env.PGPASSWORD, connections = 10, timeoutMs = 10_000 } = options
  checkArgument('password', password, 'string?')
  checkCount('connections', connections)
  checkCount('timeoutMs', timeoutMs)
  const location = parseLocation(url, process.env)
  const { schema, label } = location
  const database = createDatabase(openConnections(location, { password, connections, timeoutMs }), timeoutMs)
  try {
    await migrate(database, schema)
  } catch (error) {
    await database.close()
    const { message, code } = ((error as Error).cause ?? error) as NodeJS.ErrnoException
    throw new Error(`Cannot open the catalog at ${label}: ${message || code}`, { cause: error })
  }
  return { ...createCatalog(database, schema), close: database.close }
}

function checkCount(name: string, value: number): void {
  checkArgument(name, value, 'number')
  if (value >= 1 && value < 2 ** 31) return
  throw new RangeError(`${name} is ${value}, and must be at least 1 and below 2^31`)
}
