import {
  type ByteSource,
  type Content,
  checkArgument,
  collectFaults,
  encodeText,
  type Folder,
  FormatError,
  leaveOutPrivate,
  parseJson,
  parseWith,
  readBytes,
  readZip,
  toHex,
  toSource,
  withUnpackingBudget,
  writeZip,
} from '@registry/bytes'
import { defaultLimits, type Limits, type UploadOptions } from '@registry/core'
import { decryptMpk, encryptMpk, idInHeader } from './cipher.js'
import { warningsOf } from './last-client.js'
import {
  formatManifest,
  MANIFEST_NAME,
  type Manifest,
  manifestSchema,
  normalizePath,
  parseManifest,
  sourcesIn,
} from './manifest.js'

/** A package file and what it holds. */
export interface Mpk {
  /** The `.mpk` itself. */
  readonly file: ByteSource
  /** Its `package.json`. */
  readonly manifest: Manifest
  /** The files that the manifest installs, by their `Source`. A damaged one fails when it is read. */
  readonly sources: ReadonlyMap<string, ByteSource>
}

/** A package that has just been packed. */
export interface PackedMpk extends Mpk {
  /** What its author should know, such as that MPM's own client will not see it. Each is a sentence. */
  readonly warnings: readonly string[]
}

/** How large a package may be, as it is held in memory. The defaults are those of a handler. */
export type MpkLimits = Partial<Pick<Limits, 'unpackedBytes' | 'entries' | 'documentBytes'>>

/** An `.mpk` that none of the IDs opens. */
export class MpkIdError extends FormatError {
  /** Always `MpkIdError`. */
  override readonly name: string = 'MpkIdError'
}

const ZIP_SIGNATURE = '504b0304'
const MAX_ID_LENGTH = 128

/**
 * Packs a folder's `package.json`, rewritten in the last revision, with the files that it installs. The same
 * files give the same bytes.
 *
 * @example
 * ```ts
 * import assert from 'node:assert'
 * import { createMemoryFolder } from '@registry/bytes'
 * import { openMpk, packMpk } from '@registry/mpm'
 *
 * const installation = [{ source: 'torches.jar', targets: ['mods/torches.jar'] }]
 * const { file } = await packMpk(
 *   createMemoryFolder({
 *     'package.json': JSON.stringify({ name: 'torches', version: '1.0.0', arch: '1.8.9', installation }),
 *     'torches.jar': 'the mod',
 *   }),
 * )
 * assert.deepEqual([...(await openMpk(file)).sources.keys()], ['torches.jar'])
 * ```
 * @throws `FormatError` with every fault of the manifest, and every file that it names and the folder lacks.
 */
export async function packMpk(folder: Folder): Promise<PackedMpk> {
  checkArgument('folder', folder, 'folder')
  const { manifest, sources } = await readPackageFolder(folder, 'The folder', defaultLimits.documentBytes)
  // Only what the manifest names is packed, so such a file is wanted or a mistake, and never left out.
  const secrets = [...sources.keys()]
    .filter((path) => leaveOutPrivate([{ path }]).entries.length === 0)
    .map(
      (path) =>
        `${JSON.stringify(path)} is packed as ${MANIFEST_NAME} asks, but such files often hold secrets.`,
    )
  const packed = formatManifest(manifest)
  const files = new Map([[MANIFEST_NAME, encodeText(packed)]])
  for (const [path, source] of sources) if (!files.has(path)) files.set(path, await readBytes(source))
  return {
    file: toSource(await encryptMpk(await readBytes(writeZip(files)), manifest.ID)),
    manifest: parseManifest(packed),
    sources,
    warnings: [...warningsOf(manifest), ...secrets],
  }
}

/**
 * Opens an `.mpk`. It is encrypted under its package's ID, which the format has no place for.
 *
 * @param id - The ID, or several to try. None is needed for a file that we packed with an ID of up to 16 characters.
 * @throws {@link MpkIdError} if no ID fits, and `FormatError` if the file is damaged or past a limit.
 */
export async function openMpk(
  file: Content,
  id: string | readonly string[] = [],
  limits: MpkLimits = {},
): Promise<Mpk> {
  const source = toSource(file, 'file')
  for (const candidate of [id].flat()) checkArgument('id', candidate, 'string')
  checkArgument('limits', limits, 'object')
  // The file and the zip inside it are both in memory.
  return withUnpackingBudget(2 * source.size, () => unpack(source, id, limits))
}

async function unpack(file: ByteSource, id: string | readonly string[], limits: MpkLimits): Promise<Mpk> {
  const { unpackedBytes, entries, documentBytes } = { ...defaultLimits, ...limits }
  const bytes = await readBytes(file, { name: 'The .mpk', maxBytes: unpackedBytes })
  const ids = [...new Set([idInHeader(bytes) ?? [], id].flat())]
  for (const candidate of ids) {
    const zip = await decryptMpk(bytes, candidate)
    if (!zip || toHex(zip.subarray(0, 4)) !== ZIP_SIGNATURE) continue
    const members = await readZip(toSource(zip), { unpackedBytes, entries })
    const byPath = new Map(members.map(({ path, content }) => [normalizePath(path), content]))
    const found = await readPackageFolder(
      { file: async (path) => byPath.get(path) },
      'The .mpk',
      documentBytes,
    )
    if (found.manifest.ID === candidate) return { file, ...found }
    throw new FormatError(
      `The .mpk is encrypted for ${candidate}, but its manifest names ${found.manifest.ID}`,
    )
  }
  const tried = ids.length > 0 ? `, which is not ${ids.join(' or ')} unless the file is damaged` : ''
  throw new MpkIdError(`Opening the .mpk takes its package's ID${tried}`)
}

/** The IDs that an upload may have: the one that was given, and each start of the file's name before a separator. */
export function idsOf({ name, fileName = '' }: UploadOptions): string[] {
  const starts = [...fileName.slice(0, MAX_ID_LENGTH + 1).matchAll(/(?<=.)([-_.+ @]|$)/g)]
  return [name ?? [], starts.map(({ index }) => fileName.slice(0, index))].flat()
}

async function readPackageFolder(
  folder: Pick<Folder, 'file'>,
  name: string,
  maxBytes: number,
): Promise<Omit<Mpk, 'file'>> {
  const file = await folder.file(MANIFEST_NAME)
  if (!file) throw new FormatError(`${name} has no ${MANIFEST_NAME}`)
  const document = parseJson(await readBytes(file, { name: MANIFEST_NAME, maxBytes }), {
    name: MANIFEST_NAME,
  })

  const faults = collectFaults(name)
  const manifest = await faults.attempt(() => parseWith(manifestSchema, document, MANIFEST_NAME))
  const sources = new Map<string, ByteSource>()
  for (const path of sourcesIn(document)) {
    const source = await folder.file(path)
    if (source) sources.set(path, source)
    else faults.add(`${name} has no ${path}`)
    // A link that leads nowhere fails only when it is read, and has a size of 1.
    if (source?.size === 1) await faults.attempt(() => readBytes(source))
  }
  faults.throwIfAny()
  return { manifest: manifest as Manifest, sources }
}
