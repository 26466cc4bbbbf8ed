import { FormatError, LimitError } from '@registry/bytes'
import { mapInParallel, RegistryError } from '@registry/core'
import { type S9pkCommitment, verifyCommitment } from '@registry/s9pk'
import * as z from 'zod'
import type { Caller } from './caller.js'
import type { Fetcher } from './fetcher.js'
import { type Call, type Methods, method } from './method.js'
import { SIGNATURE } from './pem.js'
import { publish } from './publish.js'
import { fileOf, filePathOf, type StartOsRelease, type StartOsRepository, variantsOf } from './repository.js'
import { RpcError } from './rpc-error.js'
import { commitmentSchema, hashSchema, idSchema, versionSchema } from './schemas.js'

const MAX_MIRRORS = 16

const urlSchema = z
  .url({ normalize: true })
  .max(2048)
  .refine(
    (url) => !/^\w+:\/\/[^/]*@/.test(url),
    'must have no user name or password, since it is listed in public',
  )
const signed = {
  commitment: commitmentSchema,
  signature: z.string().transform(SIGNATURE.read).pipe(z.string('must be an Ed25519 signature in PEM')),
}
const addSchema = z.object({ urls: z.array(urlSchema).max(MAX_MIRRORS), ...signed })
const addMirrorSchema = z.object({ url: urlSchema, ...signed })
const removeMirrorSchema = z.object({ id: idSchema, version: versionSchema, url: urlSchema })
const removeSchema = z.object({
  id: idSchema,
  version: versionSchema.nullish(),
  sighash: hashSchema.nullish(),
  force: z.boolean().nullish(),
})

/** Adding and removing packages, as start-cli does it. */
export function packageMethods(repository: StartOsRepository, fetcher: Fetcher): Methods {
  /** Says whether anything changed. */
  async function change(
    call: Call,
    name: string,
    releases: readonly StartOsRelease[],
    action: 'publish' | 'yank',
    edit: (release: StartOsRelease) => StartOsRelease,
  ): Promise<boolean> {
    const writer = (await call.caller()).writer(releases.map(({ version }) => version))
    await writer.authorize(name, action)
    return writer.update(repository, async (transaction) => {
      let isChanged = false
      for (const id of releases) {
        const release = await transaction.release(id)
        if (!release) continue
        const edited = edit(release)
        isChanged ||= JSON.stringify(edited) !== JSON.stringify(release)
        transaction.replace(edited)
      }
      return isChanged
    })
  }

  async function add({ urls, commitment, signature }: z.output<typeof addSchema>, call: Call): Promise<void> {
    const [caller, { limits }] = [await call.caller(), call.context]
    const signatures = signaturesOf(caller, commitment, signature)
    const usable = urls.filter((url) => fetcher.allows(url))
    const source = usable[0] ?? urls[0]
    if (!source) throw new RegistryError('bad_request', 'urls: must have at least one URL')

    // A device gives up on a package whose URLs disagree about its length.
    async function mirrorsOf(size: number): Promise<string[]> {
      const sizes = await mapInParallel(usable, async (url) =>
        url === source ? size : fetcher.sizeOf(url, limits).catch(() => undefined),
      )
      return usable.filter((_, index) => sizes[index] === size)
    }

    await publish(repository, fetcher.read(source, limits), {
      limits,
      commitment,
      signatures,
      mirrorsOf,
      relists: true,
      writerFor: ({ version }) => caller.writer([version]),
    }).catch((cause) => {
      if (!(cause instanceof FormatError) || cause instanceof LimitError) throw cause
      throw new RpcError('archive', cause.message, { cause })
    })
  }

  async function addMirror(
    { url, commitment, signature }: z.output<typeof addMirrorSchema>,
    call: Call,
  ): Promise<void> {
    const caller = await call.caller()
    const signatures = signaturesOf(caller, commitment, signature)
    const release = repository
      .names()
      .flatMap((name) => repository.listed(name))
      .find(
        ({ meta }) =>
          meta.commitment.rootSighash === commitment.rootSighash &&
          meta.commitment.rootMaxsize === commitment.rootMaxsize,
      )
    if (!release)
      throw new RegistryError(
        'not_found',
        'No listed package has this commitment; add it with package.add first',
      )
    await caller.writer([release.version]).authorize(release.name, 'publish')
    const [theirs, ours] = [await fetcher.sizeOf(url, call.context.limits), fileOf(release, 's9pk').size]
    if (theirs !== ours)
      throw new RegistryError(
        'bad_request',
        `url: must serve the same ${ours} bytes, but its length is ${theirs ?? 'not stated'}`,
      )
    await change(call, release.name, [release], 'publish', (stored) => {
      const mirrors = [...new Set([...stored.meta.mirrors, url])]
      if (mirrors.length > MAX_MIRRORS)
        throw new RegistryError('too_large', `A file may have at most ${MAX_MIRRORS} mirrors`)
      return {
        ...stored,
        meta: { ...stored.meta, mirrors, signatures: { ...signatures, ...stored.meta.signatures } },
      }
    })
  }

  async function removeMirror(
    { id, version, url }: z.output<typeof removeMirrorSchema>,
    call: Call,
  ): Promise<void> {
    const releases = variantsOf(repository, id, version)
    if (releases.length === 0) throw new RegistryError('not_found', `${id} ${version} is not published`)
    if (releases.some((release) => url === call.baseUrl + filePathOf(release)))
      throw new RegistryError('bad_request', "url: is this registry's own copy, which is always listed")
    await change(call, id, releases, 'publish', (release) => ({
      ...release,
      meta: { ...release.meta, mirrors: release.meta.mirrors.filter((mirror) => mirror !== url) },
    }))
  }

  function remove(
    { id, version, sighash, force }: z.output<typeof removeSchema>,
    call: Call,
  ): Promise<boolean> {
    if (!version && sighash) throw new RegistryError('bad_request', 'sighash: needs a version')
    if (!version && !force && repository.listed(id).length > 0)
      throw new RegistryError('bad_request', `${id} has versions. Name one, or give force to remove them all`)
    const releases = version ? variantsOf(repository, id, version) : repository.listed(id)
    const targets = releases.filter(({ meta }) => !sighash || meta.commitment.rootSighash === sighash)
    return change(call, id, targets, 'yank', (release) => ({ ...release, status: 'yanked' }))
  }

  return {
    'package.add': method('publish', addSchema, add),
    'package.add-mirror': method('publish', addMirrorSchema, addMirror),
    'package.remove-mirror': { ...method('publish', removeMirrorSchema, removeMirror), isAboutPackage: true },
    'package.remove': { ...method('yank', removeSchema, remove), isAboutPackage: true },
  }
}

/** A request with only a token names no key, so its signature can be neither checked nor listed. */
function signaturesOf(
  { key }: Caller,
  commitment: S9pkCommitment,
  signature: string,
): Record<string, string> {
  if (!key) return {}
  if (verifyCommitment(commitment, { publicKey: key, signature })) return { [key]: signature }
  throw new RpcError(
    'signature',
    'signature: is not a signature of the commitment by the key that signed the request',
  )
}
