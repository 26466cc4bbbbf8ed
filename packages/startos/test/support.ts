import { allowToken, createMemoryStore } from '@registry/core'
import { generateKey } from '@registry/s9pk'
import {
  createStartOsClient,
  createStartOsHandler,
  createStartOsRemote,
  formatPublicKey,
} from '@registry/startos'
import { caller, connect, TOKEN } from '../../../tests/support/connect.js'
import { s9pkOf } from '../../../tests/support/startos.js'

export const keyOf = (seed) => generateKey(new Uint8Array(32).fill(seed))
export const pemOf = ({ publicKey }) => formatPublicKey(publicKey)
export const adminKey = keyOf(1)

/** The header of a device that runs this version of StartOS. */
export function deviceOf(version = '0.4.0.1', more = {}) {
  const fields = { 'os.version': version, 'os.compat': `>=0.3.0:0 <=${version}:0`, 'os.platform': 'x86_64' }
  return { 'X-StartOS-Device-Info': new URLSearchParams({ ...fields, ...more }).toString() }
}

/** A registry with one admin key and one token, and a host of files from which it may fetch. */
export function registryOf(options = {}) {
  const store = options.store ?? createMemoryStore()
  const [hosted, fetched, errors, changes] = [new Map(), [], [], []]
  const handler = createStartOsHandler({
    store,
    authorize: allowToken(TOKEN),
    publicUrl: 'http://registry.test',
    adminKeys: [pemOf(adminKey)],
    fetchFrom: ['files.test', '*.cdn.test'],
    async fetch(url, init) {
      fetched.push(url)
      const file = hosted.get(url)
      if (typeof file === 'function') return file(init)
      if (!file) return new Response(null, { status: 404 })
      return new Response(file, { headers: { 'Content-Length': String(file.length) } })
    },
    onError: (error) => errors.push(error),
    onChange: (change) => changes.push(change),
    ...options,
  })
  const send = caller(handler)
  const client = createStartOsClient(connect(handler))
  const signedBy = (key) => createStartOsClient({ ...connect(handler, null), key })
  const admin = signedBy(adminKey)
  const post = (body, headers = {}) => send('/rpc/v0', { method: 'POST', body, headers })
  const rpc = async (method, params = {}, headers = {}) =>
    (await post(JSON.stringify({ id: 0, method, params }), headers)).json()

  return {
    ...{ store, handler, hosted, fetched, errors, changes, send, post, rpc, client, admin, signedBy },
    remote: createStartOsRemote(connect(handler)),
    get: async (params = {}, headers = {}) => (await rpc('package.get', params, headers)).result,
    async publish(...packages) {
      for (const fields of packages) await client.publish(await s9pkOf(fields))
    },
    /** Publishes as start-cli does. */
    add(file, signer = admin, url = 'https://files.test/package.s9pk') {
      hosted.set(url, file)
      return signer.add(file, [url])
    },
    async addSigner(name, key) {
      return admin.call('admin.signer.add', { name, contact: [], keys: [pemOf(key)] })
    },
  }
}
