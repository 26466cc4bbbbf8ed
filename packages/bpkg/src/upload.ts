import {
  type ByteSource,
  type Content,
  createMemoryFolder,
  decodeText,
  type Folder,
  type FolderEntry,
  FormatError,
  parseJson,
  readBytes,
  toSource,
} from '@registry/bytes'
import { type OpenOptions, openData, openDirectory } from './open.js'
import { packData, packDirectory } from './pack.js'
import { describeService, MANIFEST, readJson, type ServiceIdentity } from './service.js'
import type { Signature, SignOptions } from './signing/signature.js'

/** A bundle that is ready to be published. */
export interface PackedUpload {
  /** The bundle. */
  readonly file: Uint8Array
  /** The service's name. */
  readonly name: string
  /** The service's version. */
  readonly version: string
  /** What looks like a mistake in its manifest. */
  readonly warnings: readonly string[]
}

/** What a publisher sends to a server, verified throughout. Its JSON is parsed, but not validated. */
export interface Upload {
  /** The service's metadata. */
  readonly description: unknown
  /** The text of the install prompt. */
  readonly synopsis: unknown
  /** The service's `manifest.json`. */
  readonly manifest: unknown
  /** The files of the service. */
  readonly entries: readonly FolderEntry[]
  /** The data bundle of the synopsis, to be served as it is. */
  readonly synopsisFile: ByteSource
  /** The directory bundle of the service, to be served as it is. */
  readonly packageFile: ByteSource
  /** That of the upload as a whole. */
  readonly signature: Signature
}

/**
 * Packs a service's folder for publishing: its description, its signed synopsis and the signed service, in
 * one signed bundle. The folder needs a `manifest.json`. A `description.json` beside it may give the name,
 * version, documentation and functions.
 *
 * @throws `FormatError` naming what is missing or wrong.
 */
export async function packUpload(
  folder: Folder,
  options: SignOptions & ServiceIdentity,
): Promise<PackedUpload> {
  const { description, synopsis, warnings } = await describeService(folder, options)
  const files = createMemoryFolder({
    'description.json': JSON.stringify(description),
    'strings.json': JSON.stringify(synopsis.localizations),
    'synopsis.bpkg': await packData(JSON.stringify(synopsis), options),
    'corelet.bpkg': await packDirectory(await withPlainManifest(folder), options),
  })
  return {
    file: await packDirectory(files, options),
    name: description.name,
    version: description.versionString,
    warnings,
  }
}

/**
 * Verifies an upload and the two bundles inside it. The limits apply to each.
 *
 * @throws `FormatError`, or its subclass `LimitError` or `SignatureError`.
 */
export async function openUpload(file: Content, options: OpenOptions): Promise<Upload> {
  const outer = await openDirectory(file, options)
  const member = (path: string): ByteSource => fileAt(outer.entries, path, 'The upload')
  const [synopsisFile, packageFile] = [member('synopsis.bpkg'), member('corelet.bpkg')]
  const description = await readJson(member('description.json'), 'description.json')
  const { data } = await openData(synopsisFile, options).catch(within('synopsis.bpkg'))
  const { entries } = await openDirectory(packageFile, options).catch(within('corelet.bpkg'))
  const synopsis = await readJson(toSource(data), 'The synopsis')
  const manifest = await readJson(fileAt(entries, MANIFEST, 'corelet.bpkg'), MANIFEST)
  return { description, synopsis, manifest, entries, synopsisFile, packageFile, signature: outer.signature }
}

/** The original client reads UTF-8 without a byte-order mark or trailing commas, however the manifest was saved. */
async function withPlainManifest(folder: Folder): Promise<Folder> {
  const entries = (await folder.list('.')) ?? []
  const saved = await readBytes(fileAt(entries, MANIFEST, 'The folder'))
  const manifest = { path: MANIFEST, content: toSource(strictJson(decodeText(saved, MANIFEST))) }
  return { ...folder, list: async () => entries.map((entry) => (entry.path === MANIFEST ? manifest : entry)) }
}

function strictJson(text: string): string {
  try {
    JSON.parse(text)
    return text
  } catch {
    return JSON.stringify(parseJson(text, { name: MANIFEST }), null, 2)
  }
}

function fileAt(entries: readonly FolderEntry[], path: string, owner: string): ByteSource {
  const content = entries.find((entry) => entry.path === path)?.content
  if (!content) throw new FormatError(`${owner} has no ${path}`)
  return content
}

/** Says which inner bundle an error is about. */
function within(name: string): (error: Error) => never {
  return (error) => {
    error.message = `${name}: ${error.message}`
    throw error
  }
}
