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
import { listPage, PAGE_SIZE } from './list-page.js'
import { packagePage } from './package-page.js'
import { originOf, PAGES_PATH, type Shelf, type Site } from './site.js'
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
  /** The path at which the public sees the registry, if a proxy strips it. Default: `basePath`. */
  publicPath?: string | undefined
}

/** Each dependency that gets a link costs a look-up. */
const MAX_LINKED_DEPENDENCIES = 200

/**
 * Makes the handler of the catalogue pages, which answers `/` and everything below `/-/ui`.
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
  const site = siteOf(options)

  function shelfOf(name: string): Shelf {
    const shelf = site.shelves.find((shelf) => shelf.name === name)
    if (!shelf) throw new RegistryError('not_found', `This registry has no protocol called ${name}`)
    return shelf
  }

  async function list(context: RouteContext<unknown>, shelf?: Shelf): Promise<Reply> {
    const query = context.query.get('q')?.trim() ?? ''
    const page = integerParameter(context.query, 'page', 1) ?? 1
    const window = { offset: (page - 1) * PAGE_SIZE, limit: PAGE_SIZE }
    const results = await new Visitor(context.request, options).search(site.shelves, shelf, query, window)
    return listPage(site, { shelf, query, page }, results, originOf(context.request))
  }

  async function show({ request, params, rest, query }: RouteContext<{ protocol: string }>): Promise<Reply> {
    const [shelf, name] = [shelfOf(params.protocol), rest.join('/')]
    const [version, variant] = ['version', 'variant'].map((key) => query.get(key) || undefined)
    const visitor = new Visitor(request, options)
    await visitor.requireRead(shelf, name)
    const found = await shelf.directory.describe(name, version, variant)
    if (!found) throw new RegistryError('not_found', `There is no ${name} ${version ?? 'package'} here`)
    const linked = new Set<string>()
    for (const { name } of found.dependencies.slice(0, MAX_LINKED_DEPENDENCIES)) {
      if ((await visitor.mayRead(shelf, name)) && (await shelf.directory.describe(name))) linked.add(name)
    }
    return packagePage(site, shelf, found, linked, originOf(request))
  }

  // The routes are open because the visitor asks the authoriser, in the name of each protocol.
  const open = { open: true }
  const routes = [
    route('GET', '/', list, open),
    route('GET', PAGES_PATH, list, open),
    route(
      'GET',
      `${PAGES_PATH}/:protocol`,
      (context) => list(context, shelfOf(context.params.protocol)),
      open,
    ),
    route('GET', `${PAGES_PATH}/:protocol/*`, show, open),
  ]
  // The pages read several repositories, so the handler has none of its own, and caches nothing.
  return createHandler({ routes, formatError: (error) => errorPage(site, error) }, options)
}

function siteOf({
  store,
  mounts,
  title = 'Registry',
  basePath,
  publicPath = basePath,
}: WebHandlerOptions): Site {
  const tidy = (path: string): string => `/${path}/`.replace(/\/+/g, '/').slice(0, -1)
  const root = tidy(publicPath ?? '')
  const shelves = mounts.map(({ protocol, path }) => ({
    name: protocol.name,
    title: protocol.title,
    path: root + tidy(path),
    directory: protocol.openDirectory(store),
  }))
  return { title, path: root, shelves }
}
