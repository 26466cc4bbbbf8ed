// A Worker with no Durable Object, where timers and promises die with the request that made them.
import { concatSources } from '@registry/bytes'
import { createHandler, createMemoryStore, route } from '@registry/core'
import { extframeworkProtocol } from '@registry/extframework'
import { createPokClient, pokProtocol } from '@registry/pok'
import { createRegistry } from '@registry/server'

const { blobs, catalog: memory, close } = createMemoryStore()

/** Each call takes a timer, as it would take I/O with a real database. */
const catalog = Object.fromEntries(
  Object.entries(memory).map(([name, method]) => [
    name,
    (...all) => scheduler.wait(5).then(() => method(...all)),
  ]),
)

const registryOf = () =>
  createRegistry({
    store: { blobs, catalog, close },
    protocols: [pokProtocol(), extframeworkProtocol()],
    authorize: () => true,
  })
let registry = registryOf()

const ACTIONS = {
  /** Forgets all that is not in the store. */
  restart() {
    registry = registryOf()
  },

  /** Begins a read, and answers before that has ended. */
  async abandon({ path }) {
    void registry(new Request(`http://localhost${path}`))
    await scheduler.wait(1)
  },

  async publish({ baseUrl, version, kind }) {
    const bytes = new Uint8Array(300_000).fill(7)
    const file = { bytes, blob: new Blob([bytes]), source: concatSources([bytes]) }[kind]
    await createPokClient({ baseUrl, token: 'test-token' }).publish('test.sent', version, file)
  },
}

/** A protocol of the user's own, whose answer is compressed already. */
async function precompressed(request) {
  const stream = new Blob(['{"packed":true}']).stream().pipeThrough(new CompressionStream('gzip'))
  const body = new Uint8Array(await new Response(stream).arrayBuffer())
  const headers = { 'Content-Type': 'application/json', 'Content-Encoding': 'gzip' }
  const routes = [route('GET', '/packed', () => ({ body, headers }))]
  return createHandler({ routes, formatError: () => ({}) }, { store: { blobs, catalog, close } })(request)
}

export default {
  async fetch(request) {
    const { pathname, searchParams } = new URL(request.url)
    if (pathname === '/packed') return precompressed(request)
    const action = ACTIONS[pathname.slice(1)]
    if (!action) return registry(request)
    await action(Object.fromEntries(searchParams))
    return new Response('done')
  },
}
