// Runs the case that a request names, in a new Durable Object and an emptied bucket.
import { createCloudflareStore } from '@registry/store-cloudflare'
import { defineCases } from './store-cases.js'

export class Registry {
  constructor({ storage }, { FILES }) {
    this.bindings = { storage, bucket: FILES }
  }

  async fetch(request) {
    const { bucket } = this.bindings
    for (const { key } of (await bucket.list()).objects) await bucket.delete(key)
    const cases = new Map([['opens', () => createCloudflareStore(this.bindings)]])
    defineCases((name, run) => cases.set(name, run), this.bindings)
    try {
      await cases.get(await request.text())()
      return new Response('passed')
    } catch (error) {
      return new Response(`${error.stack}\n${error.cause ?? ''}`)
    }
  }
}

export class KeyValue extends Registry {}

export default {
  fetch(request, env) {
    const objects = env[new URL(request.url).pathname.slice(1)]
    return objects.get(objects.newUniqueId()).fetch(request)
  },
}
