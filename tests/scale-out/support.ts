import { randomBytes } from 'node:crypto'
import { toSource } from '@registry/bytes'
import { createStart9Client } from '@registry/start9'
import { expect, onTestFinished, vi } from 'vitest'
import { cli, startServer } from '../support/cli.js'
import { bytesOf, TOKEN } from '../support/connect.js'
import { blobsUrl, catalogUrl } from '../support/services.js'
import { imageOf, s9pkOf } from '../support/start9.js'

/** What names an empty store in PostgreSQL and S3. */
export const remoteStore = () => ['--catalog', catalogUrl(), '--blobs', blobsUrl()]

export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 100 })

/** Sets variables of the real environment, which the stores read, until the test ends. */
export function setEnv(env) {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value)
  onTestFinished(() => void vi.unstubAllEnvs())
}

/** Runs a command that must succeed, and gives what it prints. */
export async function run(...args: string[]) {
  const { code, stdout, stderr } = await cli([...args, '--json'])
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  return JSON.parse(stdout)
}

export async function serve(args: string[], options = {}) {
  const server = await startServer(args, options)
  const client = createStart9Client({ baseUrl: `${server.url}/start9`, token: TOKEN })
  return {
    ...server,
    client,
    publish: (file: Uint8Array) => client.publish(new Blob([file])),
    /** Whether the server gives exactly these bytes for a version. */
    async serves(version: string, file: Uint8Array) {
      const { body } = await client.download('tides', { range: `=${version}` })
      return Buffer.compare(await bytesOf(body), file) === 0
    },
    statusOf: async (path: string) => (await fetch(server.url + path, { method: 'HEAD' })).status,
  }
}

/** A package that is by default of more than one part. */
export function largeS9pk(version: string, mebibytes = 9) {
  const image = imageOf([`start9/tides/main:${version}`], toSource(randomBytes(mebibytes << 20)))
  return s9pkOf({ version }, { 'docker-images/x86_64.tar': image })
}
