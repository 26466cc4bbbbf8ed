import { stat } from 'node:fs/promises'
import { parseWith } from '@registry/bytes'
import { openFile, openFolder } from '@registry/bytes/node'
import type { PackageSummary } from '@registry/core'
import {
  createMpmClient,
  type Instance,
  isCompatible,
  mpmProtocol,
  packMpk,
  platformSchema,
  sideSchema,
} from '@registry/mpm'
import type { Command } from 'commander'
import { addNameOption, openMpkFile } from '../formats/mpk.js'
import type { Flags, ProtocolAdapter } from './adapter.js'
import { importFiles } from './import-files.js'

export const mpm: ProtocolAdapter = {
  name: 'mpm',

  options: {
    publish: addNameOption,
    search: addInstanceOptions,
    download: addInstanceOptions,
  },

  create: mpmProtocol,

  connect: createMpmClient,

  async publish(path, { client, flags, ...transfer }) {
    const { file, manifest } = (await stat(path)).isDirectory()
      ? await packMpk(await openFolder(path))
      : await openMpkFile(await openFile(path), flags, path)
    const { created } = await createMpmClient(client).publish(manifest, file, transfer)
    return { name: manifest.ID, version: manifest.Version, created }
  },

  async search(query, { client, flags, signal }) {
    const instance = instanceOf(flags)
    const { Items } = await createMpmClient(client).list({ Arch: instance.Arch }, { signal })
    const words = query.toLowerCase().split(/\s+/)
    const found = new Map<string, PackageSummary>()
    for (const build of Items) {
      const { ID, Version, Arch } = build
      const isWanted =
        words.every((word) => ID.toLowerCase().includes(word)) &&
        isCompatible(build, { ...build, ...instance })
      // The highest version for each arch comes first.
      if (isWanted && !found.has(`${ID}/${Arch}`)) {
        found.set(`${ID}/${Arch}`, {
          name: ID,
          version: Version,
          title: ID,
          summary: `For Minecraft ${Arch}`,
        })
      }
    }
    return [...found.values()]
  },

  async download(id, range, { client, flags, ...transfer }) {
    const repository = createMpmClient(client)
    const build = await repository.pick(id, { range, instance: instanceOf(flags), signal: transfer.signal })
    const version = build.Version
    return { ...(await repository.download(build, transfer)), version, fileName: `${id}-${version}.mpk` }
  },

  import: importFiles('.mpk'),
}

function addInstanceOptions(command: Command): Command {
  return command
    .option('--arch <version>', 'the version of Minecraft, such as 1.8.9')
    .option('--platform <name>', 'the system: Lin or Win, with 32 or 64 after it')
    .option('--side <side>', 'client or server')
}

/** Only the members that were given. */
function instanceOf({ arch, platform, side }: Flags): Partial<Instance> {
  return {
    ...(arch !== undefined && { Arch: arch as string }),
    ...(platform !== undefined && { Platform: parseWith(platformSchema, platform, '--platform') }),
    ...(side !== undefined && { Side: parseWith(sideSchema, side, '--side') }),
  }
}
