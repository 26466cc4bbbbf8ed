import { decodeText, FormatError, readBytes } from '@registry/bytes'
import { RegistryError, type ReleaseStatus, type RouteContext, withStaging } from '@registry/core'
import { formatVersion } from '@registry/emver'
import {
  createS9pkVerifier,
  iconType,
  openS9pk,
  type S9pk,
  type VerifiedS9pk,
  validateS9pk,
} from '@registry/s9pk'
import { compilePatterns } from './device-patterns.js'
import type { Meta, Start9Repository } from './repository.js'

const SHOWN_PROBLEMS = 10

/**
 * Stores an uploaded package as a draft, with everything that the read routes serve taken out of it.
 * Gives `new`, or the status of the same release if it was there already.
 */
export function publish(
  repository: Start9Repository,
  context: RouteContext<unknown>,
  pinSigningKeys: boolean,
): Promise<'new' | ReleaseStatus> {
  const { limits } = context
  return withStaging(repository.store, async (stage) => {
    const verifier = createS9pkVerifier(limits)
    const upload = await stage(tap(context.upload(), verifier.update))
    const verified = verifier.finish()
    const { id } = verified.manifest
    const claimed = context.query.get('id') ?? id
    if (claimed !== id)
      throw new RegistryError('bad_request', `The upload is for ${claimed}, but the package is ${id}`)
    await context.authorize(id)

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

    return repository.update(async (transaction) => {
      // Recorded always, so that pinning can be switched on later.
      const signer = (await transaction.setting('signer', id)) ?? verified.publicKey
      if (pinSigningKeys && signer !== verified.publicKey) {
        throw new RegistryError(
          'forbidden',
          `${id} is pinned to the signing key ${signer}, and this package has another`,
        )
      }
      transaction.set('signer', id, signer)
      const status = (await transaction.release(release))?.status
      await transaction.publish({ ...release, status: 'draft' })
      return status ?? 'new'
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
  compilePatterns(manifest['hardware-requirements'].device)
  if (problems.length === 0) return
  const reasons = problems.slice(0, SHOWN_PROBLEMS).join('; ')
  throw new RegistryError('bad_request', `StartOS would refuse to install this package: ${reasons}`)
}

/** These are served as UTF-8. Upstream's packer copies any bytes; those of no known encoding stay as they are. */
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
