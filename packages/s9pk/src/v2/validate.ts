import { argumentError, checkArgument, encodeText } from '@registry/bytes'
import type { VerifiedS9pkV2 } from './contents.js'
import type { ImageV2, ManifestV2 } from './manifest.js'

/** Whether this copy of the package has a file. */
type HasFile = (path: string) => boolean

const REQUIRED = ['LICENSE.md', 'javascript.squashfs']
const IMAGE_PARTS = ['squashfs', 'env', 'json']
const MAX_DESCRIPTION_BYTES = { short: 120, long: 2000 }

const ICON_TYPES: Record<string, readonly string[]> = {
  'image/png': ['png'],
  'image/svg+xml': ['svg'],
  'image/jpeg': ['jpg', 'jpeg', 'jfif', 'pjpeg', 'pjp'],
  'image/gif': ['gif'],
  'image/webp': ['webp'],
  'image/avif': ['avif'],
  'image/apng': ['apng'],
  'image/jxl': ['jxl'],
  'image/flif': ['flif'],
  'image/x-mng': ['mng', 'x-mng'],
}

/** An icon in a format 2 package. */
export interface IconV2 {
  /** Its path, for `read`. */
  readonly path: string
  /** Its media type. */
  readonly type: string
}

/**
 * The icon of a format 2 package, if it has one of a kind that StartOS shows.
 *
 * @param directory - `dependencies/<id>` for the icon of a dependency.
 */
export function findIconV2(s9pk: VerifiedS9pkV2, directory = ''): IconV2 | undefined {
  checkArgument('directory', directory, 'string')
  return iconsIn(directory, filesOf(s9pk))[0]
}

/**
 * The reasons for which StartOS would refuse a format 2 package; none if it would accept it. Every image must
 * be there, or be emulated, for every architecture for which the package is offered.
 */
export function validateS9pkV2(s9pk: VerifiedS9pkV2): string[] {
  const has = filesOf(s9pk)
  return [...fileProblems(has), ...manifestProblems(s9pk.manifest, has)]
}

function filesOf(s9pk: VerifiedS9pkV2): HasFile {
  if (typeof s9pk?.entries?.get !== 'function') throw argumentError('s9pk', 'an open format 2 package', s9pk)
  return (path) => s9pk.entries.get(path)?.type === 'file'
}

function iconsIn(directory: string, has: HasFile): IconV2[] {
  const stem = directory ? `${directory}/icon` : 'icon'
  return Object.entries(ICON_TYPES)
    .flatMap(([type, extensions]) => extensions.map((extension) => ({ path: `${stem}.${extension}`, type })))
    .filter(({ path }) => has(path))
}

function* fileProblems(has: HasFile): Generator<string> {
  for (const path of REQUIRED) if (!has(path)) yield `${path}: is required`
  const { length } = iconsIn('', has)
  const hint = length === 0 ? `; the extensions are ${Object.values(ICON_TYPES).flat().join(', ')}` : ''
  if (length !== 1) yield `icon.<extension>: there must be exactly one, not ${length}${hint}`
}

function* manifestProblems(manifest: ManifestV2, has: HasFile): Generator<string> {
  if (manifest.id === 'start-os') yield 'id: "start-os" is reserved for StartOS itself'
  for (const kind of ['short', 'long'] as const) {
    const [text, limit] = [manifest.description[kind], MAX_DESCRIPTION_BYTES[kind]]
    for (const [locale, translation] of Object.entries(typeof text === 'string' ? { '': text } : text)) {
      const { length } = encodeText(translation)
      if (length > limit)
        yield `description.${kind}${locale && `.${locale}`}: is ${length} bytes; the limit is ${limit}`
    }
  }
  const offered = manifest.hardwareRequirements.arch
  const distinct = offered && [...new Set(offered)]
  for (const [id, image] of Object.entries(manifest.images)) yield* imageProblems(id, image, distinct, has)
}

function* imageProblems(
  id: string,
  image: ImageV2,
  offered: string[] | null,
  has: HasFile,
): Generator<string> {
  const isThere = (arch: string): boolean => IMAGE_PARTS.every((part) => has(`images/${arch}/${id}.${part}`))
  const { arch: built, emulateMissingAs, emulateMissing } = image
  const emulated = built.filter((arch) => emulateMissing || arch === emulateMissingAs)
  if (!offered && emulated.length === 0)
    yield `images.${id}: needs an emulateMissingAs that is in its arch, since hardwareRequirements.arch is null`
  if (offered && (emulated.some(isThere) || (emulateMissingAs && isThere(emulateMissingAs)))) return
  // One is enough to refuse the package, and a manifest could ask for millions.
  const lacking = (offered ?? built).find((arch) => !isThere(arch))
  if (lacking !== undefined) yield `images/${lacking}: needs ${id}.squashfs, ${id}.env and ${id}.json`
}
