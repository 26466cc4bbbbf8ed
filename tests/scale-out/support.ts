import { createStart9Client } from '@registry/start9'
import { expect } from 'vitest'
import { bytesOf, TOKEN } from '../support/connect.js'
import { cli, startServer } from '../support/process.js'
import { blobsUrl, catalogUrl } from '../support/services.js'

/** What names an empty store in PostgreSQL and S3. */
export const remoteStore = () => ['--catalog', catalogUrl(), '--blobs', blobsUrl()]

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
    publish: (file: Uint8Array) => client.publish(new Blob([file])),
    /** Whether the server gives exactly these bytes for a version. */
    async serves(version: string, file: Uint8Array) {
      const { body } = await client.download('tides', { range: `=${version}` })
      return Buffer.compare(await bytesOf(body), file) === 0
    },
    statusOf: async (path: string) => (await fetch(server.url + path, { method: 'HEAD' })).status,
  }
}
