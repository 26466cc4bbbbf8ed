import { allowToken, createMemoryStore } from '@registry/core'
import { AUTH, caller, connect, TOKEN } from '../../../tests/support/connect.js'
import { s9pkOf } from '../../../tests/support/start9.js'
import { createStart9Client, createStart9Handler } from '../src/index.js'

/** A marketplace that lists a package for each set of manifest fields. */
export async function marketplace(manifests = [], options = {}) {
  const store = createMemoryStore()
  const handler = createStart9Handler({ store, authorize: allowToken(TOKEN), ...options })
  const [call, client] = [caller(handler), createStart9Client(connect(handler))]
  for (const fields of manifests) await client.publish(new Blob([await s9pkOf(fields)]))
  return {
    store,
    handler,
    call,
    client,
    json: async (path) => (await call(path)).json(),
    admin: (path, body?, method = 'POST') =>
      call(`/admin/v0/${path}`, {
        method,
        headers: AUTH,
        body: body instanceof Uint8Array ? body : JSON.stringify(body),
      }),
  }
}

export const query = (parameters) => `?${new URLSearchParams(parameters)}`

export const required = (version = '*') => ({ version, requirement: { type: 'required' } })
