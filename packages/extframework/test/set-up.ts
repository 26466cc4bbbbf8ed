import { createHash } from 'node:crypto'
import { allowToken, createMemoryStore } from '@registry/core'
import { AUTH, caller, connect, TOKEN } from '../../../tests/support/connect.js'
import { bundleOf } from '../../../tests/support/extframework.js'
import {
  createExtframeworkClient,
  createExtframeworkHandler,
  createExtframeworkRemote,
} from '../src/index.js'

export const ID = 'com.example:demo'
export const FOLDER = '/registry/com/example/demo'
export const hex = (algorithm, content) => createHash(algorithm).update(content).digest('hex')

export function setUp({ store = createMemoryStore(), ...options } = {}) {
  const handler = createExtframeworkHandler({ store, authorize: allowToken(TOKEN), ...options })
  const call = caller(handler)
  const client = createExtframeworkClient(connect(handler))
  const remote = createExtframeworkRemote(connect(handler))
  const put = (body, path = '/registry') => call(path, { method: 'PUT', headers: AUTH, body })
  const text = async (path) => (await call(path)).text()
  const json = async (path) => (await call(path)).json()
  const status = async (path, init?) => (await call(path, init)).status
  async function publish(...extensions) {
    for (const extension of extensions) await client.publish(bundleOf(extension))
  }
  return { store, handler, call, client, remote, put, text, json, status, publish }
}
