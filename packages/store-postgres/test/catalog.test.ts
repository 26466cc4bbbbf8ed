import { testCatalog } from '@registry/core/testing'
import pg from 'pg'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { catalogUrl, hasServices, relayTo } from '../../../tests/support/services.js'
import { openPostgresCatalog } from '../src/index.js'

async function open(url = catalogUrl(), options = {}) {
  const catalog = await openPostgresCatalog(url, options)
  onTestFinished(() => catalog.close())
  return catalog
}

const put = (catalog, key = 'a') => catalog.write('main', { records: [{ key, value: '1' }], conditions: [] })
const schemaOf = (url) => new URL(url).searchParams.get('schema')

/** Runs statements as an administrator would, in a catalog's schema. */
async function administer(url, ...statements) {
  const client = new pg.Client({ connectionString: url, options: `-c search_path=${schemaOf(url)}` })
  await client.connect()
  try {
    for (const statement of statements) await client.query(statement)
  } finally {
    await client.end()
  }
}

function changed(url, parts) {
  return Object.assign(new URL(url), parts).href
}

describe.skipIf(!hasServices)('the PostgreSQL catalog', () => {
  describe('keeps the contract', () => testCatalog(it, () => open()))

  describe('keeps the contract whatever isolation the database defaults to', () => {
    const options = encodeURIComponent('-c default_transaction_isolation=serializable')
    testCatalog(it, () => open(`${catalogUrl()}&options=${options}`))
  })

  it('names the records that break the rules of its tables', async () => {
    const url = catalogUrl()
    const catalog = await open(url)
    for (const key of ['sound', 'early', 'moved', 'stray']) await put(catalog, key)
    await administer(
      url,
      "UPDATE records SET sequence = 9 WHERE key = 'early'",
      "UPDATE records SET key_hash = '' WHERE key = 'moved'",
      "UPDATE records SET repository = 'gone' WHERE key = 'stray'",
    )
    expect((await catalog.check()).sort()).toEqual([
      'the record early of main is newer than the last commit of its repository',
      'the record moved of main is filed under another key',
      'the record stray of gone belongs to no repository',
    ])
  })

  describe('on opening', () => {
    it('names an argument that it cannot take', async () => {
      await expect(openPostgresCatalog(undefined)).rejects.toThrow(/^url must be a string/)
      await expect(open(catalogUrl(), { timeoutMs: '5' })).rejects.toThrow(/^timeoutMs must be a number/)
      await expect(open(catalogUrl(), { connections: 0 })).rejects.toThrow(/^connections is 0/)
    })

    it('is created once by replicas that start together, and numbers their writes without gaps', async () => {
      const url = catalogUrl()
      const replicas = await Promise.all(Array.from({ length: 6 }, () => open(url)))
      const commits = await Promise.all(replicas.map((catalog, n) => put(catalog, `${n}`)))
      expect(commits.map(({ sequence }) => sequence).sort()).toEqual([1, 2, 3, 4, 5, 6])
      expect((await (await open(url)).changes('main', 0, 10)).records).toHaveLength(6)
    })

    it('refuses a newer format, and a replica that is running stops writing to it', async () => {
      const url = catalogUrl()
      const running = await open(url)
      await administer(url, 'UPDATE format SET version = 2')
      const message = 'store format 2, and this version reads up to 1: upgrade @registry/store-postgres'
      await expect(open(url)).rejects.toThrow(message)
      await expect(put(running)).rejects.toThrow(message)
      expect(await running.repositories()).toEqual([])
    })

    it('needs only the right to read and write its tables, once they exist', async () => {
      const url = catalogUrl()
      const role = schemaOf(url)
      await administer(url, `CREATE ROLE ${role} LOGIN PASSWORD 'limited'`)
      const openLimited = () => open(changed(url, { username: role }), { password: 'limited' })
      await expect(openLimited()).rejects.toThrow('permission denied for database')
      await open(url)
      await administer(
        url,
        `GRANT USAGE ON SCHEMA ${role} TO ${role}`,
        `GRANT SELECT, INSERT, UPDATE ON ALL TABLES IN SCHEMA ${role} TO ${role}`,
      )
      expect(await put(await openLimited())).toMatchObject({ sequence: 1 })
    })

    it('refuses a database that cannot hold every character', async () => {
      const url = catalogUrl()
      const name = schemaOf(url)
      await administer(url, `CREATE DATABASE ${name} TEMPLATE template0 ENCODING 'LATIN1'`)
      await expect(open(changed(url, { pathname: name }))).rejects.toThrow('encoding is LATIN1')
    })

    it('says what is wrong with the password or the database', async () => {
      const url = catalogUrl()
      await expect(open(url, { password: 'wrong' })).rejects.toThrow('password authentication failed')
      await expect(open(url, { password: '' })).rejects.toThrow('PGPASSWORD is not set')
      await expect(open(changed(url, { pathname: 'absent' }))).rejects.toThrow('"absent" does not exist')
    })
  })

  describe('when the database fails', () => {
    it.each([
      ['53100', 'storage_full'],
      ['25006', 'unavailable'],
      ['57P01', 'unavailable'],
    ])('reports SQLSTATE %s as %s, and keeps nothing of the write', async (state, code) => {
      const url = catalogUrl()
      const catalog = await open(url)
      await administer(
        url,
        `CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE SQLSTATE ''${state}''; END'`,
        'CREATE TRIGGER fail AFTER INSERT ON records EXECUTE FUNCTION fail()',
      )
      await expect(put(catalog)).rejects.toMatchObject({ code })
      await administer(url, 'DROP TRIGGER fail ON records')
      expect(await put(catalog)).toMatchObject({ sequence: 1 })
    })

    it('restores all of a page or none', async () => {
      const catalog = await open()
      const head = { sequence: 1, time: 1 }
      const records = Array.from({ length: 1500 }, (_, n) => ({ key: `${n}`, value: 'x', ...head }))
      records[1499].time = Number.NaN
      await expect(catalog.restore('main', { records, head, more: false })).rejects.toThrow('bigint')
      expect(await catalog.get('main', '0')).toBeUndefined()
    })

    it('gives up on one that hangs, also with every connection taken, and recovers', async () => {
      const relay = await relayTo(catalogUrl())
      const catalog = await open(relay.url, { timeoutMs: 1000, connections: 2 })
      relay.freeze()
      const calls = [
        put(catalog),
        catalog.get('main', 'a'),
        catalog.changes('main', 0, 1),
        catalog.repositories(),
      ]
      for (const outcome of await Promise.allSettled(calls)) {
        expect(outcome).toMatchObject({ reason: { code: 'unavailable' } })
      }
      relay.thaw()
      expect(await vi.waitFor(() => put(catalog), 20_000)).toMatchObject({ sequence: 1 })
    })

    it('is not held up for good by a replica that vanished with the lock', async () => {
      const url = catalogUrl()
      const relay = await relayTo(url)
      const [vanishing, other] = [await open(relay.url, { timeoutMs: 1000 }), await open(url)]
      relay.freeze('COMMIT\0')
      await expect(put(vanishing, 'lost')).rejects.toMatchObject({ code: 'unavailable' })
      expect(await put(other)).toMatchObject({ sequence: 1 })
      expect(await other.get('main', 'lost')).toBeUndefined()
    })
  })
})
