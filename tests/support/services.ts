import { execFile } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { openS3Blobs } from '@registry/store-s3'
import { onTestFinished } from 'vitest'
import { root } from './process.js'
import { scratch } from './scratch.js'

const { REGISTRY_TEST_POSTGRES, REGISTRY_TEST_S3, REGISTRY_REQUIRE_SERVICES } = process.env

/** Tests of real services use `describe.skipIf(!hasServices)`. `.ci/services start` prints their variables. */
export const hasServices = Boolean(REGISTRY_TEST_POSTGRES && REGISTRY_TEST_S3)

if (REGISTRY_REQUIRE_SERVICES === '1' && !hasServices) {
  throw new Error('PostgreSQL and S3 are required, but REGISTRY_TEST_POSTGRES or REGISTRY_TEST_S3 is not set')
}

const uniqueName = () => `test_${randomBytes(8).toString('hex')}`

/** The URL of an empty catalog. Its schema stays until the throwaway database goes. */
export function catalogUrl() {
  const url = new URL(REGISTRY_TEST_POSTGRES)
  url.searchParams.set('schema', uniqueName())
  return url.href
}

/** The URL of an empty blob store, which is emptied again when the current test ends. */
export function blobsUrl() {
  const url = new URL(REGISTRY_TEST_S3)
  url.pathname = `/${uniqueName()}`
  onTestFinished(async () => {
    const blobs = await openS3Blobs(url.href)
    for await (const { digest } of blobs.list()) await blobs.delete(digest)
    await blobs.clearStaged(Number.POSITIVE_INFINITY)
  })
  return url.href
}

/** A PostgreSQL for the current test alone, which it may stop and start again, and give a standby. */
export async function ownPostgres(folder = scratch(), atEnd = onTestFinished) {
  const services = async (...args: string[]) =>
    (await promisify(execFile)(`${root}.ci/services`, args)).stdout
  const start = () => services('start', folder, 'postgres')
  atEnd(async () => void (await services('stop', folder)))
  const [url, PGPASSWORD] = (await start()).match(/(?<==')[^']+/g)
  return {
    url,
    env: { PGPASSWORD },
    data: join(folder, 'postgres/data'),
    start,
    stop: () => services('stop', folder, 'postgres'),
    /** Gives the standby's URL. */
    startStandby: async () => (await services('start', folder, 'standby')).trim(),
  }
}

/** Runs statements in PostgreSQL's own client, each by itself, and gives what they print. */
export async function psql(url: string, env, ...statements: string[]) {
  const args = ['-XAtwq', '-v', 'ON_ERROR_STOP=1', ...statements.flatMap((sql) => ['-c', sql]), url]
  const options = { env: { ...process.env, ...env } }
  return (await promisify(execFile)('/usr/lib/postgresql/15/bin/psql', args, options)).stdout.trim()
}

/** Stands in front of a service on loopback. While it is frozen, connections stay open and nothing passes. */
export async function relayTo(serviceUrl: string) {
  const url = new URL(serviceUrl)
  const target = { host: url.hostname, port: Number(url.port) }
  const sockets = new Set()
  let isFrozen = () => false
  const server = createServer((near) => {
    const far = connect(target)
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from)
      from.on('data', (data) => isFrozen(data) || to.write(data))
      from.on('close', () => isFrozen('') || to.end())
      from.on('error', () => {})
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.close()
    for (const socket of sockets) socket.destroy()
  })
  url.port = server.address().port
  return {
    url: url.href,
    connections: () => sockets.size / 2,
    /** Freezes as soon as `text` is sent, and holds that back too. */
    freeze(text = '') {
      let isSeen = false
      isFrozen = (data) => (isSeen ||= data.includes(text))
    },
    thaw() {
      isFrozen = () => false
    },
  }
}
