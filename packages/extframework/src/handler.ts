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

/** The settings of an extension repository. */
export interface ExtframeworkOptions {
  /** Its name in `/metadata`. Default: `Extension repository`. */
  name?: string | undefined
  /** Its description there. Default: empty. */
  description?: string | undefined
  /** The URL of its icon, which may be a data URL. Default: none. */
  icon?: string | undefined
  /** The applications that its extensions are for, such as `minecraft`. Default: none. */
  appIds?: readonly string[] | undefined
  /** Lets a publish replace a version as a whole, where it would get 409. For development. Default: no. */
  allowReplace?: boolean | undefined
}

/** What {@link createExtframeworkHandler} takes. */
export interface ExtframeworkHandlerOptions extends ExtframeworkOptions, HandlerOptions {}

/**
 * Makes an extension repository.
 *
 * @example
 * ```ts
 * import { allowToken, createMemoryStore } from '@registry/core'
 * import { createExtframeworkHandler } from '@registry/extframework'
 *
 * const handler = createExtframeworkHandler({
 *   store: createMemoryStore(),
 *   appIds: ['minecraft'],
 *   authorize: allowToken(process.env.REGISTRY_TOKEN),
 * })
 * const response = await handler(new Request('http://localhost/search?query=map'))
 * ```
 */
export function createExtframeworkHandler(options: ExtframeworkHandlerOptions): Handler {
  checkOptions(options)
  const { name = 'Extension repository', description = '', icon, appIds = [], allowReplace = false } = options
  const repository = openRepository(options.store)
  const routes = [
    ...readRoutes(repository, { name, description, icon: icon ?? null, app_ids: [...appIds] }),
    ...writeRoutes(repository, allowReplace),
  ]
  return createHandler({ repository, routes, formatError }, options)
}

export function checkOptions(options: ExtframeworkOptions): void {
  checkArgument('options', options, 'object')
  for (const key of ['name', 'description', 'icon'] as const) checkArgument(key, options[key], 'string?')
  checkArgument('appIds', options.appIds, 'array?')
  for (const appId of options.appIds ?? []) checkArgument('Each of appIds', appId, 'string')
  checkArgument('allowReplace', options.allowReplace, 'boolean?')
}

function formatError({ message }: RegistryError): Reply {
  return jsonReply({ error_message: message, details: null })
}
