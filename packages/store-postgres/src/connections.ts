import pg from 'pg'
import { BindingClient } from './channel-binding.js'
import type { Location, Server } from './location.js'

/** Pooled connections to whichever of a URL's servers can be used. */
export interface Connections {
  take(): Promise<pg.PoolClient>
  close(): Promise<void>
}

interface Options {
  readonly password: string | undefined
  readonly connections: number
  readonly timeoutMs: number
}

/** One server, with or without TLS. Its pool holds nothing until it is used. */
interface Route {
  readonly server: Server
  readonly pool: pg.Pool
}

/** Commit numbers and times are `bigint` columns, well within what a number holds. */
const types = new pg.TypeOverrides()
types.setTypeParser(pg.types.builtins.INT8, Number)

export function openConnections(location: Location, options: Options): Connections {
  const config = poolConfigOf(location, options)
  const routes = location.servers.flatMap((server) =>
    server.encryptions.map((ssl): Route => {
      const pool = new pg.Pool({ ...config, host: server.host, port: server.port, ssl })
      // The pool drops a connection that breaks, and a statement that was using it fails by itself.
      pool.on('error', () => {})
      pool.on('connect', (client) => client.on('error', () => {}))
      return { server, pool }
    }),
  )
  let lastGood = routes[0] as Route

  return {
    async take() {
      const failures: [Server, Error][] = []
      for (const route of new Set([lastGood, ...routes])) {
        if (failures.some(([server, error]) => server === route.server && !isAboutEncryption(error))) continue
        try {
          const client = await route.pool.connect()
          lastGood = route
          return client
        } catch (error) {
          failures.push([route.server, error as Error])
        }
      }
      throw summaryOf(failures)
    },
    close: async () => void (await Promise.all(routes.map(({ pool }) => pool.end()))),
  }
}

function poolConfigOf(location: Location, { password, connections, timeoutMs }: Options): pg.PoolConfig {
  return {
    connectionTimeoutMillis: timeoutMs,
    ...location.config,
    ...(location.needsChannelBinding && { Client: BindingClient }),
    types,
    max: connections,
    query_timeout: timeoutMs,
    allowExitOnIdle: true,
    // Given a function, the driver looks in no password file.
    password() {
      if (password) return password
      throw new Error('the server asks for a password, and PGPASSWORD is not set')
    },
    async onConnect(client) {
      if (client instanceof BindingClient) client.checkBinding()
      if (!location.needsWritable) return
      const { rows } = await client.query('SHOW transaction_read_only')
      if (rows[0].transaction_read_only === 'on') throw new Error('the server takes no writes')
    },
  }
}

const NO_TLS = 'The server does not support SSL connections'

/** Whether the server may be had the other way, with TLS or without. An outage must not end the use of TLS. */
function isAboutEncryption(error: Error): boolean {
  if (error instanceof pg.DatabaseError) return error.code?.startsWith('28') === true
  return error.message === NO_TLS || /^ERR_(SSL|TLS|OSSL)_|CERT|CRL|SIGNATURE/.test(codeOf(error))
}

const codeOf = (error: Error): string => (error as NodeJS.ErrnoException).code ?? ''

/** Says why each attempt failed, without the lack of TLS where it could be done without. */
function summaryOf(failures: [Server, Error][]): Error {
  const telling = failures.filter(
    ([server, { message }]) => message !== NO_TLS || server.encryptions.length === 1,
  )
  const lines = telling.map(([{ host, port }, error]) => `${host}:${port}: ${error.message || codeOf(error)}`)
  const errors = failures.map(([, error]) => error)
  return new AggregateError(errors, [...new Set(lines)].join('; '))
}
