import { type Limits, RegistryError, type ReleaseStatus, type Writer, withStaging } from '@registry/core'
import { formatVersion } from '@registry/exver'
import { createS9pkV2Verifier, type ManifestV2, openS9pkV2, type S9pkCommitment } from '@registry/s9pk'
import { extract } from './extract.js'
import { variantOf } from './hardware.js'
import {
  categoriesOf,
  type Details,
  fileOf,
  type StartOsRelease,
  type StartOsRepository,
  type StartOsTransaction,
  versionSettingOf,
} from './repository.js'
import type { Uploaded } from './schemas.js'

/** Who publishes a file, and what they say of it. */
export interface Submission {
  readonly limits: Limits
  /** Asked as soon as the manifest has arrived, before the images have. It throws to refuse the package. */
  writerFor(manifest: ManifestV2): Writer
  /** What the file must be. */
  readonly commitment?: S9pkCommitment
  /** Signatures of that commitment that have been verified, by key. Both are in hex. */
  readonly signatures?: Readonly<Record<string, string>>
  /** Default: now. */
  readonly publishedAt?: number
  /** The other URLs of a file of this size. Default: those that it has already. */
  mirrorsOf?(size: number): Promise<readonly string[]>
  /** Whether a version that is yanked is listed again. */
  readonly relists?: boolean
}

/** Verifies a package as it streams in, and stores it as one variant of its version. */
export function publish(
  repository: StartOsRepository,
  chunks: AsyncIterable<Uint8Array>,
  submission: Submission,
): Promise<Uploaded> {
  const { limits, commitment, relists } = submission
  return withStaging(repository.store, async (stage) => {
    const verifier = await createS9pkV2Verifier({ ...limits, commitment })
    let admitted: Writer | undefined

    async function admit(manifest: ManifestV2): Promise<Writer> {
      admitted ??= submission.writerFor(manifest)
      await admitted.authorize(manifest.id, 'publish')
      return admitted
    }

    async function* verified(): AsyncGenerator<Uint8Array> {
      for await (const chunk of chunks) {
        verifier.update(chunk)
        if (verifier.manifest && !admitted) await admit(verifier.manifest)
        yield chunk
      }
    }

    const s9pk = await stage(verified())
    const { manifest, publicKey, signature } = verifier.finish()
    const writer = await admit(manifest)
    const { meta, details, icon, instructions } = await extract(
      await openS9pkV2(s9pk.content, { ...limits, commitment }),
      limits,
    )
    const mirrors = await submission.mirrorsOf?.(s9pk.size)
    const files = {
      s9pk,
      details: await stage(JSON.stringify(details)),
      notes: await stage(JSON.stringify({ releaseNotes: details.releaseNotes })),
      icon: await stage(icon),
      ...(instructions && { instructions: await stage(instructions) }),
    }
    const [name, variant] = [manifest.id, variantOf(meta.hardware)]
    const signatures = { ...submission.signatures, [publicKey]: signature }

    return writer.update(repository, async (transaction) => {
      const { version, siblings } = await joinVersion(transaction, name, manifest.version, variant)
      const id = { name, version, variant }
      const existing = siblings.find((sibling) => sibling.variant === variant)
      const [first] = siblings
      if (!existing && first && fileOf(first, 'details').digest !== files.details.digest)
        checkAlike(first, await repository.readJson(fileOf(first, 'details')), details)

      // A new variant must not bring back a version that was yanked.
      const isYanked = first && (existing ? [existing] : siblings).every(({ status }) => status === 'yanked')
      if (isYanked && relists) await allowRelisting(writer, name, version)
      const status: ReleaseStatus = isYanked && !relists ? 'yanked' : 'listed'
      const created = await transaction.publish({ ...id, files, meta: { ...meta, signatures, mirrors: [] } })
      const stored = (await transaction.release(id)) as StartOsRelease
      transaction.replace({
        ...stored,
        status,
        publishedAt: (created ? submission.publishedAt : undefined) ?? stored.publishedAt,
        meta: { ...stored.meta, mirrors: mirrors ?? stored.meta.mirrors },
      })
      return {
        id: name,
        version,
        variant,
        created,
        warnings: warningsOf(repository, { ...stored, status }, created),
      }
    })
  })
}

/** Enters a variant in its version's record, and gives the version's spelling and the releases that it has. */
async function joinVersion(
  transaction: StartOsTransaction,
  name: string,
  written: string,
  variant: string,
): Promise<{ version: string; siblings: StartOsRelease[] }> {
  const key = versionSettingOf(name, written)
  const { spelling: version = formatVersion(written), variants = [] } =
    (await transaction.setting('version', key)) ?? {}
  const siblings: StartOsRelease[] = []
  for (const other of variants) {
    const sibling = await transaction.release({ name, version, variant: other })
    if (sibling) siblings.push(sibling)
  }
  if (variants.length > 0 && siblings.length === 0)
    throw new RegistryError(
      'conflict',
      `${name} ${version} was deleted, and its version cannot be used again; choose a new one`,
    )
  transaction.set('version', key, { spelling: version, variants: [...new Set([...variants, variant])] })
  return { version, siblings }
}

/** A listing describes a version once, for all its variants. */
function checkAlike({ name, version, variant }: StartOsRelease, theirs: Details, ours: Details): void {
  const fields = differences(theirs, JSON.parse(JSON.stringify(ours)), []).slice(0, 10)
  if (fields.length === 0) return
  throw new RegistryError(
    'conflict',
    `The variants of ${name} ${version} must describe it alike, and this one differs from ${variant} in ${fields.join(', ')}`,
  )
}

function differences(a: unknown, b: unknown, path: readonly string[]): string[] {
  if (!(a instanceof Object && b instanceof Object)) return a === b ? [] : [path.join('.')]
  const [left, right] = [new Map(Object.entries(a)), new Map(Object.entries(b))]
  const keys = [...new Set([...left.keys(), ...right.keys()])]
  return keys.flatMap((key) => differences(left.get(key), right.get(key), [...path, key]))
}

async function allowRelisting(writer: Writer, name: string, version: string): Promise<void> {
  await writer.authorize(name, 'yank').catch((cause) => {
    if (!(cause instanceof RegistryError) || cause.status >= 500) throw cause
    const message = `${name} ${version} is yanked and stays so, since listing it again needs the right to yank`
    throw new RegistryError('forbidden', message, { cause })
  })
}

function warningsOf(
  repository: StartOsRepository,
  { name, version, status }: StartOsRelease,
  created: boolean,
): string[] {
  if (status === 'yanked') return [`${name} ${version} is yanked, and stays yanked until that is undone.`]
  if (!created || categoriesOf(repository, name).length > 0) return []
  return [`${name} is in no category. A device opens on "featured", and shows it only under "all".`]
}
