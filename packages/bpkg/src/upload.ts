import {
  type ByteSource,
  type Content,
  checkArgument,
  createMemoryFolder,
  type Folder,
  type FolderEntry,
  FormatError,
  parseJson,
  readBytes,
} from '@registry/bytes'
import { MAX_DOCUMENT_BYTES, parseClientJson, toClientJson } from './json.js'
import { type OpenOptions, openData, openDirectory } from './open.js'
import { packData, packDirectory } from './pack.js'
import { DESCRIPTION, MANIFEST, readService, type ServiceIdentity } from './service.js'
import { checkSignOptions, type Signature, type SignOptions } from './signing/signature.js'

/** A bundle that is ready to be published. */
export interface PackedUpload {
  /** The bundle. */
  readonly file: Uint8Array
  /** The service's name. */
  readonly name: string
  /** The service's version. */
  readonly version: string
  /** What looks like a mistake in its manifest, and which files were left out. */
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
 * version, documentation and functions. Files that hold secrets, such as `.env`, are left out.
 *
 * @throws `FormatError` that lists all that is missing or wrong.
 */
export async function packUpload(
  folder: Folder,
  options: SignOptions & ServiceIdentity,
): Promise<PackedUpload> {
  checkArgument('folder', folder, 'folder')
  checkSignOptions(options)
  checkArgument('options.name', options.name, 'string?')
  checkArgument('options.version', options.version, 'string?')
  const { description, synopsis, entries, warnings } = await readService(folder, options)
  const files = createMemoryFolder({
    [DESCRIPTION]: toClientJson(JSON.stringify(description), DESCRIPTION),
    'strings.json': JSON.stringify(synopsis.localizations),
    'synopsis.bpkg': await packData(JSON.stringify(synopsis), options),
    'corelet.bpkg': await packDirectory(
      { file: (path) => folder.file(path), list: async () => entries },
      options,
    ),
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
  const description = parseJson(await readDocument(member(DESCRIPTION), DESCRIPTION), { name: DESCRIPTION })
  const service = await openService({ synopsisFile, packageFile }, options)
  return { ...service, description, synopsisFile, packageFile, signature: outer.signature }
}

/**
 * Verifies the two bundles that are served of a service, and that BrowserPlus can read their JSON.
 *
 * @category Internal
 */
export async function openService(
  files: Pick<Upload, 'synopsisFile' | 'packageFile'>,
  options: OpenOptions,
): Promise<Pick<Upload, 'synopsis' | 'manifest' | 'entries'>> {
  const { data } = await openData(files.synopsisFile, options).catch(within('synopsis.bpkg'))
  const synopsis = parseClientJson(await readDocument(data, 'The synopsis'), 'The synopsis')
  const { entries } = await openDirectory(files.packageFile, options).catch(within('corelet.bpkg'))
  const manifest = parseClientJson(
    await readDocument(fileAt(entries, MANIFEST, 'corelet.bpkg'), MANIFEST),
    MANIFEST,
  )
  return { synopsis, manifest, entries }
}

function readDocument(file: Content, name: string): Promise<Uint8Array> {
  return readBytes(file, { name, maxBytes: MAX_DOCUMENT_BYTES })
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
