import { checkArgument } from '@registry/bytes'
import {
  createHandler,
  type Handler,
  type HandlerOptions,
  jsonReply,
  type RegistryError,
  type Reply,
} from '@registry/core'
import { readRoutes } from './read-routes.js'
import { openRepository } from './repository.js'
import { writeRoutes } from './write-routes.js'

/** A record is checked in one go, and `/builds` holds every one. This is room for a thousand dependencies. */
const RECORD_BYTES = 64 << 10

/**
 * Makes a repository and its hash store. Its default for `limits.documentBytes` is 64 KiB.
 *
 * @example
 * ```ts
 * import { allowToken, createMemoryStore } from '@registry/core'
 * import { createMpmHandler } from '@registry/mpm'
 *
 * const handler = createMpmHandler({
 *   store: createMemoryStore(),
 *   authorize: allowToken(process.env.REGISTRY_TOKEN),
 * })
 * const response = await handler(new Request('http://localhost/packages/1.8.9'))
 * ```
 */
export function createMpmHandler(options: HandlerOptions): Handler {
  checkArgument('options', options, 'object')
  const repository = openRepository(options.store)
  const routes = [...readRoutes(repository), ...writeRoutes(repository)]
  const limits = { documentBytes: RECORD_BYTES, ...options.limits }
  return createHandler({ repository, routes, formatError }, { ...options, limits })
}

/** Not in an envelope, so that no client takes a failure for an empty list or a missing package. */
function formatError({ code, message }: RegistryError): Reply {
  return jsonReply({ Code: code, Message: message })
}
