import { existsSync } from 'node:fs'
import { readFile, stat } from 'node:fs/promises'
import { basename, resolve } from 'node:path'
import {
  type Certificate,
  formatCertificate,
  formatSigner,
  generateSigner,
  isBpkg,
  openBpkg,
  openUpload,
  packData,
  packDirectory,
  packUpload,
  parseCertificates,
  parseSigner,
  type SignOptions,
} from '@registry/bpkg'
import { unpackEntries } from '@registry/bpkg/node'
import { formatSize, leaveOutPrivate, toSource } from '@registry/bytes'
import { openFile, saveFile } from '@registry/bytes/node'
import { Option } from 'commander'
import { repeated } from '../options.js'
import { abridge } from '../words.js'
import type { FormatAdapter, Packed } from './adapter.js'
import { openSources } from './sources.js'

export const bpkg: FormatAdapter = {
  name: 'bpkg',

  options: {
    pack: (command) =>
      command
        .description(
          'A named service becomes an upload, any other folder a directory bundle, and a file a data bundle',
        )
        .requiredOption('--key <file>', 'the signing key')
        .option('--cert <file>', "the key's certificate, if it is not in the key's file")
        .option('--name <name>', "the service's name (default: from description.json)")
        .option('--version <version>', "the service's version (default: from description.json)")
        .addOption(new Option('--digest <name>', 'what to sign with').choices(['sha256', 'sha1'])),
    keygen: (command) => command.option('--name <name>', 'the name on the certificate'),
    inspect: (command) =>
      command
        .option('--trust <cert>', 'bpkg: a file of certificates that may have signed it', repeated)
        .option('--unpack <path>', 'bpkg: write its folder or its data there'),
  },

  detect: (head) => (isBpkg(head) ? 'browserplus' : undefined),

  async pack(path, flags, terminal) {
    const { name, version, key = '', cert = key } = flags as Partial<Record<string, string>>
    const signer = await parseSigner(await readFile(key), await readFile(cert))
    const options = { signer, digest: flags.digest as SignOptions['digest'] }
    const { validUntil } = signer.certificate
    const warnings = validUntil < new Date() ? [`The certificate expired at ${validUntil.toISOString()}`] : []
    const plain = (file: Uint8Array, kind: string): Packed => ({
      file: toSource(file),
      fileName: `${basename(resolve(path))}.bpkg`,
      name: basename(path),
      version: `(${kind})`,
      warnings,
    })

    if ((await stat(path)).isFile()) return plain(await packData(await openFile(path), options), 'data')
    const folder = await openSources(path, '.bpkg', flags, terminal)
    const isUpload = name || version || (await folder.file('description.json'))
    const entries = (await folder.list('.')) ?? []
    const hidden = (isUpload ? leaveOutPrivate(entries).entries : entries)
      .map(({ path }) => path)
      .filter((path) => /(^|\/)\.[^/]*$/.test(path))
    if (hidden.length > 0) warnings.push(`These are packed too, and will be public: ${abridge(hidden)}`)
    if (isUpload) {
      const upload = await packUpload(folder, { ...options, name, version })
      const fileName = `${upload.name}-${upload.version}.bpkg`
      return { ...upload, file: toSource(upload.file), fileName, warnings: [...warnings, ...upload.warnings] }
    }
    if (await folder.file('manifest.json')) {
      warnings.push(
        'This is the service alone; for a bundle that can be published, give --name and --version',
      )
    }
    return plain(await packDirectory(folder, options), 'directory')
  },

  async inspect(file, _path, flags, terminal) {
    const trust = flags.trust ? await readCertificates(flags.trust as string[]) : 'anyone'
    const bundle = await openBpkg(file, { trust })
    const files =
      bundle.kind === 'data' ? [] : bundle.entries.flatMap(({ path, content }) => (content ? path : []))
    const upload = files.includes('corelet.bpkg') ? await openUpload(file, { trust }) : undefined
    const { name, versionString: version } = Object(upload?.description)
    const { signedAt, digest, issuer, certificate } = bundle.signature
    if (!certificate) terminal.warn('The content is intact, but who signed it was not checked; give --trust')

    const target = flags.unpack as string | undefined
    if (target && bundle.kind === 'data') await saveFile(target, toSource(bundle.data).stream())
    if (target && bundle.kind === 'directory') await unpackEntries(bundle.entries, target)

    const facts = {
      kind: upload ? 'upload' : bundle.kind,
      ...(upload && { name: String(name), version: String(version) }),
      signature: certificate ? 'valid' : 'not checked',
      issuer,
      signedAt: signedAt.toISOString(),
      digest,
    }
    const { description, synopsis, manifest } = upload ?? {}
    return {
      facts: {
        ...facts,
        content: bundle.kind === 'data' ? formatSize(bundle.data.length) : `${files.length} files`,
      },
      details: { ...facts, files, description, synopsis, manifest },
      problems: [],
    }
  },

  async keygen(flags) {
    const signer = await generateSigner({ name: flags.name as string | undefined })
    const { fingerprint, validUntil } = signer.certificate
    const certificate = (flags.out as string).replace(/(\.pem|\.key)?$/, '.crt')
    const taken = [flags.out as string, certificate].find(existsSync)
    if (taken) throw new Error(`${taken}: file already exists`)
    await saveFile(certificate, toSource(formatCertificate(signer.certificate)).stream())
    return {
      secret: formatSigner(signer),
      facts: { certificate, fingerprint, expires: validUntil.toISOString() },
    }
  },
}

/** The certificates in the files of `--trust`. */
export async function readCertificates(paths: readonly string[]): Promise<Certificate[]> {
  const certificates: Certificate[] = []
  for (const path of paths) certificates.push(...parseCertificates(await readFile(path), path))
  return certificates
}
