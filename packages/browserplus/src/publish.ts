import { type Certificate, type OpenOptions, openUpload } from '@registry/bpkg'
import { FormatError, parseWith } from '@registry/bytes'
import { RegistryError, type RouteContext, type Stage, type StagedBlob, withStaging } from '@registry/core'
import { type Manifest, manifestSchema } from './generated/manifest.js'
import { type Metadata, metadataSchema } from './generated/metadata.js'
import { type Synopsis, synopsisSchema } from './generated/synopsis.js'
import type { BrowserPlusRepository, Meta } from './repository.js'
import { SERVICE_PLATFORMS, versionOf } from './schemas.js'
import { type Coordinates, checkPlatform, checkVersion } from './selection.js'

/** Whose bundles a server takes. */
export interface Trust {
  readonly certificates: readonly Certificate[]
  now(): Date
}

/** Clients use a name as the name of a folder. */
const NAME = /^[^\p{Cc}/\\]{1,200}$/u
/** Every release's share of the listing stays in memory. The metadata has the whole text. */
const MAX_TITLE_LENGTH = 100
const MAX_DOCUMENTATION_LENGTH = 500

/** Stages a request's body, and gives `work` what it needs to verify that bundle and to store it. */
export function withBundle<T>(
  repository: BrowserPlusRepository,
  context: RouteContext<unknown>,
  trust: Trust,
  work: (bundle: StagedBlob, options: OpenOptions, stage: Stage) => Promise<T>,
): Promise<T> {
  if (trust.certificates.length === 0) {
    throw new RegistryError(
      'forbidden',
      'This server trusts no signer, so it takes no bundle. Start it with --trust CERT (the trust option of ' +
        'the handler); "registry keygen bpkg" makes a key and its certificate',
    )
  }
  const { limits } = context
  return withStaging(repository.store, async (stage) => {
    const bundle = await stage(context.upload(limits.unpackedBytes))
    return work(bundle, { trust: trust.certificates, now: trust.now(), limits }, stage)
  })
}

/** Stores an upload as the three files that are served of it, and says whether it is new. */
export function publish(
  repository: BrowserPlusRepository,
  context: RouteContext<Coordinates>,
  trust: Trust,
): Promise<boolean> {
  const { name, version, platform } = context.params
  if (!NAME.test(name))
    throw new FormatError('A name has at most 200 characters, and no slash or control character')
  checkVersion(version)
  checkPlatform(platform, SERVICE_PLATFORMS, 'bad_request')

  return withBundle(repository, context, trust, async (bundle, options, stage) => {
    const upload = await openUpload(bundle.content, options)
    const metadata = parseWith(metadataSchema, upload.description, 'description.json')
    const manifest = parseWith(manifestSchema, upload.manifest, 'manifest.json')
    checkIdentity(metadata, context.params)
    checkAgreement(manifest, metadata, parseWith(synopsisSchema, upload.synopsis, 'The synopsis'))
    const files = {
      metadata: await stage(JSON.stringify(upload.description)),
      synopsis: await stage(upload.synopsisFile),
      package: await stage(upload.packageFile),
    }
    const release = { name, version, variant: platform, files, meta: metaOf(metadata, manifest) }
    return repository.update((transaction) => transaction.publish(release))
  })
}

function checkIdentity(metadata: Metadata, { name, version }: Coordinates): void {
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
