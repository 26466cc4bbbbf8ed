import { isIPv6 } from 'node:net'
import { join } from 'node:path'
import { saveFile } from '@registry/bytes/node'
import { createPokClient, type PokClient, pokIdOf } from '@registry/pok'
import { readEnvironment } from './environment.js'
import type { Define } from './lazy.js'
import { type JsonOptions, jsonOption, wholeNumber } from './options.js'
import { withProgress } from './progress.js'
import { locate } from './remote.js'
import type { Terminal } from './terminal.js'

const POK_PORT = 15060

interface Options extends JsonOptions {
  address: string
  port?: number
  folder: string
}

/** The command-line client that the POK specification describes. */
export const definePokClient: Define = (program, terminal) => {
  program
    .name('pok-client')
    .description('Download a package from a POK server. A token, if needed, comes from REGISTRY_TOKEN.')
    .configureHelp({ showGlobalOptions: true })
    .option('--address <host>', "the server's host, or its whole base URL", 'localhost')
    .option(
      '--port <number>',
      `its port (default: that of the address, or ${POK_PORT} for a host)`,
      wholeNumber(1, 65535),
    )
    .option('--folder <dir>', 'where to save <package>/<version>', 'downloads')
  readEnvironment(program, terminal.host.env, 'POK')
    .addHelpText('afterAll', '\nPOK_ADDRESS, POK_PORT and POK_FOLDER stand in for the options.')
    .addOption(jsonOption())
    .argument('<package>', 'a name, or an id: <author>.<name>')
    .argument('[version]', 'the version', 'latest')
    .action((name: string, version: string, options: Options) => download(name, version, options, terminal))
  program
    .command('search')
    .description('Print the package that best matches a term')
    .argument('<term>', 'a name, part of one, or an id')
    .action((term: string) => search(term, program.opts<Options>(), terminal))
}

async function search(term: string, options: Options, terminal: Terminal): Promise<void> {
  const client = await connect(options, terminal)
  const found = await client.search(term)
  if (!found) return terminal.print(options, null, ['No package matches'])
  terminal.print(options, found, [
    ['name', found.name],
    ['author', found.author],
    ['id', pokIdOf(found) ?? ''],
    ['versions', found.versions.join(', ')],
    ['latest', found.versions.at(-1) ?? ''],
  ])
}

async function download(name: string, version: string, options: Options, terminal: Terminal): Promise<void> {
  const client = await connect(options, terminal)
  const file = join(options.folder, name, version)
  await withProgress(terminal, `Downloading ${name}`, async (onProgress) => {
    // The client refuses a name or a version that would lead out of the folder.
    const { body } = await client.download(name, { version, onProgress, signal: terminal.interruption() })
    await saveFile(file, body)
  })
  terminal.print(options, { name, version, file }, [`Saved ${name} ${version} as ${file}`])
}

async function connect({ address, port }: Options, terminal: Terminal): Promise<PokClient> {
  const host = isIPv6(address) ? `[${address}]` : address
  const base = address.includes('://') ? address : `http://${host}${/:\d+$/.test(host) ? '' : `:${POK_PORT}`}`
  if (!URL.canParse(base) || (base !== address && address.includes('/'))) {
    throw new Error('The address must be a host, or a URL that starts with http:// or https://')
  }
  const url = new URL(base)
  if (port) url.port = String(port)
  return createPokClient(await locate('pok', { url: url.href }, terminal))
}
