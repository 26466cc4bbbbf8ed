import {
  type ByteSource,
  type Content,
  checkArgument,
  collectFaults,
  decodeText,
  type Faults,
  type Folder,
  type FolderEntry,
  FormatError,
  LimitError,
  parseWith,
  readBytes,
  readZip,
  toSource,
  withUnpackingBudget,
} from '@registry/bytes'
import type * as z from 'zod'
import { type BundleFile, isChecksumAmong, splitChecksumName } from './checksums.js'
import { readDocument } from './document.js'
import { type Layout, layOut } from './layout.js'
import type { Erm, Metadata, Prm } from './model.js'
import { ermSchema, isInline, metadataSchema, prmSchema } from './schemas.js'
import { abridge, warningsOfErm, warningsOfIgnored, warningsOfPrm } from './warnings.js'

/** How much a bundle may hold. */
export interface BundleLimits {
  /** The entries of the zip. Default: 10,000. */
  entries: number
  /** All of them together, unpacked. Default: 512 MiB. */
  unpackedBytes: number
  /** One JSON document, and the partitions' models together. Default: 4 MiB. */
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
  /** What it does not serve: undeclared partitions, files in other folders, and hidden or secret files. */
  readonly ignored: readonly string[]
  /** What its author should know, such as that the real loader would refuse it. Each is a sentence. */
  readonly warnings: readonly string[]
}

export const DEFAULT_LIMITS: BundleLimits = {
  entries: 10_000,
  unpackedBytes: 512 << 20,
  documentBytes: 4 << 20,
  nesting: 64,
}

const MAX_CHECKSUM_BYTES = 4096
/** How many times its size a document can take in memory, once it is parsed. */
const PARSED_GROWTH = 30
/** A larger file that the ERM does not declare is not taken for a partition's model. */
const MAX_STRAY_MODEL_BYTES = 64 << 10

/**
 * Opens a bundle, zipped or as a folder, and checks its documents. Jars are not unpacked until they are read; {@link verifyFile}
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
 * @throws `FormatError` naming each file and field at fault, or `LimitError`.
 */
export async function openBundle(zip: Content | Folder, limits?: Partial<BundleLimits>): Promise<Bundle> {
  checkArgument('limits', limits, 'object?')
  const bounds = { ...DEFAULT_LIMITS, ...limits }
  const entries = isFolder(zip) ? await zip.list('.') : await readZip(toSource(zip, 'zip'), bounds)
  return readBundle(entries ?? [], bounds)
}

function isFolder(value: unknown): value is Folder {
  return typeof Object(value).list === 'function'
}

export async function readBundle(entries: readonly FolderEntry[], limits: BundleLimits): Promise<Bundle> {
  const faults = collectFaults('The bundle')
  const layout = layOut(entries, faults)
  let jsonBytes = 0
  for (const [name, { size }] of layout.files) if (name.endsWith('.json')) jsonBytes += size
  return withUnpackingBudget(jsonBytes * PARSED_GROWTH, () => readLayout(layout, faults, limits))
}

async function readLayout(layout: Layout, faults: Faults, limits: BundleLimits): Promise<Bundle> {
  const files = await withClaims(layout.files)
  const declared = new Set<string>()

  function required(name: string, reason: string): BundleFile | undefined {
    declared.add(name)
    if (!files.has(name)) faults.add(`The bundle has no ${name}${reason}`)
    return files.get(name)
  }

  /** `raw` is there if the file is JSON, and `valid` if it fits the schema too. */
  async function document<T>(
    name: string,
    reason: string,
    schema: z.ZodType<T>,
  ): Promise<{ raw?: unknown; valid?: T | undefined }> {
    const file = required(name, reason)
    const read = file && (await faults.attempt(() => readDocument(file, limits)))
    if (!read) return {}
    files.set(name, { name, content: toSource(read.plain) })
    return { raw: read.value, valid: await faults.attempt(() => parseWith(schema, read.value, name)) }
  }

  const erm = await document('erm.json', ', which gives its groupId, name, version and partitions', ermSchema)
  const metadata = await document(
    'metadata.json',
    ', which gives its name, developers and tags',
    metadataSchema,
  )
  const warnings = erm.valid ? [warningsOfErm(erm.raw as Erm)] : []
  const partitions: Prm[] = []
  let modelBytes = 0
  for (const partition of erm.valid?.partitions ?? namedPartitionsOf(erm.raw)) {
    const [jar, json] = [`${partition.name}.jar`, `${partition.name}.json`]
    const reason = ` for the partition "${partition.name}" that erm.json declares`
    required(jar, reason)
    declared.add(json)
    if (isInline(partition)) partitions.push(partition)
    else {
      modelBytes += files.get(json)?.content.size ?? 0
      if (modelBytes > limits.documentBytes) {
        throw new LimitError(
          `The partitions' models are together past the limit of ${limits.documentBytes} bytes`,
        )
      }
      const { raw, valid } = await document(json, reason, prmSchema)
      if (!valid) continue
      partitions.push(valid)
      warnings.push(warningsOfPrm(raw as Prm, json))
    }
  }
  faults.throwIfAny()

  const kept: BundleFile[] = []
  const strays = [...layout.strays]
  for (const file of files.values()) {
    if (declared.has(file.name) || !(await isPartition(file, limits))) kept.push(file)
    else strays.push(file.name)
  }
  return {
    erm: erm.valid as Erm,
    metadata: metadata.valid as Metadata,
    partitions,
    files: kept.sort((a, b) => (a.name < b.name ? -1 : 1)),
    ignored: [...strays, ...layout.secrets],
    warnings: [...warningsOfIgnored(strays), ...abridge(layout.warnings), ...abridge(warnings.flat())],
  }
}

/** What can be made out in a faulty ERM, so that missing jars are reported along with its faults. */
function namedPartitionsOf(erm: unknown): Erm['partitions'] {
  const { partitions } = Object(erm)
  if (!Array.isArray(partitions)) return []
  return partitions
    .slice(0, 100)
    .filter((partition) => prmSchema.shape.name.safeParse(partition?.name).success)
}

/** Folds checksum files into the files that they are about. A checksum of a checksum is dropped. */
async function withClaims(contents: ReadonlyMap<string, ByteSource>): Promise<Map<string, BundleFile>> {
  const files = new Map<string, { name: string; content: ByteSource; claimed: Record<string, string> }>()
  for (const [name, content] of contents) {
    if (!isChecksumAmong(name, contents)) files.set(name, { name, content, claimed: {} })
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

/** The specification publishes any classifier but no undeclared partition, so they are told apart by looks. */
async function isPartition(file: BundleFile, limits: BundleLimits): Promise<boolean> {
  if (file.name.endsWith('.jar')) return !/(^|sources|javadoc)\.jar$/.test(file.name)
  if (!file.name.endsWith('.json') || file.content.size > MAX_STRAY_MODEL_BYTES) return false
  try {
    parseWith(prmSchema, (await readDocument(file, limits)).value, file.name)
    return true
  } catch (error) {
    if (error instanceof FormatError) return false
    throw error
  }
}
