import type { ClientConfig } from 'pg'
import { parseIntoClientConfig } from 'pg-connection-string'

export interface Location {
  readonly config: ClientConfig
  /** Safe between double quotes in SQL. */
  readonly schema: string
  /** Names the database in messages. */
  readonly label: string
}

/** Wider than a URL parser's idea of it, which takes a password with a `/` or `#` for a port and a path. */
const PASSWORD = /^[^/]*\/\/[^/:]*:.*@|[?&](ssl)?password=/is

/** No message here repeats the URL, since one that is wrong may hold a secret anywhere. */
export function parseLocation(url: string): Location {
  const { schema = 'registry', ...config } = parse(url)
  if (PASSWORD.test(url) || config.password) {
    throw new Error('The PostgreSQL URL must not hold a password; set PGPASSWORD instead')
  }
  if (!/^[a-z_][a-z0-9_]{0,62}$/.test(schema)) {
    throw new Error("The PostgreSQL URL's schema must be up to 63 of a-z, 0-9 and _, with no digit first")
  }
  return { config, schema, label: url.replace(/[?#].*/s, '') }
}

function parse(url: string): ClientConfig & { schema?: string } {
  try {
    if (/^postgres(ql)?:\/\//.test(url)) return parseIntoClientConfig(url)
  } catch (error) {
    // A certificate file that the URL names could not be read.
    if ((error as NodeJS.ErrnoException).path) throw error
  }
  throw new Error('A PostgreSQL URL has the form postgres://user@host:port/database, with no password')
}
