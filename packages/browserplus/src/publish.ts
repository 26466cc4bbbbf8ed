import { openUpload, parseClientJson } from '@registry/bpkg'
import { FormatError, parseWith, readBytes } from '@registry/bytes'
import type { ReleaseId, StagedBlob, UploadOptions } from '@registry/core'
import type { Receipt } from './client-types.js'
import { type Manifest, manifestSchema } from './generated/manifest.js'
import { type Metadata, metadataSchema } from './generated/metadata.js'
import { type Synopsis, synopsisSchema } from './generated/synopsis.js'
import type { FileName, Meta } from './repository.js'
import { checkPlatform, defaultPlatform, SERVICE_PLATFORMS, versionOf } from './schemas.js'
import { checkVersion } from './selection.js'
import { type Destination, type Incoming, withTrust } from './trust.js'

/** The three files that are served of a service, and the documents in the two that have been verified. */
interface Service {
  readonly files: Record<FileName, StagedBlob>
  readonly manifest: unknown
  readonly synopsis: unknown
}

interface Outcome {
  readonly id: ReleaseId
  readonly receipt: Receipt
}

const DESCRIPTION = 'description.json'
/** Clients use a name as the name of a folder. */
const NAME = /^[^\p{Cc}/\\]{1,200}$/u
/** Every release's share of the listing stays in memory. The metadata has the whole text. */
const MAX_TITLE_LENGTH = 100
const MAX_DOCUMENTATION_LENGTH = 500

/** Stores an upload as the three files that are served of it. It must be what `expected` says, if that says any. */
export async function publishUpload(
  to: Destination,
  file: Incoming,
  expected: UploadOptions,
): Promise<Outcome> {
  checkId(expected)
  return withTrust(to, async (stage, options) => {
    const bundle = await stage(file)
    const { description, manifest, synopsis, synopsisFile, packageFile } = await openUpload(
      bundle.content,
      options,
    )
    const { unpackedBytes } = to.writer.limits
    const files = {
      metadata: await stage(JSON.stringify(description), unpackedBytes),
      synopsis: await stage(synopsisFile, unpackedBytes),
      package: await stage(packageFile, unpackedBytes),
    }
    return publishService(to, { files, manifest, synopsis }, expected)
  })
}

/** Checks that a service's documents agree with each other and with `expected`, and lists it. */
export async function publishService(
  { repository, writer }: Omit<Destination, 'trust'>,
  { files, ...documents }: Service,
  expected: UploadOptions,
): Promise<Outcome> {
  const description = parseClientJson(await readBytes(files.metadata.content), DESCRIPTION)
  const metadata = parseWith(metadataSchema, description, DESCRIPTION)
  const manifest = parseWith(manifestSchema, documents.manifest, 'manifest.json')
  const {
    name = metadata.name,
    version = versionOf(metadata),
    variant = defaultPlatform(metadata),
  } = expected
  const id = { name, version, variant }
  checkId(id)
  checkIdentity(metadata, id)
  checkAgreement(manifest, metadata, parseWith(synopsisSchema, documents.synopsis, 'The synopsis'))
  return writer.update(repository, async (transaction) => {
    const created = await transaction.publish({ ...id, files, meta: metaOf(metadata, manifest) })
    const isYanked = (await transaction.release(id))?.status === 'yanked'
    return { id, receipt: isYanked ? { created, yanked: true } : { created } }
  })
}

function checkId({ name, version, variant }: UploadOptions): void {
  if (name !== undefined && !NAME.test(name)) {
    throw new FormatError('A name has at most 200 characters, and no slash or control character')
  }
  if (version !== undefined) checkVersion(version)
  if (variant !== undefined) checkPlatform(variant, SERVICE_PLATFORMS, 'bad_request')
}

function checkIdentity(metadata: Metadata, { name, version }: ReleaseId): void {
  for (const claimed of [versionOf(metadata), metadata.versionString ?? version]) {
    if (metadata.name === name && claimed === version) continue
    throw new FormatError(
      `The upload is for ${name} ${version}, but it describes ${metadata.name} ${claimed}`,
    )
  }
}

/** Clients plan by the description and ask for consent by the synopsis, and then run what the manifest says. */
function checkAgreement(manifest: Manifest, metadata: Metadata, synopsis: Synopsis): void {
  const { type, uses, permissions = [] } = manifest
  if (metadata.CoreletType !== type) {
    throw new FormatError(`description.json: CoreletType must be ${type}, as in manifest.json`)
  }
  const needed = type === 'dependent' ? 'uses' : 'CoreletLibrary'
  if (!manifest[needed]) throw new FormatError(`manifest.json: ${needed} is required in a ${type} service`)
  if (type === 'dependent' && metadata.CoreletRequires?.Name !== uses?.corelet) {
    throw new FormatError(
      `description.json: CoreletRequires must name ${uses?.corelet}, as manifest.json does`,
    )
  }
  const disclosed = new Set(synopsis.permissions)
  const hidden = permissions.find((permission) => !disclosed.has(permission))
  if (hidden !== undefined)
    throw new FormatError(`The synopsis leaves out the manifest's permission ${hidden}`)
}

function metaOf(
  { documentation = '', CoreletAPIVersion, CoreletRequires }: Metadata,
  { type, strings }: Manifest,
): Meta {
  const common = {
    type,
    title: shorten(strings.en.title, MAX_TITLE_LENGTH),
    documentation: shorten(documentation, MAX_DOCUMENTATION_LENGTH),
  }
  if (type !== 'dependent' || !CoreletRequires) return { ...common, apiVersion: CoreletAPIVersion }
  const { Name, Version = '', Minversion = '' } = CoreletRequires
  return { ...common, requires: { Name, Version, Minversion } }
}

function shorten(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/\p{Cs}$/u, '')}…`
}
