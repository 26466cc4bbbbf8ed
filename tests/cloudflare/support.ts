import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { get } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { Miniflare } from 'miniflare'

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url))

const config = JSON.parse(readFileSync(pathOf('../../examples/cloudflare/wrangler.json'), 'utf8'))

/** Bundles a Worker as Wrangler does, and runs it in workerd with the example's bindings. */
export async function startWorker(entry: string, options = {}) {
  const { outputFiles } = await build({
    entryPoints: [pathOf(entry)],
    bundle: true,
    format: 'esm',
    conditions: ['@registry/source', 'workerd', 'worker'],
    external: ['node:*'],
    write: false,
  })
  const { bindings } = config.durable_objects
  const isSqlite = (name) => config.migrations.some((step) => step.new_sqlite_classes.includes(name))
  const settings = {
    // Otherwise it fetches a sample of `request.cf` from Cloudflare.
    cf: false,
    modules: [{ type: 'ESModule', path: 'worker.js', contents: outputFiles[0].text }],
    compatibilityDate: config.compatibility_date,
    durableObjects: Object.fromEntries(
      bindings.map(({ name, class_name }) => [
        name,
        { className: class_name, useSQLite: isSqlite(class_name) },
      ]),
    ),
    r2Buckets: config.r2_buckets.map(({ binding }) => binding),
    ...options,
  }
  const miniflare = new Miniflare(settings)
  const { origin, port } = await miniflare.ready
  return {
    miniflare,
    url: origin,
    /** Starts workerd anew on the same storage. */
    restart: () => miniflare.setOptions({ ...settings, port: Number(port) }),
    stop: () => miniflare.dispose(),
  }
}

/** After a request that kept it busy for seconds, workerd may close the connection just as it is used again. */
export function fetch(url, init = {}) {
  const headers = new Headers(init.headers)
  headers.set('Connection', 'close')
  return globalThis.fetch(url, { ...init, headers })
}

/** What is on the wire, with no client in between that might decode it or fill in a header. */
export async function rawGet(url: string, headers = {}) {
  const [response] = await once(get(url, { headers, agent: false }), 'response')
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) }
}
