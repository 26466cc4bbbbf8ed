import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { ConnectionOptions, SecureVersion } from 'node:tls'
import type { Environment, Settings } from './settings.js'

/** A way to connect: with TLS, or without. */
export type Encryption = ConnectionOptions | false

/** The files that libpq uses, if they exist, where a setting names no other. */
const USUAL_FILES = {
  sslrootcert: 'root.crt',
  sslcrl: 'root.crl',
  sslcert: 'postgresql.crt',
  sslkey: 'postgresql.key',
}

/** The ways to try a host over TCP, in order. */
export function encryptionsOf(settings: Settings, env: Environment): Encryption[] {
  const trustsSystem = settings.sslrootcert === 'system'
  const mode = settings.sslmode ?? (trustsSystem ? 'verify-full' : 'prefer')
  if (settings.sslnegotiation === 'direct' && ['disable', 'allow', 'prefer'].includes(mode)) {
    throw new Error("The PostgreSQL URL's sslnegotiation=direct needs an sslmode of require or above")
  }
  if (mode === 'disable') return [false]

  const read = (name: keyof typeof USUAL_FILES): string | undefined =>
    readPem(name, settings[name] ?? usualPath(USUAL_FILES[name], env))
  // `no-verify` is node-postgres's own mode.
  const ca = trustsSystem || mode === 'no-verify' ? undefined : read('sslrootcert')
  // Anyone can get a certificate from a public authority, so only its name tells the right server.
  if (!ca && mode !== 'verify-full' && (trustsSystem || mode === 'verify-ca')) {
    throw new Error(
      "The PostgreSQL URL needs sslmode=verify-full, or your own authority's file as sslrootcert",
    )
  }
  const cert = read('sslcert')
  const key = cert && read('sslkey')
  if (cert && !key) throw new Error("The PostgreSQL URL's sslcert needs an sslkey")

  const tls: ConnectionOptions = {
    ca,
    crl: ca && read('sslcrl'),
    cert,
    key,
    minVersion: settings.ssl_min_protocol_version as SecureVersion | undefined,
    maxVersion: settings.ssl_max_protocol_version as SecureVersion | undefined,
    rejectUnauthorized: mode === 'verify-full' || ca !== undefined,
    ...(mode !== 'verify-full' && { checkServerIdentity: () => undefined }),
  }
  if (mode === 'allow') return [false, tls]
  return mode === 'prefer' ? [tls, false] : [tls]
}

function usualPath(file: string, env: Environment): string | undefined {
  const [home, folder] =
    process.platform === 'win32' ? [env.APPDATA, 'postgresql'] : [env.HOME, '.postgresql']
  const path = home && join(home, folder, file)
  return path && existsSync(path) ? path : undefined
}

function readPem(name: string, path: string | undefined): string | undefined {
  if (!path) return undefined
  let text: string
  try {
    text = readFileSync(path, 'utf8')
  } catch (cause) {
    throw new Error(`The PostgreSQL URL's ${name} cannot be read: ${(cause as Error).message}`, { cause })
  }
  if (text.includes('-----BEGIN ')) return text.replace(/^\uFEFF/, '')
  throw new Error(`The PostgreSQL URL's ${name}, ${path}, must be in the PEM format, saved as UTF-8`)
}
