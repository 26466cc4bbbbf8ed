import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { hash, toHex } from '@registry/bytes'
import { openStore } from '@registry/store-local'
import { openS3Blobs } from '@registry/store-s3'
import { describe, expect, it } from 'vitest'
import { scratch } from '../support/scratch.js'
import { hasServices, psql } from '../support/services.js'
import { s9pkOf } from '../support/start9.js'
import { remoteStore, run, serve } from './support.js'

const FIXTURE = fileURLToPath(new URL('../fixtures/store-1', import.meta.url))

/** As the first release made them. */
const TABLES = `
  CREATE TABLE format AS SELECT 1 AS version;
  CREATE TABLE repositories (name text PRIMARY KEY, sequence bigint NOT NULL, time bigint NOT NULL);
  CREATE TABLE records (
    repository text NOT NULL, key_hash bytea NOT NULL, key text NOT NULL, value text,
    sequence bigint NOT NULL, time bigint NOT NULL, PRIMARY KEY (repository, key_hash)
  );
  CREATE INDEX feed ON records (repository, sequence)`

const quoted = (text) => (text === null ? 'NULL' : `'${text.replaceAll("'", "''")}'`)

/** Puts the fixture's rows and files in PostgreSQL and S3, with no mark and no history, as format 1 has none. */
async function layDown([, catalogUrl, , blobsUrl]) {
  const data = scratch()
  cpSync(FIXTURE, data, { recursive: true })
  const [local, bucket] = [await openStore(data), await openS3Blobs(blobsUrl)]
  const [url, schema] = catalogUrl.split('?schema=')
  const statements = [`CREATE SCHEMA ${schema}; SET search_path = ${schema}`, TABLES]
  for (const name of await local.catalog.repositories()) {
    const { head, records } = await local.catalog.changes(name, 0, 10_000)
    statements.push(`INSERT INTO repositories VALUES ('${name}', ${head.sequence}, ${head.time})`)
    for (const { key, value, sequence, time } of records) {
      const keyHash = `\\x${toHex(hash('sha256', Buffer.from(key)))}`
      statements.push(
        `INSERT INTO records VALUES (${[name, keyHash, key, value].map(quoted)}, ${sequence}, ${time})`,
      )
    }
  }
  await psql(url, {}, ...statements)
  for await (const { digest } of local.blobs.list()) {
    await (await bucket.stage((await local.blobs.open(digest)).stream())).commit()
  }
  await local.close()
}

describe.skipIf(!hasServices)('a store of format 1 in PostgreSQL and S3', () => {
  it('verifies, serves the same bytes to the same token after gc, and takes new releases', async () => {
    const { token, protocols } = JSON.parse(readFileSync(join(FIXTURE, 'expected.json'), 'utf8'))
    const store = remoteStore()
    await layDown(store)
    expect(await run('verify', ...store)).toMatchObject({ damage: [] })
    await run('gc', '--grace', '0', ...store)

    const server = await serve([...store, '--private'])
    const headers = { Authorization: `Bearer ${token}` }
    for (const [protocol, releases] of Object.entries(protocols)) {
      for (const [path, digest] of releases.flatMap(({ downloads }) => Object.entries(downloads))) {
        const bytes = await (await fetch(`${server.url}/${protocol}${path}`, { headers })).bytes()
        expect([path, toHex(hash('sha256', bytes))]).toEqual([path, digest])
      }
    }
    expect(await server.publish(await s9pkOf({ version: '9.0.0' }))).toMatchObject({ created: true })
    expect(await run('verify', ...store)).toMatchObject({ damage: [] })
  })
})
