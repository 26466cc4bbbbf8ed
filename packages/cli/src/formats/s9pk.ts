import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { homedir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { toHex } from '@registry/bytes'
import { openFolder } from '@registry/bytes/node'
import {
  formatKey,
  generateKey,
  openS9pk,
  packS9pk,
  parseKey,
  validateS9pk,
  verifyS9pk,
} from '@registry/s9pk'
import type { FormatAdapter } from './adapter.js'

export const s9pk: FormatAdapter = {
  name: 's9pk',

  options: {
    pack: (command) =>
      command.option('--key <file>', 'the signing key (default: ~/.embassy/developer.key.pem)'),
  },

  detect: (head) => head[0] === 0x3b && head[1] === 0x3b,

  async pack(directory, flags) {
    const folder = await openFolder(directory)
    const keyFile =
      (flags.key as string | undefined) ?? [join(homedir(), '.embassy/developer.key.pem')].find(existsSync)
    const key = keyFile ? parseKey(await readFile(keyFile)) : generateKey()
    const { file, manifest, warnings } = await packS9pk(folder, { key, gitHash: await gitHashOf(directory) })
    if (!keyFile)
      warnings.push(
        'Signed with a key that was not kept; make one with "registry keygen s9pk" and pass --key',
      )
    return { file, name: manifest.id, version: manifest.version, warnings }
  },

  async inspect(file) {
    const opened = await openS9pk(file)
    const { manifest, publicKey, hash } = await verifyS9pk(file)
    const { id, version, title } = manifest
    return {
      facts: {
        id,
        version,
        title,
        StartOS: manifest['eos-version'],
        signature: 'valid',
        'public key': publicKey,
        hash,
      },
      details: { formatVersion: 1, id, version, publicKey, hash, manifest: opened.packedManifest },
      problems: await validateS9pk(opened),
    }
  },

  async keygen() {
    const key = generateKey()
    return { secret: formatKey(key), facts: { publicKey: toHex(key.publicKey) } }
  },
}

/** As upstream's packer records it, with git's newline. A folder outside git has none. */
function gitHashOf(directory: string): Promise<string | undefined> {
  const describe = ['describe', '--always', '--abbrev=40', '--dirty=-modified']
  return promisify(execFile)('git', describe, { cwd: directory }).then(
    ({ stdout }) => stdout,
    () => undefined,
  )
}
