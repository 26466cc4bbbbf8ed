import {
  type BrowserPlusClient,
  type BrowserPlusOptions,
  browserplusProtocol,
  createBrowserPlusClient,
  type Requirement,
  type ServicePlatform,
} from '@registry/browserplus'
import { toSource } from '@registry/bytes'
import { openFile } from '@registry/bytes/node'
import { type Command, Option } from 'commander'
import { readCertificates } from '../formats/bpkg.js'
import { repeated } from '../options.js'
import { warn } from '../terminal.js'
import type { Call, Flags, ProtocolAdapter } from './adapter.js'
import { addBrowserPlusCommands } from './browserplus-commands.js'
import { importFiles } from './import-files.js'

export const browserplus: ProtocolAdapter = {
  name: 'browserplus',

  options: {
    serve: (command) =>
      command
        .option(
          '--trust <cert>',
          'browserplus: a PEM file of certificates whose bundles may be uploaded',
          repeated,
        )
        .addOption(
          new Option('--role <role>', 'browserplus: a secondary has only services').choices([
            'primary',
            'secondary',
          ]),
        ),
    publish: (command) => command.addOption(buildOption()),
    import: (command) => command.addOption(buildOption()).addOption(trustOption().makeOptionMandatory()),
    search: (command) => addClientOptions(command, 'all'),
    download: (command) => addClientOptions(command, 'osx'),
    resolve: (command) => addClientOptions(command, 'osx'),
  },

  create: async (flags) =>
    browserplusProtocol({ role: flags.role as BrowserPlusOptions['role'], trust: await trustOf(flags) }),

  connect: createBrowserPlusClient,

  async publish(path, { client, flags, ...transfer }) {
    const platform = flags.platform as ServicePlatform | undefined
    return createBrowserPlusClient(client).publish(await openFile(path), { ...transfer, platform })
  },

  async search(query, call) {
    const { flags, signal } = call
    const client = await clientOf(call)
    // The blacklist is signed, so it can be applied only for a user who trusts someone.
    const services = await client[flags.trust ? 'available' : 'listing']({
      allPlatforms: !flags.platform,
      signal,
    })
    const words = query.toLowerCase().split(/\s+/)
    return services
      .filter(({ name, documentation }) =>
        words.every((word) => `${name} ${documentation}`.toLowerCase().includes(word)),
      )
      .map(({ name, version, platform, documentation }) => ({
        name,
        version,
        title: platform ? `${name} (${platform})` : name,
        summary: documentation,
      }))
  },

  async download(name, range, call) {
    const { signal, onProgress } = call
    const client = await clientOf(call)
    const service = await client.find(requirementOf({ name, range }), { signal }).catch((error) => {
      // A yanked version is in no listing, and still on the server.
      if (error.code === 'not_found' && range && /^\d+\.\d+\.\d+$/.test(range))
        return { name, version: range }
      throw error
    })
    const { file } = await client.download(service, { signal, onProgress })
    const { version } = service
    return { body: toSource(file).stream(), size: file.length, version, fileName: `${name}-${version}.bpkg` }
  },

  async resolve(wanted, call) {
    return (await clientOf(call)).plan(wanted.map(requirementOf), { signal: call.signal })
  },

  import: importFiles('.bpkg'),

  addCommands: addBrowserPlusCommands,
}

const trustOption = (): Option =>
  new Option('--trust <cert>', 'a PEM file of certificates that may sign bundles').argParser(repeated)

const platformOption = (description: string): Option =>
  new Option('--platform <name>', description).choices(['osx', 'win32', 'ind'])

const buildOption = (): Option =>
  platformOption('what it was built for (default for a dependent service: ind)')

function addClientOptions(command: Command, defaultPlatform: string): void {
  command
    .addOption(trustOption())
    .addOption(platformOption(`whose services (default: ${defaultPlatform})`))
    .option('--secondary <base>', 'a further server of services', repeated)
}

function trustOf(flags: Flags): ReturnType<typeof readCertificates> {
  return readCertificates((flags.trust as string[] | undefined) ?? [])
}

async function clientOf({ client, flags }: Call): Promise<BrowserPlusClient> {
  return createBrowserPlusClient({
    ...client,
    trust: await trustOf(flags),
    platform: flags.platform as ServicePlatform | undefined,
    secondaries: flags.secondary as string[] | undefined,
    onSkip: (server, error) => warn(`${server} is left out: ${error.message}`),
  })
}

/** `4` is any 4.x.y, `>=4.2` is that or later, and `4>=4.2` is both. */
function requirementOf({ name, range = '' }: { name: string; range: string | undefined }): Requirement {
  const match = /^(\d+(?:\.\d+){0,2})? *(?:>= *(\d+(?:\.\d+){0,2}))?$/.exec(range)
  if (!match) throw new Error(`${JSON.stringify(range)} is not a version such as 4, 4.2.5, >=4.2 or 4>=4.2`)
  return { name, version: match[1], minversion: match[2] }
}
