import {
  type ByteSource,
  concatSources,
  decodeText,
  type Folder,
  type FolderEntry,
  FormatError,
  readBytes,
  writeTar,
} from '@registry/bytes'
import type { SigningKey } from '../keys.js'
import { encodeCbor } from './cbor.js'
import { packImages } from './images.js'
import { type Manifest, proceduresOf } from './manifest.js'
import { readManifestFile } from './manifest-file.js'
import { openS9pk } from './open.js'
import { validateS9pk } from './validate.js'
import { writeS9pk } from './write.js'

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
  /** Unknown keys, and anything for which StartOS would refuse the package. */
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
 * @throws `FormatError` naming the file and field at fault.
 */
export async function packS9pk(folder: Folder, options: PackS9pkOptions): Promise<PackedS9pk> {
  const { key, gitHash } = options
  const { manifest, warnings } = await readManifestFile(folder)
  manifest['git-hash'] = gitHash ?? null
  const { assets } = manifest
  const file = await writeS9pk(
    {
      manifest: concatSources([encodeCbor(manifest), '\n']),
      license: await requireText(folder, assets.license ?? 'LICENSE.md', 'licence'),
      instructions: await requireText(folder, assets.instructions ?? 'INSTRUCTIONS.md', 'instructions'),
      icon: await requireFile(folder, assets.icon ?? 'icon.png', 'icon'),
      docker_images: await packImages(folder, assets['docker-images'] ?? 'docker-images'),
      assets: await packAssets(folder, manifest),
      scripts: await packScript(folder, manifest),
    },
    key,
  )
  const problems = [...idProblems(manifest), ...(await validateS9pk(await openS9pk(file)))]
  return {
    file,
    manifest,
    warnings: [...warnings, ...problems.map((text) => `StartOS 0.3.5 will refuse this: ${text}`)],
  }
}

async function requireFile(folder: Folder, path: string, purpose: string): Promise<ByteSource> {
  const file = await folder.file(path)
  if (!file) throw new FormatError(`The ${purpose} file ${path} is missing`)
  return file
}

/** Devices read these as UTF-8, whatever the editor saved. */
async function requireText(folder: Folder, path: string, purpose: string): Promise<string> {
  return decodeText(await readBytes(await requireFile(folder, path, purpose)), path)
}

async function packAssets(folder: Folder, { assets, volumes }: Manifest): Promise<ByteSource> {
  const entries: FolderEntry[] = []
  for (const [id, { type }] of Object.entries(volumes)) {
    if (type !== 'assets') continue
    const directory = `${assets.assets ?? 'assets'}/${id}`
    const listing = await folder.list(directory)
    if (!listing) throw new FormatError(`The folder ${directory} of the assets volume ${id} is missing`)
    entries.push({ path: id })
    for (const entry of listing) entries.push({ ...entry, path: `${id}/${entry.path}` })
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

/** The specification allows digits in ids, but StartOS 0.3.4 and 0.3.5 do not. */
function idProblems(manifest: Manifest): string[] {
  const images = proceduresOf(manifest).flatMap(([, procedure]) =>
    procedure.type === 'docker' ? procedure.image : [],
  )
  const ids = new Set([
    manifest.id,
    ...Object.keys(manifest.volumes),
    ...Object.keys(manifest.interfaces),
    ...images,
  ])
  return [...ids]
    .filter((id) => !/^[a-z]+(-[a-z]+)*$/.test(id))
    .map((id) => `the id ${JSON.stringify(id)} may have only lower-case letters and single hyphens`)
}
