import {
  type ByteSource,
  decodeText,
  encodeText,
  type FolderEntry,
  FormatError,
  parseJson,
  parseWith,
  readBytes,
  readZip,
  toSource,
} from '@registry/bytes'
import type * as z from 'zod'
import { type BundleFile, splitChecksumName, verifyFile } from './checksums.js'
import { layOut } from './layout.js'
import {
  type Erm,
  ermSchema,
  isInline,
  type Metadata,
  metadataSchema,
  type Prm,
  prmSchema,
} from './schemas.js'

/** How much a bundle may hold. */
export interface BundleLimits {
  /** The entries of the zip. Default: 10,000. */
  entries: number
  /** All of them together, unpacked. Default: 512 MiB. */
  unpackedBytes: number
  /** One JSON document. Default: 4 MiB. */
  documentBytes: number
  /** The depth of JSON. Default: 64. */
  nesting: number
}

/** One version of an extension. */
export interface Bundle {
  /** Its `erm.json`. */
  readonly erm: Erm
  /** Its `metadata.json`. */
  readonly metadata: Metadata
  /** The runtime model of each partition, whether inline or in a file of its own. */
  readonly partitions: readonly Prm[]
  /** What a repository serves, by name and without checksum files. The documents are plain UTF-8 JSON. */
  readonly files: readonly BundleFile[]
  /** What it does not serve: undeclared partitions, and files in other folders. */
  readonly ignored: readonly string[]
}

export const DEFAULT_LIMITS: BundleLimits = {
  entries: 10_000,
  unpackedBytes: 512 << 20,
  documentBytes: 4 << 20,
  nesting: 64,
}

const MAX_CHECKSUM_BYTES = 4096

/**
 * Opens a bundle and checks its documents. Jars are not unpacked until they are read; {@link verifyFile}
 * checks one.
 *
 * @example
 * ```ts
 * import { openFile } from '@registry/bytes/node'
 * import { openBundle, verifyFile } from '@registry/erm'
 *
 * const { erm, files } = await openBundle(await openFile('extension.bundle'))
 * for (const file of files) console.log(erm.name, file.name, (await verifyFile(file)).sha1)
 * ```
 * @throws `FormatError` naming the file and the field at fault, or `LimitError`.
 */
export async function openBundle(zip: ByteSource, limits?: Partial<BundleLimits>): Promise<Bundle> {
  const bounds = { ...DEFAULT_LIMITS, ...limits }
  return readBundle(await readZip(zip, bounds), bounds)
}

export async function readBundle(entries: readonly FolderEntry[], limits: BundleLimits): Promise<Bundle> {
  const { files: contents, strays: ignored } = layOut(entries)
  const files = await withClaims(contents)

  function required(name: string, reason = ''): BundleFile {
    const file = files.get(name)
    if (!file) throw new FormatError(`The bundle has no ${name}${reason}`)
    return file
  }

  async function document<T>(file: BundleFile, schema: z.ZodType<T>): Promise<T> {
    const { value, plain } = await readJson(file, limits)
    files.set(file.name, { name: file.name, content: toSource(plain) })
    return parseWith(schema, value, file.name)
  }

  const erm = await document(required('erm.json'), ermSchema)
  const metadata = await document(required('metadata.json'), metadataSchema)
  const declared = new Set(['erm.json', 'metadata.json'])
  const partitions: Prm[] = []
  for (const partition of erm.partitions) {
    const [jar, json] = [`${partition.name}.jar`, `${partition.name}.json`]
    const reason = ` for the partition "${partition.name}" that erm.json declares`
    required(jar, reason)
    partitions.push(isInline(partition) ? partition : await document(required(json, reason), prmSchema))
    declared.add(jar).add(json)
  }

  const kept: BundleFile[] = []
  for (const file of files.values()) {
    if (declared.has(file.name) || !(await isPartition(file, limits))) kept.push(file)
    else ignored.push(file.name)
  }
  return { erm, metadata, partitions, files: kept.sort((a, b) => (a.name < b.name ? -1 : 1)), ignored }
}

/** Folds checksum files into the files that they are about. One about no such file is dropped. */
async function withClaims(contents: ReadonlyMap<string, ByteSource>): Promise<Map<string, BundleFile>> {
  const files = new Map<string, { name: string; content: ByteSource; claimed: Record<string, string> }>()
  for (const [name, content] of contents) {
    if (!splitChecksumName(name).algorithm) files.set(name, { name, content, claimed: {} })
  }
  for (const [name, content] of contents) {
    const { file, algorithm } = splitChecksumName(name)
    const claimed = files.get(file)?.claimed
    if (!algorithm || !claimed) continue
    const text = decodeText(await readBytes(content, { name, maxBytes: MAX_CHECKSUM_BYTES }), name)
    // sha1sum and its kin put the file's name after the digest.
    claimed[algorithm] = (/\S+/.exec(text)?.[0] ?? '').toLowerCase()
  }
  return files
}

/** `plain` is what the loader can read: the same bytes, unless they have a BOM, UTF-16 or comments. */
async function readJson(
  file: BundleFile,
  { documentBytes, nesting }: BundleLimits,
): Promise<{ value: unknown; plain: Uint8Array }> {
  const { name } = file
  const bytes = await readBytes(file.content, { name, maxBytes: documentBytes })
  const text = decodeText(bytes, name)
  const value = parseJson(text, { name, maxDepth: nesting })
  await verifyFile({ ...file, content: toSource(bytes) })
  return { value, plain: encodeText(isStrictJson(text) ? text : JSON.stringify(value, null, 2)) }
}

function isStrictJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

/** The specification publishes any classifier but no undeclared partition, so they are told apart by looks. */
async function isPartition(file: BundleFile, limits: BundleLimits): Promise<boolean> {
  if (file.name.endsWith('.jar')) return !/(^|sources|javadoc)\.jar$/.test(file.name)
  if (!file.name.endsWith('.json')) return false
  try {
    return prmSchema.safeParse((await readJson(file, limits)).value).success
  } catch (error) {
    if (error instanceof FormatError) return false
    throw error
  }
}
