import { RegistryError, toRegistryError } from '../errors.js'
import type { Repository } from '../repository/repository.js'
import type { Store } from '../store/contracts.js'
import { type Action, type Authorizer, requireAccess } from './access.js'
import { SizedCache } from './cache.js'
import { RequestContext } from './context.js'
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
  /** Hears of each failure that is answered with a 5xx. Default: `console.error`. */
  onError?: ((error: unknown, request: Request) => void) | undefined
}

/** What sets one protocol's handler apart. */
export interface HandlerDefinition {
  /** What the routes read. Its name is the protocol's name for the authoriser. Default: none, and `-`. */
  repository?: Pick<Repository, 'name' | 'head' | 'refresh'>
  /** In order of precedence. */
  routes: readonly Route[]
  /** Puts an error in the protocol's own shape. The handler sets the status. */
  formatError(error: RegistryError, request: Request): Reply
}

interface CachedRead {
  readonly representation: Representation
  readonly isGuarded: boolean
  readonly subject: string | undefined
  /** The repository's commit that it was made from. */
  readonly sequence: number
  readonly expires: number | undefined
  readonly bytes: number
}

const NO_REPOSITORY = { name: '-', head: { sequence: 0, time: 0 }, refresh: () => undefined }

/** Roughly what an entry's headers and bookkeeping take. */
const ENTRY_BYTES = 1024

/**
 * Makes a handler of a protocol's routes. It adds what they all share: the base path, tolerance of doubled
 * and trailing slashes, authorisation, limits, HEAD, ETag, Range, CORS, 405, and a cache of answers.
 */
export function createHandler(definition: HandlerDefinition, options: HandlerOptions): Handler {
  const { repository = NO_REPOSITORY, routes, formatError } = definition
  const { authorize, privateReads, onError = (error) => console.error(error) } = options
  const limits = { ...defaultLimits, ...options.limits }
  const router = createRouter(splitPath(options.basePath ?? ''), routes)
  const cache = new SizedCache<CachedRead>(limits.cacheBytes)

  function permit(request: Request, action: Action, name: string | undefined): Promise<void> {
    return requireAccess(authorize, { request, protocol: repository.name, action, name })
  }

  function cached(request: Request): CachedRead | undefined {
    const entry = request.method === 'GET' || request.method === 'HEAD' ? cache.get(request.url) : undefined
    if (entry?.sequence !== repository.head.sequence) return undefined
    return entry.expires === undefined || performance.now() < entry.expires ? entry : undefined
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
    const context = new RequestContext(request, params, rest, limits, (name) =>
      permit(request, route.action, name),
    )
    const isRead = route.action === 'read' && route.method === 'GET'
    const subject = route.subject(context)
    const isGuarded = route.action !== 'read' || (Boolean(privateReads) && !route.open)
    if (isGuarded) await permit(request, route.action, subject)
    // A write often builds on the one before it, which another replica may have taken a moment ago.
    if (!isRead) await repository.refresh(true)

    const { sequence } = repository.head
    const reply = await route.handle(context)
    if (!isRead) return represent(reply)
    const representation = represent(reply, isGuarded ? 'private' : 'public')
    if (reply.body instanceof Uint8Array && reply.maxAgeMs !== 0) {
      const expires = reply.maxAgeMs && performance.now() + reply.maxAgeMs
      cache.set(url, {
        representation,
        isGuarded,
        subject,
        sequence,
        expires,
        bytes: ENTRY_BYTES + url.length + reply.body.length,
      })
    }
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
    return represent({ ...reply, status: error.status, headers })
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
      const entry = cached(request)
      if (entry?.isGuarded) await permit(request, 'read', entry.subject)
      return send(request, entry?.representation ?? (await answer(request)))
    } catch (cause) {
      const error = toRegistryError(cause)
      if (error.status >= 500) report(onError, cause, request)
      return send(request, refusal(request, error))
    }
  }
}

const PREFLIGHT = {
  'Access-Control-Allow-Methods': 'GET, HEAD, POST, PUT, DELETE, OPTIONS',
  'Access-Control-Allow-Headers': 'Authorization, Content-Type, Range, If-Range, If-None-Match',
  'Access-Control-Max-Age': '86400',
}

const ERROR_HEADERS: Partial<Record<RegistryError['code'], Reply['headers']>> = {
  unauthorized: { 'WWW-Authenticate': 'Basic realm="registry", Bearer realm="registry"' },
  unavailable: { 'Retry-After': '1' },
}

function report(onError: (error: unknown, request: Request) => void, error: unknown, request: Request): void {
  try {
    onError(error, request)
  } catch (hookError) {
    console.error(hookError)
  }
}
