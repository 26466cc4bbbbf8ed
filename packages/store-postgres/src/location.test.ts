import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { mutatedText } from '../../../tests/support/mutate.js'
import { parseLocation } from './location.js'

describe('parseLocation', () => {
  it.each([
    [
      'postgres://me@db.test:6432/packages',
      { user: 'me', host: 'db.test', port: 6432, database: 'packages' },
    ],
    ['postgresql://me%40team@[::1]/packages', { user: 'me@team', host: '::1' }],
    ['postgres:///packages?host=/run/postgresql', { host: '/run/postgresql', database: 'packages' }],
    ['postgres://db.test/packages?sslmode=verify-full', { ssl: {} }],
  ])('reads %s', (url, config) => {
    expect(parseLocation(url)).toMatchObject({ config, schema: 'registry' })
  })

  it('gives a safe schema or its own message, whatever is done to a URL', () => {
    fc.assert(
      fc.property(mutatedText('postgres://me@db.test:6432/packages?schema=team'), (url) => {
        let schema: string
        try {
          schema = parseLocation(url).schema
        } catch (error) {
          return /^(A|The) PostgreSQL URL/.test(error.message)
        }
        return /^\w+$/.test(schema)
      }),
    )
  })

  it('takes a schema', () => {
    expect(parseLocation('postgres://db.test/packages?schema=team_1').schema).toBe('team_1')
  })

  it.each([
    ['postgres://me:s3cret@db.test/packages', 'PGPASSWORD'],
    ['postgres://:s3cret@db.test/packages', 'PGPASSWORD'],
    ['postgres://me:12/s3cret@db.test/packages', 'PGPASSWORD'],
    ['postgres://me:#s3cret@db.test/packages', 'PGPASSWORD'],
    ['postgres://db.test/packages?password=s3cret', 'PGPASSWORD'],
    ['postgres://db.test/packages?%70assword=s3cret', 'PGPASSWORD'],
    ['postgres://db.test/packages?user=me&sslpassword=s3cret', 'PGPASSWORD'],
    ['postgres://me:a/s3cret@db.test/packages', 'no password'],
    ['mysql://me:s3cret@db.test/packages', 'has the form'],
    ['host=db.test password=s3cret', 'has the form'],
    ['', 'has the form'],
    ['postgres://db.test/packages?schema=s3cret";--', 'schema'],
  ])('refuses "%s" without repeating it', (url, message) => {
    expect(() => parseLocation(url)).toThrow(message)
    expect(() => parseLocation(url)).not.toThrow('s3cret')
  })
})
