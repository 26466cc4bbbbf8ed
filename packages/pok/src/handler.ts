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

/**
 * Makes a POK server. The original clients need it at the root of port 15060.
 *
 * @example
 * ```ts
 * import { allowToken, createMemoryStore } from '@registry/core'
 * import { createPokHandler } from '@registry/pok'
 *
 * const handler = createPokHandler({
 *   store: createMemoryStore(),
 *   authorize: allowToken(process.env.REGISTRY_TOKEN),
 * })
 * const response = await handler(new Request('http://localhost/search/tides'))
 * ```
 */
export function createPokHandler(options: HandlerOptions): Handler {
  checkArgument('options', options, 'object')
  const repository = openRepository(options.store)
  const routes = [...readRoutes(repository), ...writeRoutes(repository)]
  return createHandler({ repository, routes, formatError }, options)
}

/** The original servers have 1 for a miss and 2 for a fault of their own. 3, a refused request, is ours. */
function formatError({ status, message }: RegistryError): Reply {
  const error = status === 404 ? 1 : status >= 500 ? 2 : 3
  return jsonReply({ error, meaning: message, versions: 'N/A' })
}
