import { stat } from 'node:fs/promises'
import { parseWith } from '@registry/bytes'
import { openFile, openFolder } from '@registry/bytes/node'
import type { PackageSummary } from '@registry/core'
import {
  createMpmClient,
  type Instance,
  isCompatible,
  type MpmClient,
  type MpmWanted,
  mpmProtocol,
  packMpk,
  platformSchema,
  sideSchema,
} from '@registry/mpm'
import { createFileStorage } from '@registry/mpm/node'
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
    resolve: (command) =>
      addInstanceOptions(command).option('--cache <dir>', 'where to keep listings and packages between runs'),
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

  async resolve(wanted, { client, flags, signal }) {
    const { Arch = await onlyArch(createMpmClient(client), wanted), ...rest } = instanceOf(flags)
    const storage = flags.cache ? createFileStorage(flags.cache as string) : undefined
    const instance: Instance = { Arch, Side: 'Client', ...rest }
    const plan = await createMpmClient({ ...client, storage, arch: Arch }).plan(wanted, { instance, signal })
    return plan.map(({ ID, Version, Arch, Platform, Side }) => ({
      name: ID,
      version: Version,
      variant: `${Arch}/${Platform}/${Side}`,
    }))
  },

  import: importFiles('.mpk'),
}

function addInstanceOptions(command: Command): Command {
  return command
    .option('--arch <version>', 'the version of Minecraft, such as 1.8.9')
    .option('--platform <name>', 'the system: Lin or Win, with 32 or 64 after it')
    .option('--side <side>', 'client or server')
}

/** The one arch for which all the wanted packages are published. */
async function onlyArch(repository: MpmClient, wanted: readonly MpmWanted[]): Promise<string> {
  let common: string[] | undefined
  for (const { name } of wanted) {
    const arches = new Set((await repository.list({ ID: name })).Items.map(({ Arch }) => Arch))
    if (arches.size === 0) throw new Error(`There is no package ${name}`)
    common = common?.filter((arch) => arches.has(arch)) ?? [...arches]
  }
  const [only, ...others] = common ?? []
  if (!only) throw new Error('These packages are for different versions of Minecraft')
  if (others.length > 0) throw new Error(`Choose a version of Minecraft with --arch: ${common?.join(', ')}`)
  return only
}

/** Only the members that were given. */
function instanceOf({ arch, platform, side }: Flags): Partial<Instance> {
  return {
    ...(arch !== undefined && { Arch: arch as string }),
    ...(platform !== undefined && { Platform: parseWith(platformSchema, platform, '--platform') }),
    ...(side !== undefined && { Side: parseWith(sideSchema, side, '--side') }),
  }
}
