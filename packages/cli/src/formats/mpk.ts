import { readFile } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { type ByteSource, readBytes } from '@registry/bytes'
import { openFolder } from '@registry/bytes/node'
import { isMpk, type Mpk, MpkIdError, openMpk, packMpk, parseManifest } from '@registry/mpm'
import type { Command } from 'commander'
import type { Flags } from '../options.js'
import type { FormatAdapter } from './adapter.js'

export function addNameOption(command: Command): void {
  command.option('--name <id>', "mpk: the package's ID, if it cannot be told from the file")
}

export const mpk: FormatAdapter = {
  name: 'mpk',

  options: { inspect: addNameOption },

  detect: (head) => (isMpk(head) ? 'mpm' : undefined),

  async pack(directory, flags) {
    const { file, manifest, warnings } = await packMpk(await openFolder(directory))
    const { ID, Version } = manifest
    const fileName = `${ID}-${Version}.mpk`
    const unopenable = await openMpkFile(file, flags, (flags.out as string | undefined) ?? fileName).then(
      () => [],
      (error: Error) => [error.message],
    )
    return { file, fileName, name: ID, version: Version, warnings: [...warnings, ...unopenable] }
  },

  async inspect(file, path, flags) {
    const { manifest, sources } = await openMpkFile(file, flags, path)
    // Reading a file checks its CRC.
    for (const source of sources.values()) await readBytes(source)
    const { ID: id, Version: version, Arch: arch, Platform: platform, Side: side } = manifest
    const files = [...sources.keys()]
    return {
      facts: { id, version, arch, platform, side, files: files.join(', ') },
      details: { id, version, manifest, files },
      problems: [],
    }
  },
}

/** Opens an `.mpk` under `--name`, or under the IDs that its path suggests. */
export async function openMpkFile(file: ByteSource, flags: Flags, path: string): Promise<Mpk> {
  return openMpk(file, (flags.name as string | undefined) ?? (await guessIds(path))).catch((cause) => {
    if (!(cause instanceof MpkIdError)) throw cause
    throw new Error(`${cause.message}; give it with --name, or name the file ID-VERSION.mpk`, { cause })
  })
}

/** Each start of the file's name that ends before a separator, and the ID in a `package.json` beside it. */
async function guessIds(path: string): Promise<string[]> {
  const name = basename(path)
  const starts = [...name.matchAll(/(?<=.)([-_.+ @]|$)/g)].map(({ index }) => name.slice(0, index))
  const beside = await readFile(join(dirname(path), 'package.json'))
    .then((bytes) => [parseManifest(bytes).ID])
    .catch(() => [])
  return [...beside, ...starts]
}
