import { argumentError, checkArgument } from '@registry/bytes'
import {
  createHandler,
  type Handler,
  type HandlerOptions,
  integerParameter,
  type Protocol,
  RegistryError,
  type Reply,
  type RouteContext,
  route,
} from '@registry/core'
import { errorPage } from './layout.js'
import { listPage } from './list-page.js'
import { packagePage } from './package-page.js'
import { findResults } from './results.js'
import { type Listing, originOf, PAGES_PATH, type Shelf, type Site } from './site.js'
import { Visitor } from './visitor.js'

/** A protocol, and where its own handler is mounted. */
export interface WebMount {
  /** The protocol. */
  protocol: Protocol
  /** Its path below the registry's, such as `/start9`, or nothing if it is at the root. */
  path: string
}

/** What {@link createWebHandler} takes. Give it the same store, authoriser and `privateReads` as the protocols. */
export interface WebHandlerOptions extends HandlerOptions {
  /** The protocols to show, in this order. */
  mounts: readonly WebMount[]
  /** The registry's name. Default: `Registry`. */
  title?: string | undefined
}

/** Each dependency that gets a link costs a look-up. */
const MAX_LINKED_DEPENDENCIES = 200

/**
 * Makes the handler of the catalogue pages, which answers `/` and everything below `/-/ui`. At a protocol's own
 * path it lists that protocol's packages, and at any other it gives a page that says that nothing is there.
 *
 * @example
 * ```ts
 * import assert from 'node:assert/strict'
 * import { createMemoryStore } from '@registry/core'
 * import { start9Protocol } from '@registry/start9'
 * import { createWebHandler } from '@registry/web'
 *
 * const mounts = [{ protocol: start9Protocol(), path: '/start9' }]
 * const pages = createWebHandler({ store: createMemoryStore(), mounts })
 * assert.equal((await pages(new Request('http://localhost/'))).status, 200)
 * ```
 */
export function createWebHandler(options: WebHandlerOptions): Handler {
  checkOptions(options)
  const site = siteOf(options)

  function shelfOf(name: string): Shelf {
    const shelf = site.shelves.find((shelf) => shelf.name === name)
    if (!shelf) throw new RegistryError('not_found', `This registry has no protocol called ${name}`)
    return shelf
  }

  async function list({ request, query }: RouteContext<unknown>, shelf?: Shelf): Promise<Reply> {
    const listing = listingOf(query, shelf)
    const results = await findResults(new Visitor(request, options), site.shelves, listing)
    return listPage(site, listing, results, originOf(request))
  }

  async function show(context: RouteContext<{ protocol: string }>): Promise<Reply> {
    const { request, params, rest, query } = context
    const [shelf, name] = [shelfOf(params.protocol), rest.join('/')]
    const [version, variant] = ['version', 'variant'].map((key) => query.get(key) || undefined)
    const visitor = new Visitor(request, options)
    await visitor.requireRead(shelf, name)
    const found = await shelf.directory.describe(name, version, variant, visitor.languages)
    if (!found) throw new RegistryError('not_found', `There is no ${name} ${version ?? 'package'} here`)
    if (found.damage) context.report(found.damage)
    const needed = found.dependencies.slice(0, MAX_LINKED_DEPENDENCIES).map(({ name }) => name)
    const view = {
      shelf,
      found,
      linked: await visitor.linkable(shelf, needed),
      dependants: await visitor.dependants(shelf, found.name),
      categories: await visitor.categories(shelf),
    }
    return packagePage(site, view, originOf(request))
  }

  /** A protocol's own address, which is what its users are given, shows its packages. */
  function elsewhere(context: RouteContext<unknown>): Promise<Reply> {
    const path = tidy(context.rest.join('/'))
    const shelf = site.shelves.find((shelf) => shelf.path === site.path + path)
    if (!shelf) throw new RegistryError('not_found', `There is nothing at ${site.path}${path}`)
    return list(context, shelf)
  }

  // The routes are open because the visitor asks the authoriser, in the name of each protocol.
  const open = { open: true }
  // The categories of the only protocol there is need no click to be seen.
  const home = (context: RouteContext<unknown>): Promise<Reply> =>
    list(context, site.shelves.length === 1 ? site.shelves[0] : undefined)
  const routes = [
    route('GET', '/', home, open),
    route('GET', PAGES_PATH, home, open),
    route(
      'GET',
      `${PAGES_PATH}/:protocol`,
      (context) => list(context, shelfOf(context.params.protocol)),
      open,
    ),
    route('GET', `${PAGES_PATH}/:protocol/*`, show, open),
    route('GET', '/*', elsewhere, open),
  ]
  // The pages read several repositories, so the handler has none of its own, and caches nothing.
  return createHandler({ routes, formatError: (error) => errorPage(site, error) }, options)
}

function checkOptions(options: WebHandlerOptions): void {
  checkArgument('options', options, 'object')
  checkArgument('store', options.store, 'object')
  checkArgument('title', options.title, 'string?')
  checkArgument('mounts', options.mounts, 'array')
  for (const mount of options.mounts) {
    if (typeof mount?.protocol?.openDirectory !== 'function' || typeof mount.path !== 'string')
      throw argumentError('Each of mounts', 'a protocol with its path', mount)
  }
}

function listingOf(query: URLSearchParams, shelf: Shelf | undefined): Listing {
  const order = query.get('sort') || 'name'
  if (order !== 'name' && order !== 'newest')
    throw new RegistryError('bad_request', 'Invalid sort: it may be name or newest')
  return {
    shelf,
    query: query.get('q')?.trim() ?? '',
    category: (shelf && query.get('category')) || undefined,
    order,
    page: integerParameter(query, 'page', 1) ?? 1,
  }
}

function tidy(path: string): string {
  return `/${path}/`.replace(/\/+/g, '/').slice(0, -1)
}

function siteOf({
  store,
  mounts,
  title = 'Registry',
  basePath,
  publicPath = basePath,
}: WebHandlerOptions): Site {
  const root = tidy(publicPath ?? '')
  const shelves = mounts.map(({ protocol, path }) => ({
    name: protocol.name,
    title: protocol.title,
    path: root + tidy(path),
    directory: protocol.openDirectory(store),
  }))
  return { title, path: root, shelves }
}
