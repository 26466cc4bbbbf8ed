import { readFile } from 'node:fs/promises'
import type { ClientOptions } from '@registry/core'
import { parseKey } from '@registry/s9pk'
import {
  createStartOsClient,
  createStartOsRemote,
  localize,
  parsePublicKeys,
  type StartOsClientOptions,
  type StartOsDevice,
  type StartOsOptions,
  startosProtocol,
} from '@registry/startos'
import type { Command } from 'commander'
import type { Flags, ProtocolAdapter } from './adapter.js'

export const startos: ProtocolAdapter = {
  options: {
    remote: (command) =>
      command.option('--key <file>', 'startos: sign calls with this key, as start-cli does'),
    search: addDeviceOptions,
    info: addDeviceOptions,
    download: addDeviceOptions,
    resolve: addDeviceOptions,
    'category set': (command) => command.option('--title <text>', 'what devices call it (default: its name)'),
  },

  extensions: ['.s9pk'],

  async create(flags) {
    const { name, publicUrl, fetchFrom } = flags as StartOsOptions
    const adminKeys: string[] = []
    for (const path of (flags.adminKey as string[] | undefined) ?? []) {
      adminKeys.push(...parsePublicKeys(await readFile(path), path))
    }
    return startosProtocol({ name, publicUrl, fetchFrom, adminKeys })
  },

  connect: async (client, flags) => createStartOsRemote(await optionsOf(client, flags)),

  async categories(options, flags) {
    const client = createStartOsClient(await optionsOf(options, flags))
    return {
      list: async () =>
        Object.entries((await client.info()).categories).map(([name, category]) => ({
          name,
          title: localize(category.name),
        })),
      set: (name) => client.setCategory(name, { name: (flags.title as string | undefined) ?? name }),
      remove: (name) => client.setCategory(name, null),
      assign: client.categorize,
    }
  },
}

function addDeviceOptions(command: Command): void {
  command
    .option('--os-version <version>', "the device's version of StartOS, such as 0.4.0")
    .option('--arch <name>', "the device's processor: x86_64, aarch64 or riscv64")
}

async function optionsOf(client: ClientOptions, flags: Flags): Promise<StartOsClientOptions> {
  const { osVersion, arch } = flags as StartOsDevice
  const key = flags.key ? parseKey(await readFile(flags.key as string)) : undefined
  return { ...client, key, device: { osVersion, arch } }
}
