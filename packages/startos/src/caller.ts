import {
  type Access,
  type Action,
  RegistryError,
  type RouteContext,
  tokenOf,
  type Writer,
} from '@registry/core'
import { satisfies } from '@registry/exver'
import { spendNonce } from './nonces.js'
import type { StartOsRepository } from './repository.js'
import { checkSignature, readSignature, SIGNATURE_HEADER } from './request-signature.js'
import type { Signers } from './signers.js'

/** Whoever sent a call that needs permission. */
export interface Caller {
  /** The key that the request names, in hex. Only a registered signer has proved that it is theirs. */
  readonly key: string | undefined
  /** Throws unless they may make a call. `signer` is any registered signer, or a token that has `admin`. */
  admit(needs: Action | 'signer', name: string | undefined): Promise<void>
  /** A writer for changes to these versions. A signer's rights depend on the version, which a token's do not. */
  writer(versions?: readonly string[]): Writer
}

/** What a signature is checked against. */
export interface Gate {
  readonly repository: StartOsRepository
  readonly signers: Signers
  readonly hostnames: readonly string[]
}

/**
 * Devices and start-cli sign every request, also with keys that no registry knows. So the handler's own authoriser
 * decides unless the key is a signer's, and only signers' nonces are stored.
 */
export async function identify(
  context: RouteContext<unknown>,
  body: Uint8Array,
  gate: Gate,
): Promise<Caller> {
  const { repository, signers, hostnames } = gate
  const signed = readSignature(context.request.headers)
  // The signer may have been added or removed on another replica a moment ago.
  if (signed) await repository.refresh(true)
  const id = signed && signers.ownerOf(signed.signer)
  if (id) {
    checkSignature(signed, body, hostnames)
    await spendNonce(repository.store, signed)
    const writer = (versions: readonly string[] = []): Writer =>
      context.writerFor((access) => allowSigner(gate, id, versions, access))
    const admit: Caller['admit'] = (needs, name) =>
      writer().authorize(name, needs === 'signer' ? 'read' : needs)
    return { key: signed.signer, admit, writer }
  }

  function explain(refusal: unknown): never {
    if (!(refusal instanceof RegistryError) || refusal.status >= 500 || tokenOf(context.request, 'read'))
      throw refusal
    if (!signed)
      throw new RegistryError('unauthorized', `This call needs a token, or a well-formed ${SIGNATURE_HEADER}`)
    checkSignature(signed, body, hostnames)
    throw new RegistryError(
      'unauthorized',
      "The request's key belongs to no signer of this registry. An admin can add it, or the operator with --admin-key",
    )
  }

  return {
    key: signed?.signer,
    async admit(needs, name) {
      await context.authorize(name, needs === 'signer' ? 'admin' : needs).catch(explain)
      // A write often builds on the one before it, which another replica may have taken a moment ago.
      if (needs !== 'read') await repository.refresh(true)
    },
    writer: () => context,
  }
}

/** Throws rather than answering no, to say which right is lacking. */
function allowSigner(
  { repository, signers }: Gate,
  id: string,
  versions: readonly string[],
  access: Access,
): true {
  const { action, name } = access
  const who = `${signers.get(id)?.name} (${id})`
  access.identify?.(who)
  if (action === 'read' || signers.isAdmin(id)) return true
  const refusal = (reason: string): RegistryError =>
    new RegistryError('forbidden', `The signer ${who} ${reason}`)
  if (action !== 'publish' && action !== 'yank') throw refusal('is not an admin')

  const rights = repository.settings('authorized')
  if (name === undefined) {
    if ([...rights.values()].some((ranges) => id in ranges)) return true
    throw refusal('is not authorised for any package')
  }
  if (!rights.has(name) && repository.releases(name).length === 0)
    throw new RegistryError(
      'not_found',
      `There is no package ${name}. An admin must add it, or authorise a signer for it`,
    )
  const range = rights.get(name)?.[id]
  if (range === undefined) throw refusal(`is not authorised for ${name}`)
  const outside = versions.find((version) => !satisfies(version, range))
  if (outside) throw refusal(`is authorised for ${name} ${range}, which leaves out ${outside}`)
  return true
}
