export const TOKEN = 'test-token'
export const AUTH = { Authorization: `Bearer ${TOKEN}` }
const ORIGIN = 'http://registry.test'

/** Client options that reach a handler without a socket. */
export function connect(handler, token: string | null = TOKEN, path = '') {
  return {
    baseUrl: ORIGIN + path,
    token: token ?? undefined,
    fetch: (url, init) => handler(new Request(url, init)),
  }
}

/** A `fetch` of paths, straight into a handler. */
export function caller(handler) {
  return (path: string, init = {}): Promise<Response> =>
    handler(new Request(ORIGIN + path, { duplex: 'half', ...init }))
}

/** Everything that a store holds, to show that a refused write changed none of it. */
export async function snapshotOf({ blobs, catalog }) {
  const digests = []
  for await (const { digest } of blobs.list()) digests.push(digest)
  const names = (await catalog.repositories()).sort()
  const records = await Promise.all(names.map(async (name) => (await catalog.changes(name, 0, 1e6)).records))
  return { digests: digests.sort(), records: records.flat() }
}

export async function bytesOf(body) {
  return new Uint8Array(await new Response(body).arrayBuffer())
}
