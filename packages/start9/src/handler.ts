import { checkArgument } from '@registry/bytes'
import {
  createHandler,
  type Handler,
  type HandlerOptions,
  jsonReply,
  type RegistryError,
  type Reply,
  textReply,
} from '@registry/core'
import { categoryRoutes } from './category-routes.js'
import { readRoutes } from './read-routes.js'
import { openRepository } from './repository.js'
import { writeRoutes } from './write-routes.js'

/** The settings of a marketplace. */
export interface Start9Options {
  /** The name that devices show. Default: `Marketplace`. */
  name?: string | undefined
  /** Refuses a package that is not signed by the same key as its first upload. Default: no. */
  pinSigningKeys?: boolean | undefined
}

/** What {@link createStart9Handler} takes. */
export interface Start9HandlerOptions extends Start9Options, HandlerOptions {}

/**
 * Makes a marketplace.
 *
 * @example
 * ```ts
 * import { allowToken, createMemoryStore } from '@registry/core'
 * import { createStart9Handler } from '@registry/start9'
 *
 * const handler = createStart9Handler({
 *   store: createMemoryStore(),
 *   name: 'My marketplace',
 *   authorize: allowToken(process.env.REGISTRY_TOKEN),
 * })
 * const response = await handler(new Request('http://localhost/package/v0/info'))
 * ```
 */
export function createStart9Handler(options: Start9HandlerOptions): Handler {
  const { name, pinSigningKeys } = settingsOf(options)
  const repository = openRepository(options.store)
  const routes = [
    ...readRoutes(repository, name),
    ...writeRoutes(repository, pinSigningKeys),
    ...categoryRoutes(repository),
  ]
  return createHandler({ repository, routes, formatError }, options)
}

export function settingsOf(options: Start9Options): { name: string; pinSigningKeys: boolean } {
  checkArgument('options', options, 'object')
  const { name = 'Marketplace', pinSigningKeys = false } = options
  checkArgument('name', name, 'string')
  checkArgument('pinSigningKeys', pinSigningKeys, 'boolean')
  return { name, pinSigningKeys }
}

/** The publishing tools print the body as it is, so theirs is plain text. */
function formatError({ code, message }: RegistryError, request: Request): Reply {
  if (/\/admin\/+v0\//.test(new URL(request.url).pathname)) return textReply(message)
  return jsonReply({ code: code === 'bad_request' ? 'INVALID_PARAMS' : code.toUpperCase(), message })
}
