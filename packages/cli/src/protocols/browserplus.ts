import {
  type BrowserPlusOptions,
  browserplusProtocol,
  createBrowserPlusRemote,
  type ServicePlatform,
} from '@registry/browserplus'
import { openFile } from '@registry/bytes/node'
import { type Command, Option } from 'commander'
import { readCertificates } from '../formats/bpkg.js'
import { repeated } from '../options.js'
import type { Flags, ProtocolAdapter } from './adapter.js'

export const browserplus: ProtocolAdapter = {
  options: {
    import: (command) => command.addOption(buildOption()).addOption(trustOption().makeOptionMandatory()),
    mirror: (command) => command.addOption(trustOption().makeOptionMandatory()),
    publish: (command) => command.addOption(buildOption()),
    search: (command) => addClientOptions(command.setOptionValue('everyBuild', true), 'all'),
    info: (command) => addClientOptions(command, 'osx'),
    download: (command) => addClientOptions(command, 'osx'),
    resolve: (command) => addClientOptions(command, 'osx'),
  },

  extensions: ['.bpkg'],

  create: async (flags) =>
    browserplusProtocol({ role: flags.role as BrowserPlusOptions['role'], trust: await trustOf(flags) }),

  connect: async (client, flags, terminal) =>
    createBrowserPlusRemote({
      ...client,
      trust: await trustOf(flags),
      platform: flags.platform as ServicePlatform | undefined,
      everyBuild: flags.everyBuild === true,
      secondaries: flags.secondary as string[] | undefined,
      onSkip: (server, error) => terminal.warn(`${server} is left out: ${error.message}`),
    }),

  openUpload: async (path, { platform }) => ({
    file: await openFile(path),
    variant: platform as string | undefined,
  }),
}

const trustOption = (): Option =>
  new Option('--trust <cert>', 'a file of certificates that may sign bundles').argParser(repeated)

const platformOption = (description: string): Option =>
  new Option('--platform <name>', description).choices(['osx', 'win32', 'ind'])

const buildOption = (): Option =>
  platformOption('browserplus: what it was built for (default for a dependent service: ind)')

function addClientOptions(command: Command, defaultPlatform: string): void {
  command
    .addOption(trustOption())
    .addOption(platformOption(`whose services (default: ${defaultPlatform})`))
    .option('--secondary <base>', 'a further server of services', repeated)
}

function trustOf(flags: Flags): ReturnType<typeof readCertificates> {
  return readCertificates((flags.trust as string[] | undefined) ?? [])
}
