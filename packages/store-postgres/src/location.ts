import type { PoolConfig } from 'pg'
import { type Environment, readSettings, type Settings } from './settings.js'
import { type Encryption, encryptionsOf } from './tls.js'

export interface Server {
  /** A name, an address, or the folder of a Unix socket. */
  readonly host: string
  readonly port: number
  /** To be tried in order. */
  readonly encryptions: readonly Encryption[]
}

export interface Location {
  /** To be tried in order. */
  readonly servers: readonly Server[]
  /** What is the same for every server. */
  readonly config: PoolConfig
  readonly needsChannelBinding: boolean
  /** Whether a server that takes no writes is passed over. */
  readonly needsWritable: boolean
  /** Safe between double quotes in SQL. */
  readonly schema: string
  /** Names the database in messages. */
  readonly label: string
}

export function parseLocation(url: string, env: Environment): Location {
  const settings = readSettings(url, env)
  const { schema = 'registry', target_session_attrs: target = 'any' } = settings
  if (!/^[a-z_][a-z0-9_]{0,62}$/.test(schema)) {
    throw new Error("The PostgreSQL URL's schema must be up to 63 of a-z, 0-9 and _, with no digit first")
  }
  const servers = serversOf(settings, encryptionsOf(settings, env))
  return {
    servers,
    config: configOf(settings),
    needsChannelBinding: settings.channel_binding === 'require',
    needsWritable: servers.length > 1 || target !== 'any',
    schema,
    label: url.replace(/\?.*/s, ''),
  }
}

function serversOf({ host = '', port = '' }: Settings, encryptions: Encryption[]): Server[] {
  const hosts = host.split(',')
  const ports = port.split(',').map((text) => Number(text || 5432))
  if (!ports.every((port) => Number.isInteger(port) && port > 0 && port < 65_536)) {
    throw new Error("The PostgreSQL URL's port must be a number from 1 to 65535")
  }
  if (ports.length !== 1 && ports.length !== hosts.length) {
    throw new Error('The PostgreSQL URL needs one port, or one for each host')
  }
  return hosts.map((host, index) => ({
    host: host || 'localhost',
    port: ports[index] ?? (ports[0] as number),
    encryptions: host.startsWith('/') ? [false] : encryptions,
  }))
}

function configOf(settings: Settings): PoolConfig {
  const connectMs = 1000 * Number(settings.connect_timeout ?? 0)
  return {
    user: settings.user,
    database: settings.dbname,
    options: settings.options,
    application_name: settings.application_name,
    fallback_application_name: settings.fallback_application_name ?? 'registry',
    keepAlive: settings.keepalives !== '0',
    keepAliveInitialDelayMillis: 1000 * Number(settings.keepalives_idle ?? 0),
    enableChannelBinding: settings.channel_binding !== 'disable',
    sslnegotiation: settings.sslnegotiation === 'direct' ? 'direct' : 'postgres',
    ...(connectMs > 0 && { connectionTimeoutMillis: connectMs }),
  }
}
