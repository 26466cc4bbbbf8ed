import { argumentError, checkArgument } from '@registry/bytes'
import {
  type ClientOptions,
  createHandler,
  type Handler,
  type HandlerOptions,
  jsonReply,
  RegistryError,
  route,
} from '@registry/core'
import { adminMethods } from './admin-methods.js'
import { Fetcher, hostnameOf } from './fetcher.js'
import { fileRoutes } from './file-routes.js'
import { packageMethods } from './package-methods.js'
import { KEY } from './pem.js'
import { readMethods } from './read-methods.js'
import { openRepository } from './repository.js'
import { answerRpc, type Service } from './rpc.js'
import { errorAnswer } from './rpc-error.js'
import { signerMethods } from './signer-methods.js'
import { Signers } from './signers.js'

/** The settings of a StartOS registry. */
export interface StartOsOptions {
  /** The name that devices show, until an admin sets another. Default: none. */
  name?: string | undefined
  /**
   * The address at which the public reaches the server, such as `https://registry.example.org`. Packages' URLs
   * are built from it. Default: the origin of each request, which is wrong behind a proxy that ends TLS.
   */
  publicUrl?: string | URL | undefined
  /** The host names for which requests may be signed. Default: that of `publicUrl`, or else those of loopback. */
  hostnames?: readonly string[] | undefined
  /** The public keys of those who are always admins, each in PEM. Default: none. */
  adminKeys?: readonly string[] | undefined
  /**
   * The hosts from which `package.add` may fetch, on any port. `*` in a name stands for any characters.
   * Default: none, so that packages can only be uploaded.
   */
  fetchFrom?: readonly string[] | undefined
  /** Makes those fetches. Default: the global `fetch`. */
  fetch?: ClientOptions['fetch']
}

/** What {@link createStartOsHandler} takes. */
export interface StartOsHandlerOptions extends StartOsOptions, HandlerOptions {}

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]']

/**
 * Makes a registry for StartOS 0.4. Devices keep only the origin of a registry's URL, so it must get the requests
 * for `/rpc/v0` of its host.
 *
 * @example
 * ```ts
 * import { allowToken, createMemoryStore } from '@registry/core'
 * import { createStartOsHandler } from '@registry/startos'
 *
 * const handler = createStartOsHandler({
 *   store: createMemoryStore(),
 *   name: 'My registry',
 *   publicUrl: 'https://registry.example.org',
 *   authorize: allowToken(process.env.REGISTRY_TOKEN),
 * })
 * const body = JSON.stringify({ id: 0, method: 'info', params: {} })
 * const response = await handler(new Request('http://localhost/rpc/v0', { method: 'POST', body }))
 * ```
 */
export function createStartOsHandler(options: StartOsHandlerOptions): Handler {
  checkArgument('options', options, 'object')
  checkArgument('name', options.name, 'string?')
  checkArgument('fetch', options.fetch, 'function?')
  const repository = openRepository(options.store)
  const publicUrl = readPublicUrl(options.publicUrl)
  const mount = `/${options.publicPath ?? options.basePath ?? ''}/`.replace(/\/+/g, '/').slice(0, -1)
  const baseUrl = publicUrl && baseUrlOf(publicUrl, mount)
  const adminKeys = readList('adminKeys', options.adminKeys, 'Ed25519 public keys in PEM', KEY.read)
  const signers = new Signers(repository, adminKeys ?? [])
  const hosts = 'host names, without a scheme, port or path'
  const fetcher = new Fetcher(
    readList('fetchFrom', options.fetchFrom, hosts, hostnameOf) ?? [],
    options.fetch,
  )

  const service: Service = {
    repository,
    signers,
    hostnames:
      readList('hostnames', options.hostnames, hosts, hostnameOf) ??
      (publicUrl ? [publicUrl.hostname] : LOOPBACK),
    privateReads: Boolean(options.privateReads),
    baseUrlOf: (url) => baseUrl ?? url.slice(0, url.indexOf('/', 'https://'.length)) + mount,
    methods: new Map(
      Object.entries({
        ...readMethods(repository, signers, options.name ?? null),
        ...packageMethods(repository, fetcher),
        ...adminMethods(repository),
        ...signerMethods(repository, signers),
      }),
    ),
  }
  // Each method has its own permission, which `answerRpc` asks for.
  const open = { action: 'read', open: true } as const
  const routes = [
    route('POST', '/rpc/*', (context) => answerRpc(service, context), open),
    route('GET', '/rpc/*', refuseWebSocket, open),
    route('GET', '/ws/rpc/*', refuseWebSocket, open),
    ...fileRoutes(repository),
  ]
  return createHandler(
    { repository, routes, formatError: (error) => jsonReply(errorAnswer(error)), statusOf },
    options,
  )
}

/** Later devices try a WebSocket first, and fall back to POST if that gets 404. */
function refuseWebSocket(): never {
  throw new RegistryError(
    'not_found',
    'This registry takes JSON-RPC by POST to /rpc/v0, and has no WebSocket',
  )
}

/** To a client, any status but 200 from the RPC is a fault of the network. */
function statusOf({ status }: RegistryError, { method, url }: Request): number {
  return method === 'POST' && /\/rpc(\/+v\d+)?\/*$/.test(new URL(url).pathname) ? 200 : status
}

function readPublicUrl(given: unknown): URL | undefined {
  if (given === undefined) return undefined
  const url = URL.canParse(String(given)) ? new URL(String(given)) : undefined
  if (url && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname) return url
  throw new TypeError('publicUrl must start with http:// or https://, and have no credentials or query')
}

/** The URL may have the start of the mount's path already, or a prefix that a proxy strips. */
function baseUrlOf({ origin, pathname }: URL, mount: string): string {
  const path = pathname.replace(/\/+$/, '')
  return origin + (`${mount}/`.startsWith(`${path}/`) ? mount : path + mount)
}

function readList(
  name: string,
  list: readonly string[] | undefined,
  expected: string,
  read: (item: string) => string | undefined,
): string[] | undefined {
  checkArgument(name, list, 'array?')
  return list?.map((item) => {
    const value = typeof item === 'string' && read(item)
    if (!value) throw argumentError(name, expected, item)
    return value
  })
}
