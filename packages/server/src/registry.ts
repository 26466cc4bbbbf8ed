import {
  type Handler,
  type HandlerOptions,
  type Incoming,
  type Protocol,
  responderOf,
  toHandler,
} from '@registry/core'
import { createWebHandler } from '@registry/web'
import { Meter } from './metrics.js'
import { type Answer, drop, isMiss, isRead, isUnrouted, type Mount, Site } from './mounts.js'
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
  const publicPath = `/${options?.basePath ?? ''}/`.replace(/\/+/g, '/').slice(0, -1)
  const siteAt = planSites(options, publicPath)
  const stripped = siteAt('')
  const prefixed = publicPath ? siteAt(publicPath) : undefined
  const { onRequest } = options

  /** A path that starts like the base may also be what a proxy has left after stripping it. */
  async function afterMiss(
    incoming: Incoming,
    path: string,
    first: Attempt,
    other: Site | undefined,
  ): Promise<Attempt> {
    let best = first
    const mount = other?.find(path)
    if (other && mount && (isRead(incoming) || isUnrouted(first.answer))) {
      const second = { site: other, mount, answer: await mount.responder(incoming) }
      const isBetter = !isMiss(second.answer) || (isUnrouted(first.answer) && !isUnrouted(second.answer))
      await drop((isBetter ? first : second).answer)
      if (isBetter) best = second
    }
    return isMiss(best.answer)
      ? { ...best, answer: await best.site.orPage(incoming, path, best.answer) }
      : best
  }

  return toHandler((incoming) => {
    const started = performance.now()
    const { url, method } = incoming
    const query = url.indexOf('?')
    const sent = url.slice(url.indexOf('/', url.indexOf('//') + 2), query < 0 ? undefined : query)
    const path = sent.includes('//') ? sent.replace(/\/+/g, '/') : sent
    const below = prefixed?.find(path)
    const site = prefixed && below ? prefixed : stripped
    const mount = below ?? (stripped.find(path) as Mount)

    function finish({ mount, answer }: Omit<Attempt, 'site'>): Answer {
      const ms = performance.now() - started
      mount.meter.record(method, answer.status, ms / 1000)
      onRequest?.({ method, path: sent, status: answer.status, ms })
      return answer
    }

    function settle(answer: Answer): Answer | Promise<Answer> {
      if (!isMiss(answer)) return finish({ mount, answer })
      return afterMiss(incoming, path, { site, mount, answer }, below && stripped).then(finish)
    }

    const answer = mount.responder(incoming)
    return answer instanceof Promise ? answer.then(settle) : settle(answer)
  })
}

interface Attempt {
  readonly site: Site
  readonly mount: Mount
  readonly answer: Answer
}

/** Gives a function that mounts everything below a base path. Its sites share their meters and indexes. */
function planSites(options: RegistryOptions, publicPath: string): (base: string) => Site {
  const { protocols, store, pages = {} } = options ?? {}
  const list = [protocols].flat()
  if (!list.every((protocol) => typeof protocol?.createHandler === 'function')) {
    throw new TypeError('protocols must be a protocol or a list of them, such as [start9Protocol()]')
  }
  const placed = list.map((protocol) => {
    const directory = protocol.openDirectory(store)
    const path = Array.isArray(protocols) ? `/${protocol.name}` : ''
    return { protocol, directory, path, meter: new Meter(protocol.name) }
  })
  const shelves = placed.map(({ protocol, directory, path }) => ({
    protocol: Object.create(protocol, { openDirectory: { value: () => directory } }) as Protocol,
    path,
  }))
  const own = new Meter('-')
  const operation = {
    meters: [...placed.map(({ meter }) => meter), own],
    hint: `This registry serves ${placed.map(({ path }) => `${publicPath}${path}/`).join(', ')}`,
    async prepare() {
      for (const { protocol, directory } of placed) {
        await protocol.prepare?.(store)
        if (pages) await directory.prepare?.()
      }
    },
  }

  const optionsFor = (meter: Meter, basePath: string, path = ''): HandlerOptions => ({
    ...options,
    basePath,
    publicPath: publicPath + path,
    onDamage(error, request) {
      meter.damage++
      options.onDamage?.(error, request)
    },
  })

  return (base) => {
    const mounted = optionsFor(own, base)
    const operator = { responder: responderOf(createOperatorHandler(mounted, operation)), meter: own }
    const web = pages ? responderOf(createWebHandler({ ...mounted, ...pages, mounts: shelves })) : undefined
    const mounts = [
      { ...operator, prefix: `${base}/-/health/` },
      { ...operator, prefix: `${base}/-/metrics/` },
      ...(web ? [{ responder: web, meter: own, prefix: `${base}/-/ui/` }] : []),
      ...placed.flatMap(({ protocol, path, meter }) => {
        const at = (basePath: string, prefixes: readonly string[]): Mount[] => {
          const responder = responderOf(protocol.createHandler(optionsFor(meter, basePath, path)))
          return prefixes.map((prefix) => ({ prefix: `${basePath}${prefix}/`, responder, meter }))
        }
        return [...at(base + path, ['']), ...(path && protocol.rootPaths ? at(base, protocol.rootPaths) : [])]
      }),
      { ...operator, prefix: `${base}/` },
    ]
    return new Site(base, mounts, web)
  }
}
