import { once } from 'node:events'
import { type Authorizer, allowToken, defaultLimits, type Limits, type Store } from '@registry/core'
import { allowStoredTokens, checkHistory } from '@registry/core/admin'
import { serve as listen } from '@registry/node'
import { createRegistry } from '@registry/server'
import { InvalidArgumentError, Option } from 'commander'
import type { Define } from '../lazy.js'
import { createLog } from '../log.js'
import { type Flags, list, wholeNumber } from '../options.js'
import type { NamedAdapter } from '../protocols/adapter.js'
import { loadAdapter, PROTOCOLS } from '../protocols/index.js'
import { addProtocolOptions } from '../protocols/serve-options.js'
import { addMirrorOptions, type MirrorFlags, planMirrors } from '../serve-mirrors.js'
import { type StoreOptions, withStore, withStoreOptions } from '../store.js'
import type { Terminal } from '../terminal.js'

interface ServeOptions extends Flags, MirrorFlags, StoreOptions {
  port?: number
  host: string
  only?: string
  name?: string
  pages: boolean
  basePath?: string
  private?: boolean
  origins?: string[]
  quiet?: boolean
}

const HEALTH = '/-/health'

/** Where a protocol's real clients look for it, if they cannot be told. */
const FIXED_PORTS: Record<string, number> = { pok: 15060 }

export const serve: Define = (command, terminal) => {
  command
    .option(
      '--port <number>',
      'the port; 0 takes a free one (default: 8080, or 15060 with --only pok)',
      wholeNumber(0, 65535),
    )
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .addOption(new Option('--only <protocol>', 'serve one protocol, at the root').choices(PROTOCOLS))
    .option('--name <text>', "the registry's name, as clients and its pages show it")
    .option('--no-pages', 'serve no catalogue pages')
    .option('--base-path <path>', 'the sub-path at which a proxy offers the registry')
    .option('--private', 'ask for a token on reads too')
    .option(
      '--origins <origins>',
      'the only web origins whose scripts may read answers (default: all)',
      list(),
    )
    .option('--limit <name=number>', `change limits: ${Object.keys(defaultLimits).join(', ')}`, parseLimits)
    .option('--quiet', 'log no requests')
  addMirrorOptions(command)
  addProtocolOptions(command)
  withStoreOptions(command, terminal)
    .addHelpText(
      'after',
      '\nEvery option has a variable: --base-path is REGISTRY_BASE_PATH. REGISTRY_TOKEN, if set, is an admin token.',
    )
    .action(async (options: ServeOptions) => {
      const served = await Promise.all((options.only ? [options.only] : PROTOCOLS).map(loadAdapter))
      return withStore(options, terminal, (store) => runServe(store, served, options, terminal))
    })
}

async function runServe(
  store: Store,
  adapters: NamedAdapter[],
  options: ServeOptions,
  terminal: Terminal,
): Promise<void> {
  const { host } = terminal
  const protocols = await Promise.all(adapters.map((adapter) => adapter.create(options)))
  const mirrors = planMirrors(options, protocols, host.env)
  const log = createLog(host)
  const history = await checkHistory(store)
  if (history?.state === 'older') log.warning({ warning: history.message })
  else if (history) throw new Error(history.message)
  let isWarming = true
  const handler = createRegistry({
    store,
    protocols: (options.only && protocols[0]) || protocols,
    basePath: options.basePath,
    pages: options.pages && { title: options.name },
    authorize: allowAdminOrStoredTokens(store, host.env.REGISTRY_TOKEN),
    privateReads: options.private,
    origins: options.origins,
    limits: options.limit,
    onRequest(entry) {
      if (isWarming && entry.path === HEALTH) isWarming = false
      else if (!options.quiet) log.request(entry)
    },
    onChange: log.change,
    onError: log.error,
  })
  const stopping = terminal.interruption()
  const port = options.port ?? FIXED_PORTS[options.only ?? ''] ?? 8080
  const server = await listen(handler, { port, host: options.host })
  host.stdout.write(`Serving ${adapters.map(({ name }) => name).join(', ')} at ${server.url}\n`)
  // Health loads and indexes everything, which no client should have to wait for.
  const warming = handler(new Request(`http://localhost${HEALTH}`))
  const mirroring = mirrors(store, log, stopping)

  if (!stopping.aborted) await once(stopping, 'abort')
  await Promise.all([server.close(), warming, mirroring])
  for (const protocol of protocols) await protocol.flush?.(store)
  log.flush()
}

function allowAdminOrStoredTokens(store: Store, secret: string | undefined): Authorizer {
  // A secret read from a file often ends in a newline, which no header can carry.
  const [admin, stored] = [allowToken(secret?.trim()), allowStoredTokens(store)]
  return async (access) => {
    if (!(await admin(access))) return stored(access)
    access.identify?.('REGISTRY_TOKEN')
    return true
  }
}

function parseLimits(text: string, earlier: Partial<Limits> = {}): Partial<Limits> {
  const entries = list()(text).map((entry) => {
    const [name = '', value = ''] = entry.split('=')
    if (Object.hasOwn(defaultLimits, name)) return [name, wholeNumber(1)(value)]
    throw new InvalidArgumentError(`The limits are ${Object.keys(defaultLimits).join(', ')}.`)
  })
  return { ...earlier, ...Object.fromEntries(entries) }
}
