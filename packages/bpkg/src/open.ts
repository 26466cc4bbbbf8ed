import {
  type ByteSource,
  type Content,
  checkArgument,
  type FolderEntry,
  FormatError,
  LimitError,
  readBytes,
  readTar,
  toSource,
  withUnpackingBudget,
} from '@registry/bytes'
import { readEntries } from './entries.js'
import { PAYLOADS, SIGNATURE } from './layout.js'
import { openMember } from './lzip/container.js'
import {
  checkTrustOptions,
  type Signature,
  SignatureError,
  type TrustOptions,
  verifyContent,
} from './signing/signature.js'

/** How much a bundle may hold. It is unpacked in memory. */
export interface BpkgLimits {
  /** Default: 256 MiB. */
  unpackedBytes?: number | undefined
  /** Files and directories. Default: 10,000. */
  entries?: number | undefined
}

/** Whom to trust, and how much to unpack. */
export interface OpenOptions extends TrustOptions {
  /** Past these, a `LimitError` is thrown. */
  limits?: BpkgLimits | undefined
}

/** A verified bundle of plain bytes. */
export interface DataBundle {
  /** Tells it from a {@link DirectoryBundle}. */
  readonly kind: 'data'
  /** What was signed. */
  readonly data: Uint8Array
  /** Who signed it, and when. */
  readonly signature: Signature
}

/** A verified bundle of files. */
export interface DirectoryBundle {
  /** Tells it from a {@link DataBundle}. */
  readonly kind: 'directory'
  /** Files and directories only, under relative paths that stay inside the folder. */
  readonly entries: readonly FolderEntry[]
  /** Who signed it, and when. */
  readonly signature: Signature
}

const MAX_MEMBERS = 64
const MAX_SIGNATURE_BYTES = 64 * 1024

/**
 * Decompresses and verifies a bundle of either kind, letting other work run meanwhile. Large bundles take
 * turns, so that the process unpacks about 256 MiB at a time.
 *
 * @example
 * ```ts
 * import assert from 'node:assert/strict'
 * import { generateSigner, openBpkg, packData } from '@registry/bpkg'
 *
 * const signer = await generateSigner({ bits: 2048 })
 * const bundle = await openBpkg(await packData('{}', { signer }), { trust: [signer.certificate] })
 * assert.equal(bundle.kind, 'data')
 * ```
 * @throws `FormatError`, or its subclass `LimitError` or {@link SignatureError}.
 */
export async function openBpkg(file: Content, options: OpenOptions): Promise<DataBundle | DirectoryBundle> {
  const source = toSource(file, 'file')
  checkTrustOptions(options)
  checkArgument('options.limits', options.limits, 'object?')
  const { unpackedBytes = 256 * 2 ** 20, entries = 10_000 } = options.limits ?? {}
  checkArgument('options.limits.unpackedBytes', unpackedBytes, 'number')
  checkArgument('options.limits.entries', entries, 'number')
  // What cannot be compressed grows a little.
  const maxBytes = Math.ceil(unpackedBytes * 1.125) + 64
  if (source.size > maxBytes)
    throw new LimitError(`The bundle is ${source.size} bytes; the limit is ${maxBytes}`)
  const member = await openMember(source, unpackedBytes)
  return withUnpackingBudget(source.size + member.size, async () =>
    verifyArchive(await member.decompress(), options, entries),
  )
}

async function verifyArchive(
  archive: Uint8Array,
  options: TrustOptions,
  maxEntries: number,
): Promise<DataBundle | DirectoryBundle> {
  const members = await readMembers(archive)
  const [directory, data] = [members.get(PAYLOADS.directory), members.get(PAYLOADS.data)]
  const payload = directory ?? data
  if (!payload || (directory && data)) {
    throw new FormatError(`The bundle must hold either ${PAYLOADS.directory} or ${PAYLOADS.data}`)
  }
  const message = members.get(SIGNATURE)
  if (!message) throw new SignatureError(`The bundle is not signed: it has no ${SIGNATURE}`)
  const content = await readBytes(payload)
  const mime = await readBytes(message, { name: SIGNATURE, maxBytes: MAX_SIGNATURE_BYTES })
  const signature = await verifyContent(content, mime, options)
  return directory
    ? { kind: 'directory', entries: await readEntries(directory, maxEntries), signature }
    : { kind: 'data', data: content, signature }
}

/** As {@link openBpkg}, and refuses a directory bundle. */
export async function openData(file: Content, options: OpenOptions): Promise<DataBundle> {
  const bundle = await openBpkg(file, options)
  if (bundle.kind !== 'data') throw new FormatError('The bundle holds a directory, where data was expected')
  return bundle
}

/** As {@link openBpkg}, and refuses a data bundle. */
export async function openDirectory(file: Content, options: OpenOptions): Promise<DirectoryBundle> {
  const bundle = await openBpkg(file, options)
  if (bundle.kind === 'data') throw new FormatError('The bundle holds data, where a directory was expected')
  return bundle
}

/** As in the original client, the first member of a name is the one that counts. */
async function readMembers(archive: Uint8Array): Promise<Map<string, ByteSource>> {
  const members = new Map<string, ByteSource>()
  for await (const member of readTar(archive, { name: 'The bundle', maxEntries: MAX_MEMBERS })) {
    if (!members.has(member.path)) members.set(member.path, member.content)
  }
  return members
}
