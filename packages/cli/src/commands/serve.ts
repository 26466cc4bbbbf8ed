import { once } from 'node:events'
import { type Authorizer, allowToken, defaultLimits, type Limits, type Store } from '@registry/core'
import { allowStoredTokens } from '@registry/core/admin'
import { serve } from '@registry/node'
import { createRegistry } from '@registry/server'
import { type Command, InvalidArgumentError, Option } from 'commander'
import { createLog } from '../log.js'
import { wholeNumber } from '../options.js'
import type { Flags } from '../protocols/adapter.js'
import { ADAPTERS } from '../protocols/index.js'
import { interruption } from '../run.js'
import { type StoreOptions, withStore, withStoreOptions } from '../store.js'

interface ServeOptions extends Flags, StoreOptions {
  port?: number
  host: string
  only?: string
  name?: string
  pages: boolean
  basePath?: string
  private?: boolean
  limit?: Partial<Limits>
  quiet?: boolean
}

/** Where a protocol's real clients look for it, if they cannot be told. */
const FIXED_PORTS: Record<string, number> = { pok: 15060 }

export function addServeCommand(program: Command): void {
  const names = ADAPTERS.map(({ name }) => name)
  const command = withStoreOptions(program.command('serve'))
    .description('Serve every protocol under /<protocol>. REGISTRY_TOKEN, if set, is an admin token')
    .option(
      '--port <number>',
      'the port; 0 takes a free one (default: 8080, or 15060 with --only pok)',
      wholeNumber(0, 65535),
    )
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .addOption(new Option('--only <protocol>', 'serve one protocol, at the root').choices(names))
    .option('--name <text>', "the registry's name, as clients and its pages show it")
    .option('--no-pages', 'serve no catalogue pages')
    .option('--base-path <path>', 'the sub-path at which a proxy offers the registry')
    .option('--private', 'ask for a token on reads too')
    .option('--limit <name=number>', `change a limit: ${Object.keys(defaultLimits).join(', ')}`, parseLimit)
    .option('--quiet', 'log no requests')
    .action((options: ServeOptions) => withStore(options, (store) => runServe(store, options)))
  for (const adapter of ADAPTERS) adapter.options?.serve?.(command)
}

async function runServe(store: Store, options: ServeOptions): Promise<void> {
  const adapters = ADAPTERS.filter(({ name }) => name === (options.only ?? name))
  const protocols = await Promise.all(adapters.map((adapter) => adapter.create(options)))
  keepFreedMemory()
  const log = createLog()
  const handler = createRegistry({
    store,
    protocols: (options.only && protocols[0]) || protocols,
    basePath: options.basePath,
    pages: options.pages && { title: options.name },
    authorize: allowAdminOrStoredTokens(store),
    privateReads: options.private,
    limits: options.limit,
    onRequest: options.quiet ? undefined : log.request,
    onError: log.error,
  })
  const stopping = interruption()
  const port = options.port ?? FIXED_PORTS[options.only ?? ''] ?? 8080
  const server = await serve(handler, { port, host: options.host, replaceGlobals: true })
  process.stdout.write(`Serving ${adapters.map(({ name }) => name).join(', ')} at ${server.url}\n`)

  if (!stopping.aborted) await once(stopping, 'abort')
  await server.close()
  for (const protocol of protocols) await protocol.flush?.(store)
  log.flush()
}

/**
 * A download's chunks are freed 32 MiB at a time. glibc would give that back to the kernel and fault it in
 * again, which costs a third of the speed. It keeps up to twice the largest block that it has freed, so this
 * makes one just under the 32 MiB that it still counts. The block is never touched, and takes no memory.
 */
function keepFreedMemory(): void {
  Buffer.allocUnsafeSlow(31 << 20)
}

function allowAdminOrStoredTokens(store: Store): Authorizer {
  // A secret read from a file often ends in a newline, which no header can carry.
  const [admin, stored] = [allowToken(process.env.REGISTRY_TOKEN?.trim()), allowStoredTokens(store)]
  return async (access) => (await admin(access)) || stored(access)
}

function parseLimit(text: string, earlier: Partial<Limits> = {}): Partial<Limits> {
  const [name = '', value = ''] = text.split('=')
  if (Object.hasOwn(defaultLimits, name)) return { ...earlier, [name]: wholeNumber(1)(value) }
  throw new InvalidArgumentError(`The limits are ${Object.keys(defaultLimits).join(', ')}.`)
}
