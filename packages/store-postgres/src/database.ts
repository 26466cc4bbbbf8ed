import { RegistryError } from '@registry/core'
import pg from 'pg'
import type { Connections } from './connections.js'

export type Query = <Row>(sql: string, ...parameters: unknown[]) => Promise<Row[]>

export interface Database {
  /** One statement, and so one snapshot. */
  readonly query: Query
  /** Runs `work` in a durable transaction whose every statement sees all that was committed before it. */
  transaction<T>(work: (query: Query) => Promise<T>): Promise<T>
  close(): Promise<void>
}

export function createDatabase(connections: Connections, timeoutMs: number): Database {
  // The timeouts make the server free the locks of a replica that froze or lost its network.
  const begin = `
    BEGIN ISOLATION LEVEL READ COMMITTED;
    SET LOCAL statement_timeout = ${timeoutMs};
    SET LOCAL idle_in_transaction_session_timeout = ${Math.ceil(timeoutMs / 2)};
    SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off'`

  async function withConnection<T>(work: (query: Query) => Promise<T>): Promise<T> {
    const client = await connections.take().catch(fail)
    try {
      const result = await work(async (sql, ...values) => (await client.query(sql, values).catch(fail)).rows)
      client.release()
      return result
    } catch (error) {
      // Ending the connection rolls back, without waiting for a server that may be hung.
      client.release(true)
      throw error
    }
  }

  return {
    query: (sql, ...parameters) => withConnection((query) => query(sql, ...parameters)),
    transaction: (work) =>
      withConnection(async (query) => {
        await query(begin)
        const result = await work(query)
        await query('COMMIT')
        return result
      }),
    close: connections.close,
  }
}

/**
 * The SQLSTATEs of a server that cannot serve for now: the connection, a read-only standby or an ended
 * transaction, the login, a missing database, a rollback, resources, a lock, a shutdown or a timeout, I/O.
 */
const OUT_OF_SERVICE = /^(08|25|28|3D|40|53|55|57|58)/
const DISK_FULL = '53100'

function fail(cause: unknown): never {
  const state = cause instanceof pg.DatabaseError ? cause.code : undefined
  if (state === DISK_FULL) {
    throw new RegistryError('storage_full', "The registry's database has run out of disk space", { cause })
  }
  if (state && !OUT_OF_SERVICE.test(state)) throw cause
  throw new RegistryError('unavailable', "The registry's database is unavailable", { cause })
}
