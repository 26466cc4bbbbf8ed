import {
  type ByteSource,
  checkArgument,
  collectFaults,
  concatSources,
  decodeProse,
  type Faults,
  type Folder,
  type FolderEntry,
  FormatError,
  readBytes,
  writeTar,
} from '@registry/bytes'
import { checkKey, type SigningKey } from '../keys.js'
import { encodeCbor } from './cbor.js'
import { packImages } from './images.js'
import { packerSchema, proceduresOf } from './manifest.js'
import { checkDraft, readDraft } from './manifest-file.js'
import type { Manifest } from './manifest-types.js'
import { openS9pk } from './open.js'
import { idFault } from './parsing-problems.js'
import { validateS9pk } from './validate.js'
import { type S9pkSections, writeS9pk } from './write.js'

/** What a package needs beyond its folder. */
export interface PackS9pkOptions {
  /** The developer's key. */
  key: SigningKey
  /** The manifest's `git-hash`, which upstream takes from `git describe`. */
  gitHash?: string | undefined
}

/** A package ready to be saved or published. */
export interface PackedS9pk {
  /** The package. It reads from the folder, which must not change until it has been saved. */
  readonly file: ByteSource
  /** The manifest as it was packed. */
  readonly manifest: Manifest
  /** Unknown and repeated keys, and anything for which StartOS would refuse the package. */
  readonly warnings: string[]
}

/**
 * Packs a format 1 package from the folder that `start-sdk pack` would take.
 *
 * @example
 * ```ts
 * import { openFolder, saveFile } from '@registry/bytes/node'
 * import { generateKey, packS9pk } from '@registry/s9pk'
 *
 * const { file, manifest } = await packS9pk(await openFolder('./my-service'), { key: generateKey() })
 * await saveFile(`${manifest.id}.s9pk`, file.stream())
 * ```
 * @throws `FormatError` naming every file and field at fault.
 */
export async function packS9pk(folder: Folder, options: PackS9pkOptions): Promise<PackedS9pk> {
  checkArgument('folder', folder, 'folder')
  checkArgument('options', options, 'object')
  checkKey('options.key', options.key)
  checkArgument('options.gitHash', options.gitHash, 'string?')
  const faults = collectFaults('The folder')
  const draft = await readDraft(folder)
  const { manifest, warnings = [] } = (await faults.attempt(() => checkDraft(draft))) ?? {}
  // Even a faulty manifest mostly says where the files are, so that their faults can be told with its own.
  const paths = packerSchema.shape.assets.safeParse(Object(draft.value).assets).data
  const files = paths && (await readFiles(folder, paths, faults, warnings))
  const assets = manifest && (await packAssets(folder, manifest, faults))
  const scripts = manifest && (await faults.attempt(() => packScript(folder, manifest)))
  faults.throwIfAny()

  const packed = { ...(manifest as Manifest), 'git-hash': options.gitHash ?? null }
  const sections = { ...files, assets, scripts, manifest: concatSources([encodeCbor(packed), '\n']) }
  const file = await writeS9pk(sections as S9pkSections, options.key)
  for (const problem of [idFault(packed.id), ...(await validateS9pk(await openS9pk(file)))]) {
    if (problem) warnings.push(`StartOS 0.3.5 will refuse this: ${problem}`)
  }
  return { file, manifest: packed, warnings }
}

/** The sections that every package has. One that is `undefined` has been noted in `faults`. */
async function readFiles(
  folder: Folder,
  paths: Manifest['assets'],
  { attempt }: Faults,
  warnings: string[],
): Promise<Record<string, string | ByteSource | undefined>> {
  /** Devices read these as UTF-8, whatever the editor saved. */
  async function readText(path: string, purpose: string): Promise<string> {
    const prose = decodeProse(await readBytes(await requireFile(folder, path, purpose)), path)
    warnings.push(...prose.warnings)
    return prose.text
  }

  return {
    license: await attempt(() => readText(paths.license ?? 'LICENSE.md', 'licence')),
    instructions: await attempt(() => readText(paths.instructions ?? 'INSTRUCTIONS.md', 'instructions')),
    icon: await attempt(() => requireFile(folder, paths.icon ?? 'icon.png', 'icon')),
    docker_images: await attempt(() => packImages(folder, paths['docker-images'] ?? 'docker-images')),
  }
}

async function requireFile(folder: Folder, path: string, purpose: string): Promise<ByteSource> {
  const file = await folder.file(path)
  if (!file) throw new FormatError(`The ${purpose} file ${path} is missing`)
  return file
}

async function packAssets(
  folder: Folder,
  { assets, volumes }: Manifest,
  faults: Faults,
): Promise<ByteSource> {
  const entries: FolderEntry[] = []
  for (const [id, { type }] of Object.entries(volumes)) {
    if (type !== 'assets') continue
    const directory = `${assets.assets ?? 'assets'}/${id}`
    const listing = await folder.list(directory)
    if (!listing) faults.add(`The folder ${directory} of the assets volume ${id} is missing`)
    entries.push({ path: id })
    for (const entry of listing ?? []) entries.push({ ...entry, path: `${id}/${entry.path}` })
  }
  return writeTar(entries)
}

/** Upstream overlooks scripts that only a health check or a dependency uses. Those are packed if present. */
async function packScript(folder: Folder, manifest: Manifest): Promise<ByteSource | undefined> {
  const path = `${manifest.assets.scripts ?? 'scripts'}/embassy.js`
  const users = proceduresOf(manifest).filter(([, procedure]) => procedure.type === 'script')
  if (users.some(([field]) => !/^(health-checks|dependencies)\./.test(field)))
    return requireFile(folder, path, 'script')
  return users.length > 0 ? folder.file(path) : undefined
}
