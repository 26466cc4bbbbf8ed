import type { Certificate } from '@registry/bpkg'
import { argumentError } from '@registry/bytes'
import {
  createHandler,
  type Handler,
  type HandlerOptions,
  jsonReply,
  type RegistryError,
  type Reply,
} from '@registry/core'
import { checkVerifyOptions } from './bundles.js'
import { primaryRoutes } from './primary-routes.js'
import { readRoutes } from './read-routes.js'
import { openRepository } from './repository.js'
import type { Trust } from './trust.js'
import { writeRoutes } from './write-routes.js'

/** The settings of a distribution server. */
export interface BrowserPlusOptions {
  /** A `secondary` has only services: no permissions and no platform updates. Default: `primary`. */
  role?: 'primary' | 'secondary' | undefined
  /** The certificates whose bundles may be uploaded. Default: none, so that every upload is refused. */
  trust?: readonly Certificate[] | undefined
  /** The clock against which the certificates' dates are checked. Default: the system's. */
  now?: (() => Date) | undefined
}

/** What {@link createBrowserPlusHandler} takes. */
export interface BrowserPlusHandlerOptions extends BrowserPlusOptions, HandlerOptions {}

/**
 * Makes a distribution server. It holds no private key: publishers sign, and it serves their bytes.
 *
 * @example
 * ```ts
 * import { readFile } from 'node:fs/promises'
 * import { parseCertificates } from '@registry/bpkg'
 * import { createBrowserPlusHandler } from '@registry/browserplus'
 * import { allowToken, createMemoryStore } from '@registry/core'
 *
 * const handler = createBrowserPlusHandler({
 *   store: createMemoryStore(),
 *   trust: parseCertificates(await readFile('publisher.crt')),
 *   authorize: allowToken(process.env.REGISTRY_TOKEN),
 * })
 * const response = await handler(new Request('http://localhost/api/v3/corelets/osx'))
 * ```
 */
export function createBrowserPlusHandler(options: BrowserPlusHandlerOptions): Handler {
  const trust = trustOf(options)
  const repository = openRepository(options.store)
  const routes = [
    ...readRoutes(repository),
    ...writeRoutes(repository, trust),
    ...(options.role === 'secondary' ? [] : primaryRoutes(repository, trust)),
  ]
  return createHandler({ repository, routes, formatError }, options)
}

/** Checks a server's settings, and gives whom it trusts. */
export function trustOf(options: BrowserPlusOptions): Trust {
  checkVerifyOptions(options)
  const { role = 'primary', trust: certificates = [], now = () => new Date() } = options
  if (role !== 'primary' && role !== 'secondary')
    throw argumentError('options.role', '"primary" or "secondary"', role)
  return { certificates, now }
}

function formatError({ code, message }: RegistryError): Reply {
  return jsonReply({ code, message })
}
