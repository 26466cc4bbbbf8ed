// Each URL is given to psql and to us, against a real server with a certificate from a private authority.
import { execFileSync } from 'node:child_process'
import { chownSync, copyFileSync, mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'
import { hasServices, ownPostgres, psql, relayTo } from '../../../tests/support/services.js'
import { openConnections } from '../src/connections.js'
import { createDatabase } from '../src/database.js'
import { parseLocation } from '../src/location.js'

const HOW = "SELECT coalesce(version, 'plain') AS how FROM pg_stat_ssl WHERE pid = pg_backend_pid()"
const [TLS, PLAIN] = ['TLSv1.3', 'plain']

/** How each role may log in, as `pg_hba.conf` says it. */
const LOGINS = {
  registry: ['host', 'scram-sha-256'],
  tls_only: ['hostssl', 'scram-sha-256'],
  plain_only: ['hostnossl', 'scram-sha-256'],
  cleartext: ['host', 'password'],
  trusted: ['host', 'trust'],
  certified: ['hostssl', 'cert'],
}

/** Two authorities. `ours` signs the server's and a client's certificate, and has a list that revokes the server's. */
function makeCertificates(cwd) {
  const openssl = (args) => execFileSync('openssl', args.split(' '), { cwd, stdio: 'pipe' })
  const make = (file, name, more = '') =>
    openssl(
      `req -x509 -newkey ec -pkeyopt group:P-256 -nodes -keyout ${file}.key -out ${file}.crt -subj /CN=${name}${more}`,
    )
  const signed = ' -CA ours.crt -CAkey ours.key -addext basicConstraints=CA:FALSE'
  make('ours', 'ours')
  make('other', 'other')
  make('server', 'localhost', `${signed} -addext subjectAltName=DNS:localhost`)
  make('client', 'certified', signed)
  writeFileSync(join(cwd, 'issued'), '')
  writeFileSync(join(cwd, 'ca.cnf'), '[ca]\ndefault_ca=it\n[it]\ndatabase=issued\ndefault_md=sha256\n')
  for (const action of ['-revoke server.crt', '-gencrl -crldays 1 -out ours.crl']) {
    openssl(`ca -config ca.cnf -cert ours.crt -keyfile ours.key ${action}`)
  }
}

describe.skipIf(!hasServices)('a URL means what it means to psql', () => {
  const cleanups = []
  let folder: string
  let postgres: Awaited<ReturnType<typeof ownPostgres>>

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'registry-tls-'))
    cleanups.push(() => rmSync(folder, { recursive: true }))
    postgres = await ownPostgres(folder, (stop) => cleanups.unshift(stop))
    makeCertificates(folder)
    mkdirSync(join(folder, 'home/.postgresql'), { recursive: true })
    copyFileSync(join(folder, 'other.crt'), join(folder, 'home/.postgresql/root.crt'))
    const { uid, gid } = statSync(postgres.data)
    chownSync(join(folder, 'server.key'), uid, gid)
    const roles = Object.keys(LOGINS).slice(1)
    await administer(
      ...roles.map((role) => `CREATE ROLE ${role} LOGIN PASSWORD '${postgres.env.PGPASSWORD}'`),
    )
    const rules = Object.entries(LOGINS).map(
      ([role, [kind, method]]) => `${kind} all ${role} all ${method}\n`,
    )
    writeFileSync(join(postgres.data, 'pg_hba.conf'), rules.join(''))
    const files = { ssl_cert_file: 'server.crt', ssl_key_file: 'server.key', ssl_ca_file: 'ours.crt' }
    await administer(
      ...Object.entries(files).map(([name, file]) => `ALTER SYSTEM SET ${name} = '${folder}/${file}'`),
    )
  }, 60_000)

  afterAll(async () => {
    for (const cleanUp of cleanups) await cleanUp()
  })

  const administer = (...statements) => psql(postgres.url, postgres.env, ...statements)

  async function setTls(value) {
    await administer(`ALTER SYSTEM SET ssl = ${value}`, 'SELECT pg_reload_conf()')
    await vi.waitFor(async () => expect(await administer('SHOW ssl')).toBe(value), 10_000)
  }

  /** How we connect, or why we do not. */
  async function ours(url, env, timeoutMs = 10_000) {
    const options = { password: postgres.env.PGPASSWORD, connections: 1, timeoutMs }
    const database = createDatabase(openConnections(parseLocation(url, env), options), timeoutMs)
    return (await database.query(HOW).finally(database.close))[0].how
  }

  /** `expected` is how both connect, or a pattern for our reason when both refuse. */
  async function expectBoth(pattern, expected, variables = {}) {
    const fill = (text) => text.replaceAll('PORT', new URL(postgres.url).port).replaceAll('DIR', folder)
    const url = `postgres://${fill(pattern)}`
    const given = Object.entries(variables).map(([name, value]) => [name, fill(value)])
    const env = { ...postgres.env, HOME: folder, ...Object.fromEntries(given) }
    const outcomes = await Promise.all([
      psql(url, env, HOW).catch(() => 'refused'),
      ours(url, env).catch((error) => (error.cause ?? error).message),
    ])
    expect(outcomes).toEqual(
      expected instanceof RegExp ? ['refused', expect.stringMatching(expected)] : [expected, expected],
    )
  }

  const at = (role, query, host = '127.0.0.1') => `${role}@${host}:PORT/postgres?${query}`

  describe('on a server without TLS', () => {
    beforeAll(() => setTls('off'))
    it.each([
      ['', PLAIN],
      ['sslmode=require', /does not support SSL/],
      ['channel_binding=require', /channel_binding=require needs TLS/],
    ])('?%s', (query, expected) => expectBoth(at('registry', query), expected))
  })

  describe('on a server with TLS', () => {
    beforeAll(() => setTls('on'))

    it.each([
      ['registry', '', TLS],
      ['registry', 'sslmode=disable', PLAIN],
      ['registry', 'sslmode=allow', PLAIN],
      ['tls_only', 'sslmode=allow', TLS],
      ['plain_only', 'sslmode=prefer', PLAIN],
      ['plain_only', 'sslmode=require', /no pg_hba.conf entry/],
      ['plain_only', 'ssl=true', /no pg_hba.conf entry/],
      ['registry', 'sslmode=prefer&sslrootcert=DIR/other.crt', PLAIN],
      ['registry', 'sslmode=require', TLS],
      ['registry', 'sslmode=require&sslrootcert=DIR/ours.crt', TLS],
      ['registry', 'sslmode=require&sslrootcert=DIR/other.crt', /certificate/],
      ['registry', 'sslmode=verify-ca', /sslrootcert/],
      ['registry', 'sslmode=verify-ca&sslrootcert=DIR/ours.crt', TLS],
      ['registry', 'sslmode=verify-ca&sslrootcert=DIR/ours.crt&sslcrl=DIR/ours.crl', /revoked/],
      ['registry', 'sslmode=verify-full&sslrootcert=DIR/ours.crt', /does not match/],
      ['registry', 'sslmode=verify-full&sslrootcert=DIR/ours.crt&host=localhost', TLS],
      ['registry', 'sslmode=verify-full&host=localhost', /certificate/],
      ['registry', 'ssl_max_protocol_version=TLSv1.2', 'TLSv1.2'],
      ['certified', 'sslcert=DIR/client.crt&sslkey=DIR/client.key', TLS],
      ['certified', 'sslmode=require', /client certificate/],
      ['registry', 'sslmode=require&channel_binding=require', TLS],
      ['registry', 'sslmode=disable&channel_binding=require', /channel_binding/],
      ['cleartext', 'channel_binding=prefer', TLS],
      ['cleartext', 'channel_binding=require', /channel_binding/],
      ['trusted', 'channel_binding=require', /channel_binding/],
      ['registry', 'target_session_attrs=read-write', TLS],
      [
        'registry',
        'target_session_attrs=read-write&options=-c%20default_transaction_read_only%3Don',
        /no writes/,
      ],
    ])('as %s with ?%s', (role, query, expected) => expectBoth(at(role, query), expected))

    it.each([
      ['', { PGSSLMODE: 'disable' }, PLAIN],
      ['sslmode=require', { PGSSLMODE: 'disable' }, TLS],
      ['sslmode=require', { HOME: 'DIR/home' }, /certificate/],
      ['sslmode=require', { HOME: 'DIR/home', PGSSLROOTCERT: 'DIR/ours.crt' }, TLS],
    ])('?%s with %o', (query, variables, expected) => expectBoth(at('registry', query), expected, variables))

    it('with several hosts, of which the first is down', () =>
      expectBoth(at('registry', '', '%2Fabsent:1,127.0.0.1'), TLS))

    it('with several hosts that all fail, and names each', () =>
      expectBoth(
        at('nobody', '', '%2Fabsent:1,127.0.0.1'),
        /^\/absent:1: .*ENOENT.*; 127.0.0.1:\d+: no pg_hba/,
      ))

    it('and a host that is silent is left after one wait', async () => {
      const silent = await relayTo(postgres.url)
      silent.freeze()
      const url = postgres.url.replace('@', `@${new URL(silent.url).host},`)
      expect([await ours(`${url}?connect_timeout=2`, {}, 600_000), silent.connections()]).toEqual([TLS, 1])
    })
  })
})
