import { concatBytes, parseJson, parseWith } from '@registry/bytes'
import type * as z from 'zod'
import { DamageError } from '../errors.js'
import type { Writer } from '../writer.js'
import type { Authorizer } from './access.js'
import { readBody, readFile } from './body.js'
import type { Incoming } from './exchange.js'
import type { Limits } from './limits.js'
import type { Reply } from './reply.js'
import { queryOf } from './target.js'

/** What a route is given. It is also the writer that makes the request's changes. */
export interface RouteContext<Params = Record<string, string>> extends Writer {
  /** The request. Read its body through {@link RouteContext.upload} or {@link RouteContext.json}. */
  readonly request: Request
  /** The request's URL. On Node this is much quicker than `request.url`. */
  readonly url: string
  /** A header of the request, by its name in lower case. On Node this is much quicker than `request.headers`. */
  header(name: string): string | null
  /** The decoded values of the path's `:parameters`. */
  readonly params: Params
  /** The decoded segments that a closing `*` matched. */
  readonly rest: readonly string[]
  /** The query. */
  readonly query: URLSearchParams
  /** The body as a stream, within the limits. It fails unless it is one whole file. `maxBytes` lowers the limit. */
  upload(maxBytes?: number): AsyncIterable<Uint8Array>
  /** The body as JSON that fits a schema. An empty body is `undefined`. */
  json<T>(schema: z.ZodType<T>): Promise<T>
  /** A writer for this request that asks another authoriser, for a protocol that has credentials of its own. */
  writerFor(authorize: Authorizer): Writer
  /**
   * Keeps an answer as the handler keeps those of GET routes, but under a key. This is for a read that depends
   * on more than its URL, such as a POST's body or a header. The key must hold all of that.
   */
  cached(key: string, make: () => Reply | Promise<Reply>): Promise<Reply>
  /**
   * Reads one item of a listing. If a stored file that it needs is lost or damaged, that is reported and the
   * result is `undefined`, so that the listing can go on without it.
   */
  unlessDamaged<T>(read: () => T | Promise<T>): Promise<T | undefined>
  /** Tells the handler's `onError` of a failure that the route answers by itself. */
  report(error: unknown): void
}

/** What a handler does for the contexts of its requests. */
export interface ContextServices {
  writerFor(authorize?: Authorizer): Writer
  cached(key: string, make: () => Reply | Promise<Reply>, context: RequestContext): Promise<Reply>
  report(error: unknown): void
}

export class RequestContext implements RouteContext {
  readonly limits: Limits
  readonly authorize: Writer['authorize']
  readonly update: Writer['update']
  /** Whether something was left out, so that the answer must not be kept for long. */
  isIncomplete = false
  readonly #incoming: Incoming
  readonly #services: ContextServices
  #query: URLSearchParams | undefined

  constructor(
    incoming: Incoming,
    readonly params: Record<string, string>,
    readonly rest: readonly string[],
    services: ContextServices,
  ) {
    const writer = services.writerFor()
    this.limits = writer.limits
    this.authorize = writer.authorize
    this.update = writer.update
    this.#incoming = incoming
    this.#services = services
  }

  get request(): Request {
    return this.#incoming.request
  }

  get url(): string {
    return this.#incoming.url
  }

  header(name: string): string | null {
    return this.#incoming.header(name)
  }

  writerFor(authorize: Authorizer): Writer {
    return this.#services.writerFor(authorize)
  }

  cached(key: string, make: () => Reply | Promise<Reply>): Promise<Reply> {
    return this.#services.cached(key, make, this)
  }

  async unlessDamaged<T>(read: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await read()
    } catch (error) {
      if (!(error instanceof DamageError)) throw error
      this.isIncomplete = true
      this.report(error)
      return undefined
    }
  }

  report(error: unknown): void {
    this.#services.report(error)
  }

  get query(): URLSearchParams {
    this.#query ??= queryOf(this.#incoming.url)
    return this.#query
  }

  upload(maxBytes = Number.POSITIVE_INFINITY): AsyncIterable<Uint8Array> {
    return readFile(this.#incoming, Math.min(maxBytes, this.limits.uploadBytes), this.limits.uploadIdleMs)
  }

  async json<T>(schema: z.ZodType<T>): Promise<T> {
    const chunks: Uint8Array[] = []
    const { documentBytes, uploadBytes, uploadIdleMs } = this.limits
    const body = readBody(this.#incoming, Math.min(documentBytes, uploadBytes), uploadIdleMs)
    for await (const chunk of body) chunks.push(chunk)
    const [bytes, name] = [concatBytes(chunks), 'The request body']
    return parseWith(
      schema,
      bytes.length > 0 ? parseJson(bytes, { name, maxDepth: this.limits.nesting }) : undefined,
      name,
    )
  }
}
