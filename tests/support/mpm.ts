import { createHash } from 'node:crypto'
import { createMemoryFolder, readBytes } from '@registry/bytes'
import { allowToken, createMemoryStore } from '@registry/core'
import { createMpmClient, createMpmHandler, packMpk } from '@registry/mpm'
import { AUTH, caller, connect, TOKEN } from './connect.js'

/** The five coordinates of a package, with `fields` on top. It is also the least that can be published. */
export function packageOf(fields = {}) {
  return {
    ID: 'torches',
    Version: '1.0.0',
    Arch: '1.8.9',
    Platform: 'Universal',
    Side: 'Universal',
    ...fields,
  }
}

/** The files of a folder that can be packed, with `fields` on top of its `package.json`. */
export function projectOf(fields = {}) {
  const installation = [{ source: 'mod.jar', targets: ['mods/mod.jar'] }]
  const manifest = { name: 'torches', version: '1.0.0', arch: '1.8.9', installation, ...fields }
  return { 'package.json': JSON.stringify(manifest), 'mod.jar': `${manifest.name} ${manifest.version}` }
}

/** The bytes of a valid `.mpk`. */
export async function mpkOf(fields = {}, files = {}) {
  return readBytes((await packMpk(createMemoryFolder({ ...projectOf(fields), ...files }))).file)
}

export const pathOf = ({ Arch, Platform, Side, ID, Version }) =>
  `/packages/${Arch}/${Platform}/${Side}/${ID}/${Version}`

export const hashOf = (chunk) => `sha256:${createHash('sha256').update(chunk).digest('base64url')}`

export const chunkPathOf = (chunk) => `/hashes/${hashOf(chunk).replace(':', '_')}`

/** A handler, with a client and plain requests that reach it. `requests` lists the URLs that it was sent. */
export function repositoryOf({ store = createMemoryStore(), ...options } = {}) {
  const requests: string[] = []
  const handle = createMpmHandler({ store, authorize: allowToken(TOKEN), ...options })
  const handler = (request) => {
    requests.push(request.url)
    return handle(request)
  }
  const call = caller(handler)
  return {
    store,
    handler,
    requests,
    call,
    client: createMpmClient(connect(handler)),
    get: async (path) => (await call(path)).json(),
    put: (path, body) =>
      call(path, {
        method: 'PUT',
        headers: AUTH,
        body: typeof body === 'string' ? body : JSON.stringify(body),
      }),
  }
}
