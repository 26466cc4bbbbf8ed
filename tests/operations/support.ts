import { createHash, randomBytes } from 'node:crypto'
import { readdirSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { chunksOf, toSource } from '@registry/bytes'
import { createStart9Client } from '@registry/start9'
import { openStore } from '@registry/store-local'
import { expect, onTestFinished, vi } from 'vitest'
import { cli, startServer as startInProcess } from '../support/cli.js'
import { AUTH, bytesOf, TOKEN } from '../support/connect.js'
import { startServer } from '../support/process.js'
import { scratch } from '../support/scratch.js'
import { imageOf, s9pkOf } from '../support/start9.js'

export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 })
export const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex')
/** An upload that has come this far no longer waits in memory. */
export const ON_DISK_BYTES = 100_000
export const stagedIn = (data: string) => readdirSync(join(data, 'staging'))
export const blobPath = (data: string, bytes) => join(data, 'blobs', sha256(bytes).slice(0, 2), sha256(bytes))

/** The package `tides`, with this many random bytes in its image. */
export function tidesOf(version: string, size = 1000) {
  const image = imageOf([`start9/tides/main:${version}`], toSource(randomBytes(size)))
  return s9pkOf({ version }, { 'docker-images/x86_64.tar': image })
}

/** A server's process on a folder, and what the tests ask of its marketplace. */
export async function startMarketplace(data = scratch(), args: string[] = [], options = {}) {
  const server = await startServer(['--data', data, ...args], options)
  return { ...server, ...marketplaceAt(server.url), data }
}

/** The same in this process, for a test that does not kill it. */
export async function openMarketplace(data = scratch(), args: string[] = []) {
  const server = await startInProcess(['--data', data, ...args])
  return { ...server, ...marketplaceAt(server.url), data }
}

export function marketplaceAt(url: string) {
  const clientOf = (token = TOKEN) => createStart9Client({ baseUrl: `${url}/start9`, token })
  return {
    publish: (file: Uint8Array, token?: string) => clientOf(token).publish(new Blob([file])),
    versions: async () => Object.keys(await clientOf().releaseNotes('tides')),
    /** The SHA-256 of a download. */
    digestOf: async (version: string) =>
      sha256(await bytesOf((await clientOf().download('tides', { range: `=${version}` })).body)),
    beginUpload: (length: number, headers = AUTH) =>
      beginRequest('POST', `${url}/start9/admin/v0/upload`, { ...headers, 'Content-Length': length }),
  }
}

/** Sends a request's headers, and leaves its body to the caller. A broken connection answers with its error. */
export function beginRequest(method: string, url: string, headers) {
  const outgoing = request(url, { method, headers, agent: false })
  onTestFinished(() => void outgoing.destroy())
  const answer = new Promise((resolve) => {
    outgoing.on('error', resolve).on('response', (response) => {
      resolve(text(response).then((body) => ({ status: response.statusCode, body })))
    })
  })
  outgoing.flushHeaders()
  return { outgoing, answer }
}

/** Runs a command that must succeed on the store in a folder, and gives its data. */
export async function run(data: string, ...command: string[]) {
  const { code, stdout, stderr } = await cli([...command, '--data', data, '--json'])
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  return JSON.parse(stdout)
}

/** Leaves blobs in a store, as a crash before their record was written would. */
export async function litter(data: string, contents) {
  const store = await openStore(data)
  for (const content of contents) {
    const blob = await store.blobs.stage(chunksOf(toSource(content).stream()))
    await blob.commit()
    await blob.discard()
  }
  await store.close()
}
