import {
  type ByteSource,
  checkArgument,
  type Folder,
  type FolderEntry,
  parseJson,
  readBytes,
  toSource,
} from '@registry/bytes'
import { MAX_DOCUMENT_BYTES } from '../limits.js'
import { isStrictJson, type ManifestV2 } from './manifest.js'
import { openS9pkV2 } from './open.js'
import { validateS9pkV2 } from './validate.js'
import { type WriteS9pkV2Options, writeS9pkV2 } from './write.js'

/** The paths that mean something to StartOS. */
const KNOWN =
  /^(manifest\.json|(LICENSE|README|instructions)\.md|icon\.[\w-]+|(javascript|assets)\.squashfs|assets|dependencies|images)(\/|$)/

const HAND_WRITTEN = /^(manifest|dependencies\/[^/]+\/metadata)\.json$/

/** A format 2 package ready to be saved. */
export interface PackedS9pkV2 {
  /** The package. It reads from the folder, which must not change until it has been saved. */
  readonly file: ByteSource
  /** Its manifest. */
  readonly manifest: ManifestV2
  /** What was not packed, and what the package lacks. */
  readonly warnings: string[]
}

/**
 * Packs a format 2 package from a folder of its finished files. Whatever else is at the top of the folder,
 * such as the signing key or an earlier package, stays out.
 *
 * @example
 * ```ts
 * import { openFolder, saveFile } from '@registry/bytes/node'
 * import { generateKey, packS9pkV2 } from '@registry/s9pk'
 *
 * const { file, manifest } = await packS9pkV2(await openFolder('./contents'), { key: generateKey() })
 * await saveFile(`${manifest.id}.s9pk`, file.stream())
 * ```
 * @throws `FormatError` if the manifest is absent or faulty, or a name is not allowed in a package.
 */
export async function packS9pkV2(folder: Folder, options: WriteS9pkV2Options): Promise<PackedS9pkV2> {
  checkArgument('folder', folder, 'folder')
  const entries = (await folder.list('.')) ?? []
  const known = entries.filter(({ path }) => KNOWN.test(path))
  const file = await writeS9pkV2(await Promise.all(known.map(asDevicesRead)), options)
  const s9pk = await openS9pkV2(file)
  const strays = entries
    .filter(({ path }) => !KNOWN.test(path) && !path.includes('/'))
    .map(({ path }) => `${path}: is no part of a package, and is not packed`)
  return { file, manifest: s9pk.manifest, warnings: [...strays, ...validateS9pkV2(s9pk)] }
}

/** Devices read only strict JSON in UTF-8, whatever the editor saved. */
async function asDevicesRead(entry: FolderEntry): Promise<FolderEntry> {
  const { path: name, content } = entry
  if (!content || !HAND_WRITTEN.test(name)) return entry
  const bytes = await readBytes(content, { name, maxBytes: MAX_DOCUMENT_BYTES })
  if (isStrictJson(bytes)) return entry
  return { ...entry, content: toSource(JSON.stringify(parseJson(bytes, { name }))) }
}
