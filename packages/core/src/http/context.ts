import { concatBytes, parseJson, parseWith } from '@registry/bytes'
import type * as z from 'zod'
import { readBody } from './body.js'
import type { Limits } from './limits.js'
import { queryOf } from './target.js'

/** What a route is given. */
export interface RouteContext<Params = Record<string, string>> {
  /** The request. Read its body through {@link RouteContext.upload} or {@link RouteContext.json}. */
  readonly request: Request
  /** The decoded values of the path's `:parameters`. */
  readonly params: Params
  /** The decoded segments that a closing `*` matched. */
  readonly rest: readonly string[]
  /** The query. */
  readonly query: URLSearchParams
  /** The handler's limits. */
  readonly limits: Limits
  /** Asks again for the route's action, once the body has shown which package it concerns. */
  authorize(name: string): Promise<void>
  /** The body as a stream, within the limits. `maxBytes` lowers the limit on its size. */
  upload(maxBytes?: number): AsyncIterable<Uint8Array>
  /** The body as JSON that fits a schema. An empty body is `undefined`. */
  json<T>(schema: z.ZodType<T>): Promise<T>
}

export class RequestContext implements RouteContext {
  #query: URLSearchParams | undefined

  constructor(
    readonly request: Request,
    readonly params: Record<string, string>,
    readonly rest: readonly string[],
    readonly limits: Limits,
    readonly authorize: (name: string) => Promise<void>,
  ) {}

  get query(): URLSearchParams {
    this.#query ??= queryOf(this.request.url)
    return this.#query
  }

  upload(maxBytes = Number.POSITIVE_INFINITY): AsyncIterable<Uint8Array> {
    return readBody(this.request, Math.min(maxBytes, this.limits.uploadBytes), this.limits.uploadIdleMs)
  }

  async json<T>(schema: z.ZodType<T>): Promise<T> {
    const chunks: Uint8Array[] = []
    for await (const chunk of this.upload(this.limits.documentBytes)) chunks.push(chunk)
    const [bytes, name] = [concatBytes(chunks), 'The request body']
    return parseWith(
      schema,
      bytes.length > 0 ? parseJson(bytes, { name, maxDepth: this.limits.nesting }) : undefined,
      name,
    )
  }
}
