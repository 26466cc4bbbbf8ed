import { DamageError, RegistryError, toRegistryError } from '../errors.js'
import { notify } from '../hook.js'
import type { Repository } from '../repository/repository.js'
import { guardWriter } from '../writer.js'
import { type Action, requireAccess } from './access.js'
import { AnswerCache } from './answers.js'
import { type ContextServices, RequestContext } from './context.js'
import { allowOrigins, preflightHeaders } from './cors.js'
import { type Handler, type Incoming, type Outgoing, toHandler } from './exchange.js'
import { limitsOf } from './limits.js'
import { checkOptions, type HandlerOptions } from './options.js'
import type { Reply } from './reply.js'
import { type Representation, represent } from './represent.js'
import { andThen, Refusal, respond, watch } from './respond.js'
import { createRouter, type Route } from './router.js'
import { segmentsOf, splitPath } from './target.js'

/** What sets one protocol's handler apart. */
export interface HandlerDefinition {
  /** What the routes read. Its name is the protocol's name for the authoriser. Default: none, and `-`. */
  repository?: Pick<Repository, 'name' | 'head' | 'refresh'> &
    Partial<Pick<Repository, 'revision' | 'takeFaults'>>
  /** In order of precedence. */
  routes: readonly Route[]
  /** Puts an error in the protocol's own shape. The handler sets the status. */
  formatError(error: RegistryError, request: Request): Reply
  /** The HTTP status of an error's answer. Default: the one that goes with its code. */
  statusOf?(error: RegistryError, request: Request): number
}

interface CachedRead {
  readonly representation: Representation
  readonly isGuarded: boolean
  readonly subject: string | undefined
}

const NO_REPOSITORY: NonNullable<HandlerDefinition['repository']> = {
  name: '-',
  head: { sequence: 0, time: 0 },
  refresh: () => undefined,
}

const ERROR_HEADERS: Partial<Record<RegistryError['code'], Reply['headers']>> = {
  unauthorized: { 'WWW-Authenticate': 'Basic realm="registry", Bearer realm="registry"' },
  unavailable: { 'Retry-After': '1' },
}

/**
 * Makes a handler of a protocol's routes. It adds what they all share: the base path, tolerance of doubled
 * and trailing slashes, authorisation, limits, HEAD, ETag, Range, compression, CORS, 405, and a cache of answers.
 */
export function createHandler(definition: HandlerDefinition, options: HandlerOptions): Handler {
  checkOptions(options)
  const { repository = NO_REPOSITORY, routes, formatError, statusOf = ({ status }) => status } = definition
  const { authorize, privateReads, onChange, onDamage, onError = (error) => console.error(error) } = options
  const protocol = repository.name
  const limits = limitsOf(options.limits)
  const router = createRouter(splitPath(options.basePath ?? ''), routes)
  const cache = new AnswerCache<CachedRead | Reply>(
    limits.cacheBytes,
    (names) => repository.revision?.(names) ?? repository.head.sequence,
  )

  function report(error: unknown, { request }: Incoming): void {
    if (error instanceof DamageError) notify(onDamage, error, request)
    notify(onError, error, request)
  }

  function servicesFor(incoming: Incoming, usualAction: Action): ContextServices {
    return {
      writerFor: (authorizer = authorize) =>
        guardWriter({
          limits,
          onChange,
          action: usualAction,
          ask: (action, name) =>
            requireAccess(authorizer, { request: incoming.request, protocol, action, name }),
        }),
      async cached(key, make, context) {
        // No URL starts with a space.
        const kept = cache.get(` ${key}`) as Reply | undefined
        if (kept) return kept
        const keep = cache.prepare(` ${key}`)
        const reply = await make()
        keep(reply, reply, context.isIncomplete)
        return reply
      },
      report: (error) => report(error, incoming),
    }
  }

  /** A cached public answer takes no promise. */
  function answer(incoming: Incoming): Outgoing | Promise<Outgoing> {
    const { method, url } = incoming
    const entry =
      method === 'GET' || method === 'HEAD' ? (cache.get(url) as CachedRead | undefined) : undefined
    if (!entry) return route(incoming)
    if (!entry.isGuarded) return respond(incoming, entry.representation)
    const access = { request: incoming.request, protocol, action: 'read', name: entry.subject } as const
    return requireAccess(authorize, access).then(() => respond(incoming, entry.representation))
  }

  async function answerAfter(refreshing: Promise<void>, incoming: Incoming): Promise<Outgoing> {
    await refreshing
    for (const fault of repository.takeFaults?.() ?? []) report(fault, incoming)
    return answer(incoming)
  }

  async function route(incoming: Incoming): Promise<Outgoing> {
    const { url, method } = incoming
    if (url.length > limits.urlLength) {
      throw new RegistryError(
        'url_too_long',
        `The URL is longer than the limit of ${limits.urlLength} characters`,
      )
    }
    const segments = segmentsOf(url)
    const match = router.match(method === 'HEAD' ? 'GET' : method, segments)
    if (!match) return { ...(await unmatched(incoming, router.allowed(segments))), isUnrouted: true }

    const { route, params, rest } = match
    const context = new RequestContext(incoming, params, rest, servicesFor(incoming, route.action))
    const isRead = route.action === 'read'
    const subject = route.subject(context)
    const isGuarded = !isRead || (Boolean(privateReads) && !route.open)
    if (isGuarded) await context.authorize(subject)
    // A write often builds on the one before it, which another replica may have taken a moment ago.
    if (!isRead) await repository.refresh(true)

    const keep = cache.prepare(url)
    const reply = await route.handle(context)
    if (route.method !== 'GET') return send(incoming, represent(reply))
    const Location = method === 'GET' && reply.elsewhere && (await reply.elsewhere())
    if (Location) {
      const headers = { ...reply.headers, Location, 'Cache-Control': 'no-store' }
      return send(incoming, { ...represent({ status: 302, headers }), onServed: reply.onServed })
    }
    const representation = represent(reply, isGuarded ? 'private' : 'public')
    if (isRead) keep({ representation, isGuarded, subject }, reply, context.isIncomplete)
    return send(incoming, representation)
  }

  function send(incoming: Incoming, representation: Representation): Outgoing | Promise<Outgoing> {
    return andThen(respond(incoming, representation), (outgoing) =>
      watch(outgoing, (error) => report(error, incoming)),
    )
  }

  function unmatched(incoming: Incoming, allowed: string[]): Outgoing | Promise<Outgoing> {
    const { method, url } = incoming
    const Allow = [...allowed, 'OPTIONS'].join(', ')
    if (method === 'OPTIONS')
      return represent({ status: 204, headers: { Allow, ...preflightHeaders(incoming) } })
    return refuse(
      incoming,
      allowed.length === 0
        ? new RegistryError('not_found', `There is no route ${new URL(url).pathname}`)
        : new Refusal('method_not_allowed', `This route takes ${Allow}, not ${method}`, { Allow }),
    )
  }

  function refuse(incoming: Incoming, cause: unknown): Outgoing | Promise<Outgoing> {
    const error = toRegistryError(cause)
    if (error.status >= 500) report(cause, incoming)
    const reply = formatError(error, incoming.request)
    const own = error instanceof Refusal ? error.headers : ERROR_HEADERS[error.code]
    const headers = { ...reply.headers, ...own, 'Cache-Control': 'no-store' }
    return respond(incoming, represent({ ...reply, status: statusOf(error, incoming.request), headers }))
  }

  function responder(incoming: Incoming): Outgoing | Promise<Outgoing> {
    try {
      const refreshing = repository.refresh()
      const outgoing = refreshing ? answerAfter(refreshing, incoming) : answer(incoming)
      return outgoing instanceof Promise ? outgoing.catch((cause) => refuse(incoming, cause)) : outgoing
    } catch (cause) {
      return refuse(incoming, cause)
    }
  }

  if (!options.origins) return toHandler(responder)
  const narrow = allowOrigins(options.origins)
  return toHandler((incoming) => andThen(responder(incoming), (outgoing) => narrow(incoming, outgoing)))
}
