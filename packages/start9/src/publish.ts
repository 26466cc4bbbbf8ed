import { decodeText, FormatError, paced, readBytes } from '@registry/bytes'
import { RegistryError, type ReleaseStatus, type Writer, withStaging } from '@registry/core'
import { formatVersion } from '@registry/emver'
import {
  createS9pkVerifier,
  iconType,
  openS9pk,
  type S9pk,
  type VerifiedS9pk,
  validateS9pk,
} from '@registry/s9pk'
import { checkPatterns } from './device-patterns.js'
import { indexed } from './indexing.js'
import type { Meta, Start9Repository } from './repository.js'

const SHOWN_PROBLEMS = 10

interface PublishOptions {
  readonly writer: Writer
  readonly pinSigningKeys: boolean
  /** The id that the package must have. */
  readonly name?: string | undefined
  /** Whether to list it at once. A yanked release stays yanked. */
  readonly list?: boolean
}

/**
 * Stores a package, with everything that the read routes serve taken out of it. `before` is the status of the
 * same release if it was there already.
 */
export function publish(
  repository: Start9Repository,
  chunks: AsyncIterable<Uint8Array>,
  { writer, pinSigningKeys, name, list }: PublishOptions,
): Promise<{ name: string; version: string; before: ReleaseStatus | undefined }> {
  const { limits } = writer
  return withStaging(repository.store, async (stage) => {
    const verifier = createS9pkVerifier(limits)
    const upload = await stage(tap(paced(chunks), verifier.update))
    const verified = verifier.finish()
    const { id } = verified.manifest
    if (name !== undefined && name !== id)
      throw new RegistryError('bad_request', `The upload is for ${name}, but the package is ${id}`)
    await writer.authorize(id)

    const s9pk = await openS9pk(upload.content, limits)
    checkInstallable(s9pk, await validateS9pk(s9pk, limits))
    const files = {
      s9pk: upload,
      manifest: await stage(JSON.stringify(s9pk.packedManifest)),
      icon: await stage(s9pk.section('icon')),
      license: await stage(await textOf(s9pk, 'license', limits.documentBytes)),
      instructions: await stage(await textOf(s9pk, 'instructions', limits.documentBytes)),
    }
    const release = { name: id, version: formatVersion(s9pk.manifest.version), files, meta: metaOf(verified) }

    return writer.update(repository, async (transaction) => {
      // Recorded always, so that pinning can be switched on later.
      const signer = (await transaction.setting('signer', id)) ?? verified.publicKey
      if (pinSigningKeys && signer !== verified.publicKey) {
        throw new RegistryError(
          'forbidden',
          `${id} is pinned to the signing key ${signer}, and this package has another`,
        )
      }
      transaction.set('signer', id, signer)
      const before = (await transaction.release(release))?.status
      await transaction.publish({ ...release, status: 'draft' })
      const stored = await transaction.release(release)
      if (list && stored?.status === 'draft') transaction.replace(indexed(stored, null))
      return { name: id, version: release.version, before }
    })
  })
}

async function* tap(
  chunks: AsyncIterable<Uint8Array>,
  watch: (chunk: Uint8Array) => void,
): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    watch(chunk)
    yield chunk
  }
}

function checkInstallable({ manifest }: S9pk, problems: string[]): void {
  if (problems.length > 0) {
    const reasons = problems.slice(0, SHOWN_PROBLEMS).join('; ')
    throw new RegistryError('bad_request', `StartOS would refuse to install this package: ${reasons}`)
  }
  checkPatterns(manifest['hardware-requirements'].device)
}

/** Upstream's packer copies any bytes. Unicode is stored as UTF-8, and anything else as it is. */
async function textOf(
  s9pk: S9pk,
  name: 'license' | 'instructions',
  maxBytes: number,
): Promise<string | Uint8Array> {
  const bytes = await readBytes(s9pk.section(name), { name: `The ${name} section`, maxBytes })
  try {
    return decodeText(bytes, name)
  } catch (error) {
    if (error instanceof FormatError) return bytes
    throw error
  }
}

function metaOf({ manifest, hash, publicKey }: VerifiedS9pk): Meta {
  const { title, description } = manifest
  const { device, ram, arch } = manifest['hardware-requirements']
  return {
    title,
    description: { short: description.short, long: description.long },
    osVersion: manifest['eos-version'],
    hardware: { device, ram, arch },
    arches: arch,
    iconType: iconType(manifest),
    hash,
    publicKey,
  }
}
