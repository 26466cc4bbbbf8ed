import type { Handler, HandlerOptions, Protocol } from '@registry/core'
import { createWebHandler } from '@registry/web'
import { Meter } from './metrics.js'
import { createOperatorHandler } from './operator.js'

/** One answered request. It holds neither headers nor the query, so it never holds a token. */
export interface RequestLog {
  /** The HTTP method. */
  readonly method: string
  /** The path, as it was sent. */
  readonly path: string
  /** The status of the answer. */
  readonly status: number
  /** Milliseconds until the answer began. */
  readonly ms: number
}

/** What to serve. The options that handlers take go to each of them. */
export interface RegistryOptions extends HandlerOptions {
  /** A list mounts each protocol under `/<name>`. A lone protocol is mounted at the root, as some real clients need. */
  protocols: Protocol | readonly Protocol[]
  /** The path at which the public sees the registry. It works whether or not a proxy strips it. */
  basePath?: string | undefined
  /** The catalogue pages at `/` and `/-/ui`, with the registry's name on them, or `false` for none. Default: on. */
  pages?: { title?: string | undefined } | false | undefined
  /** Hears of every request. */
  onRequest?: ((log: RequestLog) => void) | undefined
}

interface Mount {
  /** With a slash at each end. */
  readonly prefix: string
  readonly handler: Handler
  /** Answers the prefix itself, if `handler` does not. */
  readonly home?: Handler | undefined
  readonly meter: Meter
}

/**
 * Makes one handler of several protocols on one store, with catalogue pages, `/-/health` and `/-/metrics`.
 *
 * @example
 * ```ts
 * import { createMemoryStore } from '@registry/core'
 * import { createRegistry } from '@registry/server'
 * import { start9Protocol } from '@registry/start9'
 *
 * const handler = createRegistry({ store: createMemoryStore(), protocols: [start9Protocol()] })
 * const response = await handler(new Request('http://localhost/start9/info'))
 * ```
 */
export function createRegistry(options: RegistryOptions): Handler {
  const { protocols, onRequest, basePath = '', pages = {} } = options
  const publicPath = `/${basePath}/`.replace(/\/+/g, '/').slice(0, -1)
  const placed = ('name' in protocols ? [protocols] : protocols).map((protocol) => ({
    protocol,
    path: 'name' in protocols ? '' : `/${protocol.name}`,
    meter: new Meter(protocol.name),
  }))
  const operatorMeter = new Meter('-')
  const meters = [...placed.map(({ meter }) => meter), operatorMeter]
  const hint = `This registry serves ${placed.map(({ path }) => `${publicPath}${path}/`).join(', ')}`

  /** In order of precedence; the last takes whatever is below `base`. */
  function mountsAt(base: string): Mount[] {
    const mounted = { ...options, basePath: base }
    const operator = { handler: createOperatorHandler(mounted, meters, hint), meter: operatorMeter }
    const web = pages ? createWebHandler({ ...mounted, ...pages, mounts: placed, publicPath }) : undefined
    return [
      { ...operator, prefix: `${base}/-/health/` },
      { ...operator, prefix: `${base}/-/metrics/` },
      ...(web ? [{ ...operator, prefix: `${base}/-/ui/`, handler: web }] : []),
      ...placed.map(({ protocol, path, meter }) => {
        const handler = protocol.createHandler({ ...options, basePath: base + path })
        return {
          prefix: `${base}${path}/`,
          handler,
          home: web && !path ? orElse(handler, web) : undefined,
          meter,
        }
      }),
      { ...operator, prefix: `${base}/`, home: web },
    ]
  }

  const mounts = [...new Set([publicPath, ''])].flatMap(mountsAt)
  // Most requests are for a protocol, and one look at the path spares them the registry's own prefixes.
  const ordinaryMounts = mounts.filter(({ prefix }) => !prefix.includes('/-/'))
  return async (request) => {
    const started = performance.now()
    const { url, method } = request
    const query = url.indexOf('?')
    const path = url.slice(url.indexOf('/', url.indexOf('//') + 2), query < 0 ? undefined : query)
    const tidy = path.includes('//') ? path.replace(/\/+/g, '/') : path
    const { prefix, handler, home, meter } = findMount(tidy.includes('/-/') ? mounts : ordinaryMounts, tidy)
    const response = await (home && tidy.length <= prefix.length ? home : handler)(request)
    const ms = performance.now() - started
    meter.record(method, response.status, ms / 1000)
    onRequest?.({ method, path, status: response.status, ms })
    return response
  }
}

function findMount(mounts: readonly Mount[], path: string): Mount {
  const isBelow = ({ prefix }: Mount): boolean =>
    path.startsWith(prefix) || (path.length === prefix.length - 1 && prefix.startsWith(path))
  return mounts.find(isBelow) as Mount
}

/** Asks the second handler for what the first has no GET route for. */
function orElse(first: Handler, second: Handler): Handler {
  return async (request) => {
    const response = await first(request)
    const isRead = request.method === 'GET' || request.method === 'HEAD'
    if (!isRead || (response.status !== 404 && response.status !== 405)) return response
    await response.body?.cancel()
    return second(request)
  }
}
