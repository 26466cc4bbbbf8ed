import { join } from 'node:path'
import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { mutatedText } from '../../../tests/support/mutate.js'
import { scratch } from '../../../tests/support/scratch.js'
import { parseLocation } from './location.js'

const addressesOf = (url, env = {}) =>
  parseLocation(url, env).servers.map(({ host, port }) => `${host} ${port}`)

describe('parseLocation', () => {
  it.each([
    ['postgres://me@db.test:6432/packages', {}, ['db.test 6432']],
    ['postgresql://me%40team@[::1]:6432,b.test/packages', {}, ['::1 6432', 'b.test 5432']],
    ['postgres://a.test,b.test/packages?port=7', {}, ['a.test 7', 'b.test 7']],
    ['postgres:///packages?host=/run/postgresql', {}, ['/run/postgresql 5432']],
    ['postgres://%2Frun%2Fpostgresql/packages', { PGPORT: '7' }, ['/run/postgresql 7']],
    ['postgres://', { PGHOST: 'a.test,b.test', PGPORT: '7,8' }, ['a.test 7', 'b.test 8']],
    ['postgres://', {}, ['localhost 5432']],
  ])('finds the servers of %s with %o', (url, env, addresses) => {
    expect(addressesOf(url, env)).toEqual(addresses)
  })

  it.each([
    ['postgres://me%40team@db.test/a%20b', { user: 'me@team', database: 'a b' }],
    ['postgres://db.test:5432/a?user=me@team&dbname=b', { user: 'me@team', database: 'b' }],
    ['postgres://db.test?application_name=a+b', { application_name: 'a+b' }],
    [
      'postgres://db.test?connect_timeout=3&keepalives=0',
      { connectionTimeoutMillis: 3000, keepAlive: false },
    ],
    ['postgres://db.test?sslmode=require&sslnegotiation=direct', { sslnegotiation: 'direct' }],
  ])('reads %s', (url, config) => {
    expect(parseLocation(url, {})).toMatchObject({ config, schema: 'registry' })
  })

  it('uses no TLS on a Unix socket', () => {
    expect(parseLocation('postgres://%2Frun?sslmode=require', {}).servers[0].encryptions).toEqual([false])
  })

  it('gives a safe schema or its own message, whatever is done to a URL', () => {
    fc.assert(
      fc.property(
        mutatedText('postgres://me@db.test:6432,[::1]/packages?schema=team&sslmode=require'),
        (url) => {
          let schema: string
          try {
            schema = parseLocation(url, {}).schema
          } catch (error) {
            return /^(A|The) PostgreSQL URL/.test(error.message)
          }
          return /^\w+$/.test(schema)
        },
      ),
    )
  })

  it('takes a schema', () => {
    expect(parseLocation('postgres://db.test/packages?schema=team_1', {}).schema).toBe('team_1')
  })

  it.each([
    ['postgres://me:s3cret@db.test/packages', 'PGPASSWORD'],
    ['postgres://:s3cret@db.test/packages', 'PGPASSWORD'],
    ['postgres://me:12/s3cret@db.test/packages', 'PGPASSWORD'],
    ['postgres://me:#s3cret@db.test/packages', 'PGPASSWORD'],
    ['postgres://me:a/s3cret@db.test/packages', 'PGPASSWORD'],
    ['postgres://db.test/packages?password=s3cret', 'PGPASSWORD'],
    ['postgres://db.test/packages?%70assword=s3cret', 'PGPASSWORD'],
    ['postgres://db.test/packages?user=me&sslpassword=s3cret', 'PGPASSWORD'],
    ['mysql://db.test/s3cret', 'has the form'],
    ['host=db.test password=s3cret', 'has the form'],
    ['postgres://db.test/packages?s3cret', 'has the form'],
    ['', 'has the form'],
    ['postgres://db.test/s3cret%', '%25'],
    ['postgres://db.test/packages?schema=s3cret";--', 'schema'],
    ['postgres://db.test:65536', 'port must be'],
    ['postgres://a,b,c?port=1,2', 'one for each host'],
    ['postgres://db.test?passfile=s3cret', '"passfile" is not supported'],
    ['postgres://db.test?service=s3cret', 'service is not supported'],
    ['postgres://db.test?sslmode=s3cret', 'sslmode is supported only as disable, allow,'],
    ['postgres://db.test?gssencmode=require', 'gssencmode is supported only as'],
    ['postgres://db.test?target_session_attrs=standby', 'target_session_attrs is supported only as'],
    ['postgres://db.test?connect_timeout=soon', 'connect_timeout must be a whole number'],
    ['postgres://db.test?sslnegotiation=direct', 'sslmode of require'],
    ['postgres://db.test?sslmode=require&sslrootcert=system', 'needs sslmode=verify-full'],
  ])('refuses "%s" without repeating it', (url, message) => {
    expect(() => parseLocation(url, {})).toThrow(message)
    expect(() => parseLocation(url, {})).not.toThrow('s3cret')
  })

  it('names a variable that it cannot honour, unless the URL overrides it', () => {
    const env = { PGGSSENCMODE: 'require' }
    expect(() => parseLocation('postgres://db.test', env)).toThrow('The variable PGGSSENCMODE')
    expect(addressesOf('postgres://db.test?gssencmode=disable', env)).toEqual(['db.test 5432'])
  })

  it('names a certificate that is missing, or is not PEM text', () => {
    const pem = '\uFEFF-----BEGIN CERTIFICATE-----'
    const folder = scratch({ 'wide.crt': Buffer.from(pem, 'utf16le'), 'alone.crt': pem })
    const parse = (name, file) => () => parseLocation(`postgres://db.test?${name}=${join(folder, file)}`, {})
    expect(parse('sslrootcert', 'absent.crt')).toThrow('sslrootcert cannot be read: ENOENT')
    expect(parse('sslrootcert', 'wide.crt')).toThrow('must be in the PEM format, saved as UTF-8')
    expect(parse('sslcert', 'alone.crt')).toThrow('sslcert needs an sslkey')
  })
})
