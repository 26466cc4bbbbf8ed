import { stat } from 'node:fs/promises'
import { parseWith } from '@registry/bytes'
import { openFile, openFolder } from '@registry/bytes/node'
import {
  createMpmRemote,
  type Instance,
  mpmProtocol,
  packMpk,
  platformSchema,
  sideSchema,
} from '@registry/mpm'
import { createFileStorage } from '@registry/mpm/node'
import type { Command } from 'commander'
import { addNameOption, openMpkFile } from '../formats/mpk.js'
import type { Flags, ProtocolAdapter } from './adapter.js'

export const mpm: ProtocolAdapter = {
  options: {
    publish: addNameOption,
    search: addInstanceOptions,
    info: addInstanceOptions,
    download: addInstanceOptions,
    resolve: (command) =>
      addInstanceOptions(command).option('--cache <dir>', 'where to keep listings and packages between runs'),
  },

  extensions: ['.mpk'],

  create: () => mpmProtocol(),

  connect(client, flags) {
    const storage = flags.cache ? createFileStorage(flags.cache as string) : undefined
    const remote = createMpmRemote({ ...client, instance: instanceOf(flags), storage })
    return { ...remote, plan: (...args) => remote.plan(...args).catch(nameArchOption) }
  },

  async openUpload(path, flags) {
    const { file, manifest } = (await stat(path)).isDirectory()
      ? await packMpk(await openFolder(path))
      : await openMpkFile(await openFile(path), flags, path)
    return { file, name: manifest.ID }
  },
}

function addInstanceOptions(command: Command): Command {
  return command
    .option('--arch <version>', 'the version of Minecraft, such as 1.8.9')
    .option('--platform <name>', 'the system: Lin or Win, with 32 or 64 after it')
    .option('--side <side>', 'client or server')
}

function nameArchOption(error: Error): never {
  error.message = error.message.replace(/^Choose a version of Minecraft/, '$& with --arch')
  throw error
}

/** Only the members that were given. */
function instanceOf({ arch, platform, side }: Flags): Partial<Instance> {
  return {
    ...(arch !== undefined && { Arch: arch as string }),
    ...(platform !== undefined && { Platform: parseWith(platformSchema, platform, '--platform') }),
    ...(side !== undefined && { Side: parseWith(sideSchema, side, '--side') }),
  }
}
