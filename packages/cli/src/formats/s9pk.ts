import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { homedir } from 'node:os'
import { basename, join } from 'node:path'
import { promisify } from 'node:util'
import { type ByteSource, type Folder, readBytes, toHex } from '@registry/bytes'
import { saveFile } from '@registry/bytes/node'
import {
  detectS9pkFormat,
  formatKey,
  generateKey,
  openS9pk,
  packS9pk,
  packS9pkV2,
  parseKey,
  SECTION_NAMES,
  validateS9pk,
  validateS9pkV2,
  verifyS9pk,
  verifyS9pkV2,
} from '@registry/s9pk'
import { Option } from 'commander'
import type { FormatAdapter, Inspection } from './adapter.js'
import { openSources } from './sources.js'

interface Verified extends Inspection {
  /** A section of format 1, or a file of format 2. */
  read(part: string): ReadableStream<Uint8Array>
}

export const s9pk: FormatAdapter = {
  name: 's9pk',

  options: {
    pack: (command) =>
      command
        .option('--key <file>', 'the signing key (default: ~/.embassy/developer.key.pem)')
        .addOption(
          new Option(
            '--format <number>',
            "1 for StartOS 0.3, or 2 for 0.4 from the package's finished files (default: as the folder suggests)",
          ).choices(['1', '2']),
        ),
    inspect: (command) =>
      command
        .option('--extract <part>', 's9pk: save a section of format 1, or a file of format 2')
        .option('--out <file>', "s9pk: where to save it (default: the part's name)"),
  },

  detect(head) {
    if (head[0] !== 0x3b || head[1] !== 0x3b) return undefined
    return head[2] === 2 ? 'startos' : 'start9'
  },

  async pack(directory, flags, terminal) {
    const keyFile =
      (flags.key as string | undefined) ?? [join(homedir(), '.embassy/developer.key.pem')].find(existsSync)
    const folder = await openSources(directory, '.s9pk', { ...flags, key: keyFile }, terminal)
    const key = keyFile ? parseKey(await readFile(keyFile)) : generateKey()
    const format = flags.format ?? ((await isFormat2(folder)) ? '2' : '1')
    const { file, manifest, warnings } =
      format === '2'
        ? await packS9pkV2(folder, { key })
        : await packS9pk(folder, { key, gitHash: await gitHashOf(directory) })
    if (!keyFile) {
      warnings.push(
        'Signed with a key that was not kept; make one with "registry keygen s9pk" and pass --key',
      )
    }
    return { file, fileName: `${manifest.id}.s9pk`, name: manifest.id, version: manifest.version, warnings }
  },

  async inspect(file, _path, flags, terminal) {
    const { extract, out } = flags as { extract?: string; out?: string }
    if (out !== undefined && extract === undefined) throw new Error('Say with --extract what to save')
    const format = detectS9pkFormat(await readBytes(file.slice(0, 3)))
    const { read, facts, details, problems } = await (format === 1 ? inspectV1(file) : inspectV2(file))
    if (extract === undefined) return { facts, details, problems }
    const saved = out ?? basename(extract)
    await saveFile(
      saved,
      read(extract).pipeThrough(new TransformStream(), { signal: terminal.interruption() }),
    )
    return { facts: { ...facts, saved }, details: { ...details, saved }, problems }
  },

  async keygen() {
    const key = generateKey()
    const { formatPublicKey } = await import('@registry/startos')
    const facts = { publicKey: toHex(key.publicKey), publicKeyPem: formatPublicKey(key.publicKey) }
    return { secret: formatKey(key), facts }
  },
}

/** By the code, or while that is still missing by a key that only the newer manifest has. */
async function isFormat2(folder: Folder): Promise<boolean> {
  if (await folder.file('javascript.squashfs')) return true
  const manifest = await folder.file('manifest.json')
  return !!manifest && Buffer.from(await readBytes(manifest.slice(0, 1 << 20))).includes('"canMigrateFrom"')
}

async function inspectV1(file: ByteSource): Promise<Verified> {
  const opened = await openS9pk(file)
  const { manifest, publicKey, hash } = await verifyS9pk(file)
  const { id, version, title, 'eos-version': StartOS } = manifest
  const sections = Object.fromEntries(SECTION_NAMES.map((name) => [name, opened.section(name).size]))
  return {
    facts: {
      's9pk format': '1',
      id,
      version,
      title,
      StartOS,
      signature: 'valid',
      'public key': publicKey,
      hash,
    },
    details: { formatVersion: 1, id, version, publicKey, hash, sections, manifest: opened.packedManifest },
    problems: await validateS9pk(opened),
    read(part) {
      const name = SECTION_NAMES.find((candidate) => candidate === part)
      if (!name) throw new Error(`There is no section ${part}; the sections are ${SECTION_NAMES.join(', ')}`)
      return opened.section(name).stream()
    },
  }
}

async function inspectV2(file: ByteSource): Promise<Verified> {
  const opened = await verifyS9pkV2(file)
  const { manifest, publicKey, commitment, entries, read } = opened
  const { id, version, title, osVersion = 'not stated' } = manifest
  const pathsOf = (type: string): string =>
    [...entries].flatMap(([path, entry]) => (entry.type === type ? path : [])).join(', ') || 'none'
  return {
    facts: {
      's9pk format': '2',
      id,
      version,
      title,
      StartOS: osVersion,
      signature: 'valid',
      'public key': publicKey,
      hash: commitment.rootSighash,
      files: pathsOf('file'),
      'left out': pathsOf('missing'),
    },
    details: {
      formatVersion: 2,
      id,
      version,
      publicKey,
      commitment,
      entries: Object.fromEntries(entries),
      manifest,
    },
    problems: validateS9pkV2(opened),
    read,
  }
}

/** As upstream's packer records it, with git's newline. A folder outside git has none. */
function gitHashOf(directory: string): Promise<string | undefined> {
  const describe = ['describe', '--always', '--abbrev=40', '--dirty=-modified']
  return promisify(execFile)('git', describe, { cwd: directory }).then(
    ({ stdout }) => stdout,
    () => undefined,
  )
}
