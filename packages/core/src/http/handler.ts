import { DamageError, RegistryError, toRegistryError } from '../errors.js'
import type { Change } from '../repository/changes.js'
import type { Repository } from '../repository/repository.js'
import type { Store } from '../store/contracts.js'
import { guardWriter } from '../writer.js'
import { type Action, type Authorizer, requireAccess } from './access.js'
import { AnswerCache } from './answers.js'
import { type ContextServices, RequestContext } from './context.js'
import { defaultLimits, type Limits } from './limits.js'
import type { Reply } from './reply.js'
import { type Representation, represent, respond } from './respond.js'
import { createRouter, type Route } from './router.js'
import { segmentsOf, splitPath } from './target.js'

/** A server, as Deno, Bun and most frameworks take it. It never rejects. */
export type Handler = (request: Request) => Promise<Response>

/** What every protocol's handler takes. */
export interface HandlerOptions {
  /** Where the packages are. */
  store: Store
  /** The path at which the handler is mounted, if the requests that it gets still include it. */
  basePath?: string | undefined
  /** Decides on writes, and on reads if they are private. Without it the handler is read-only. */
  authorize?: Authorizer | undefined
  /** Whether reading needs permission too. Default: no. */
  privateReads?: boolean | undefined
  /** Limits other than the defaults. */
  limits?: Partial<Limits> | undefined
  /** Hears of each failure of the server's own, such as one that is answered with a 5xx. Default: `console.error`. */
  onError?: ((error: unknown, request: Request) => void) | undefined
  /** Hears of each stored file that turns out to be lost or damaged, as `onError` does too. */
  onDamage?: ((error: RegistryError, request: Request) => void) | undefined
  /** Hears of each publish, yank, deletion and change of a setting, once it is durable. */
  onChange?: ((change: Change) => void) | undefined
}

/** What sets one protocol's handler apart. */
export interface HandlerDefinition {
  /** What the routes read. Its name is the protocol's name for the authoriser. Default: none, and `-`. */
  repository?: Pick<Repository, 'name' | 'head' | 'refresh'> & Partial<Pick<Repository, 'revision'>>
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

/**
 * Makes a handler of a protocol's routes. It adds what they all share: the base path, tolerance of doubled
 * and trailing slashes, authorisation, limits, HEAD, ETag, Range, CORS, 405, and a cache of answers.
 */
export function createHandler(definition: HandlerDefinition, options: HandlerOptions): Handler {
  const { repository = NO_REPOSITORY, routes, formatError, statusOf = ({ status }) => status } = definition
  const { authorize, privateReads, onChange, onDamage, onError = (error) => console.error(error) } = options
  const limits = { ...defaultLimits, ...options.limits }
  const router = createRouter(splitPath(options.basePath ?? ''), routes)
  const cache = new AnswerCache<CachedRead | Reply>(
    limits.cacheBytes,
    (names) => repository.revision?.(names) ?? repository.head.sequence,
  )

  function report(error: unknown, request: Request): void {
    try {
      if (error instanceof DamageError) onDamage?.(error, request)
      onError(error, request)
    } catch (hookError) {
      console.error(hookError)
    }
  }

  function servicesFor(request: Request, usualAction: Action): ContextServices {
    return {
      writerFor: (authorizer = authorize) =>
        guardWriter({
          limits,
          onChange,
          action: usualAction,
          ask: (action, name) =>
            requireAccess(authorizer, { request, protocol: repository.name, action, name }),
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
      report: (error) => report(error, request),
    }
  }

  async function answer(request: Request): Promise<Representation> {
    const { url, method } = request
    if (url.length > limits.urlLength) {
      throw new RegistryError(
        'url_too_long',
        `The URL is longer than the limit of ${limits.urlLength} characters`,
      )
    }
    const segments = segmentsOf(url)
    const match = router.match(method === 'HEAD' ? 'GET' : method, segments)
    if (!match) return unmatched(request, router.allowed(segments))

    const { route, params, rest } = match
    const context = new RequestContext(request, params, rest, servicesFor(request, route.action))
    const isRead = route.action === 'read'
    const subject = route.subject(context)
    const isGuarded = !isRead || (Boolean(privateReads) && !route.open)
    if (isGuarded) await context.authorize(subject)
    // A write often builds on the one before it, which another replica may have taken a moment ago.
    if (!isRead) await repository.refresh(true)

    const keep = cache.prepare(url)
    const reply = await route.handle(context)
    if (!isRead || route.method !== 'GET') return represent(reply)
    const Location = method === 'GET' ? await reply.elsewhere?.() : undefined
    if (Location) {
      const headers = { ...reply.headers, Location, 'Cache-Control': 'no-store' }
      return represent({ status: 302, headers, ...(reply.onServed && { onServed: reply.onServed }) })
    }
    const representation = represent(reply, isGuarded ? 'private' : 'public')
    keep({ representation, isGuarded, subject }, reply, context.isIncomplete)
    return representation
  }

  function unmatched(request: Request, allowed: string[]): Representation {
    const Allow = [...allowed, 'OPTIONS'].join(', ')
    if (request.method === 'OPTIONS') return represent({ status: 204, headers: { Allow, ...PREFLIGHT } })
    if (allowed.length === 0)
      throw new RegistryError('not_found', `There is no route ${new URL(request.url).pathname}`)
    const error = new RegistryError('method_not_allowed', `This route takes ${Allow}, not ${request.method}`)
    return refusal(request, error, { Allow })
  }

  function refusal(request: Request, error: RegistryError, extra?: Reply['headers']): Representation {
    const reply = formatError(error, request)
    const headers = { ...reply.headers, ...ERROR_HEADERS[error.code], ...extra, 'Cache-Control': 'no-store' }
    return represent({ ...reply, status: statusOf(error, request), headers })
  }

  function send(request: Request, representation: Representation): Response {
    const response = respond(request, representation)
    if (response) return response
    const { size } = representation
    const error = new RegistryError(
      'range_not_satisfiable',
      `The range lies outside the ${size} bytes of the file`,
    )
    return send(request, refusal(request, error, { 'Content-Range': `bytes */${size}` }))
  }

  return async (request) => {
    try {
      const refreshing = repository.refresh()
      if (refreshing) await refreshing
      const isGet = request.method === 'GET' || request.method === 'HEAD'
      const entry = isGet ? (cache.get(request.url) as CachedRead | undefined) : undefined
      if (entry?.isGuarded) {
        await requireAccess(authorize, {
          request,
          protocol: repository.name,
          action: 'read',
          name: entry.subject,
        })
      }
      return send(request, entry?.representation ?? (await answer(request)))
    } catch (cause) {
      const error = toRegistryError(cause)
      if (error.status >= 500) report(cause, request)
      return send(request, refusal(request, error))
    }
  }
}

const PREFLIGHT = {
  'Access-Control-Allow-Methods': 'GET, HEAD, POST, PUT, DELETE, OPTIONS',
  'Access-Control-Allow-Headers':
    'Authorization, Content-Type, Content-Digest, Range, If-Range, If-Match, If-None-Match',
  'Access-Control-Max-Age': '86400',
}

const ERROR_HEADERS: Partial<Record<RegistryError['code'], Reply['headers']>> = {
  unauthorized: { 'WWW-Authenticate': 'Basic realm="registry", Bearer realm="registry"' },
  unavailable: { 'Retry-After': '1' },
}
