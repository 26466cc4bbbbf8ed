import { readUrl } from './url.js'

export type Environment = Readonly<Record<string, string | undefined>>

interface Rule {
  /** Gives the value if the URL does not. */
  readonly variable?: string
  /** The values that are honoured, if not all are. */
  readonly takes?: readonly string[] | RegExp
}

const WHOLE_NUMBER = /^\d{1,6}$/
const TLS_VERSIONS = ['TLSv1', 'TLSv1.1', 'TLSv1.2', 'TLSv1.3']

/** Any other parameter is refused. */
const RULES = {
  host: { variable: 'PGHOST' },
  port: { variable: 'PGPORT' },
  user: { variable: 'PGUSER' },
  dbname: { variable: 'PGDATABASE' },
  options: { variable: 'PGOPTIONS' },
  application_name: { variable: 'PGAPPNAME' },
  fallback_application_name: {},
  connect_timeout: { variable: 'PGCONNECT_TIMEOUT', takes: WHOLE_NUMBER },
  keepalives: { takes: ['0', '1'] },
  keepalives_idle: { takes: WHOLE_NUMBER },
  target_session_attrs: { variable: 'PGTARGETSESSIONATTRS', takes: ['any', 'read-write', 'primary'] },
  sslmode: {
    variable: 'PGSSLMODE',
    takes: ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full', 'no-verify'],
  },
  sslrootcert: { variable: 'PGSSLROOTCERT' },
  sslcrl: { variable: 'PGSSLCRL' },
  sslcert: { variable: 'PGSSLCERT' },
  sslkey: { variable: 'PGSSLKEY' },
  sslnegotiation: { variable: 'PGSSLNEGOTIATION', takes: ['postgres', 'direct'] },
  ssl_min_protocol_version: { variable: 'PGSSLMINPROTOCOLVERSION', takes: TLS_VERSIONS },
  ssl_max_protocol_version: { variable: 'PGSSLMAXPROTOCOLVERSION', takes: TLS_VERSIONS },
  channel_binding: { variable: 'PGCHANNELBINDING', takes: ['disable', 'prefer', 'require'] },

  // These values ask for what happens anyway.
  client_encoding: { takes: ['UTF8', 'utf8', 'UTF-8', 'utf-8', 'auto'] },
  gssencmode: { variable: 'PGGSSENCMODE', takes: ['disable', 'prefer'] },
  load_balance_hosts: { takes: ['disable'] },
  sslcompression: { takes: ['0'] },
  sslsni: { takes: ['1'] },
  uselibpqcompat: { takes: ['true'] },

  // Passing over these variables would lead to another server than psql's, or to fewer checks.
  hostaddr: { variable: 'PGHOSTADDR', takes: [] },
  service: { variable: 'PGSERVICE', takes: [] },
  require_auth: { variable: 'PGREQUIREAUTH', takes: [] },
  requirepeer: { variable: 'PGREQUIREPEER', takes: [] },
  sslcrldir: { variable: 'PGSSLCRLDIR', takes: [] },

  schema: {},
} satisfies Record<string, Rule>

/** libpq's connection parameters, and our `schema`. An empty one is left out. */
export type Settings = { readonly [Name in keyof typeof RULES]?: string }

export function readSettings(url: string, env: Environment): Settings {
  const given = readUrl(url)
  for (const name of given.keys()) {
    if (Object.hasOwn(RULES, name)) continue
    throw new Error(`The PostgreSQL URL's parameter ${JSON.stringify(name)} is not supported`)
  }
  const settings: Record<string, string> = {}
  for (const [name, { variable, takes }] of Object.entries<Rule>(RULES)) {
    const value = given.get(name) ?? (variable && env[variable])
    if (!value) continue
    const fault = takes && faultOf(value, takes)
    const source = given.has(name) ? `The PostgreSQL URL's parameter ${name}` : `The variable ${variable}`
    if (fault) throw new Error(`${source} ${fault}`)
    settings[name] = value
  }
  return settings
}

function faultOf(value: string, takes: readonly string[] | RegExp): string | undefined {
  if (takes instanceof RegExp) return takes.test(value) ? undefined : 'must be a whole number of seconds'
  if (takes.includes(value)) return undefined
  return takes.length > 0 ? `is supported only as ${takes.join(', ')}` : 'is not supported'
}
