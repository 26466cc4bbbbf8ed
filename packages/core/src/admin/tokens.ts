import { encodeText, hashToHex, toHex } from '@registry/bytes'
import { RegistryError } from '../errors.js'
import { type Authorizer, allowToken } from '../http/access.js'
import { defineRepository } from '../repository/define.js'
import type { Store } from '../store/contracts.js'
import { covers, type Scope } from './scope.js'

/** A token to create. By default it may read and publish every package of every protocol, for ever. */
export interface TokenOptions extends Partial<Scope> {
  /** A note of who has it, or why. */
  readonly label?: string | undefined
  /** When it stops working, in milliseconds since 1970. */
  readonly expiresAt?: number | undefined
}

/** What is known of a token. None of it is secret. */
export interface TokenInfo extends Scope, Pick<TokenOptions, 'label' | 'expiresAt'> {
  /** Its name, which is also the middle part of the token. */
  readonly id: string
  /** When it was created, in milliseconds since 1970. */
  readonly createdAt: number
}

interface StoredToken {
  readonly info: TokenInfo
  /** A token is 256 random bits, so a slow hash would add nothing. */
  readonly digest: string
}

const TOKEN = /^reg_([0-9a-f]{12})_[0-9a-f]{64}$/

const openTokens = defineRepository<never, { token: StoredToken }>({ name: '-tokens', compare: () => 0 })
const digestOf = (token: string): string => hashToHex('sha256', encodeText(token))
const randomHex = (bytes: number): string => toHex(crypto.getRandomValues(new Uint8Array(bytes)))

/**
 * Creates a token. The store keeps only its hash, so this is the one time that it can be seen.
 *
 * @example
 * ```ts
 * import assert from 'node:assert/strict'
 * import { createMemoryStore } from '@registry/core'
 * import { createToken, listTokens } from '@registry/core/admin'
 *
 * const store = createMemoryStore()
 * const { token, ...info } = await createToken(store, { protocols: ['start9'], packages: ['tide-*'] })
 * assert.match(token, /^reg_/)
 * assert.equal((await listTokens(store))[0]?.id, info.id)
 * ```
 */
export async function createToken(
  store: Store,
  options: TokenOptions = {},
): Promise<TokenInfo & Record<'token', string>> {
  const { protocols = ['*'], actions = ['read', 'publish'], packages = ['*'], label, expiresAt } = options
  if (expiresAt !== undefined && !(new Date(expiresAt).getTime() > Date.now())) {
    throw new RegistryError('bad_request', "A token's expiry must be a date in the future")
  }
  const id = randomHex(6)
  const token = `reg_${id}_${randomHex(32)}`
  const info = { id, label, protocols, actions, packages, createdAt: Date.now(), expiresAt }
  await openTokens(store).update((transaction) =>
    transaction.set('token', id, { info, digest: digestOf(token) }),
  )
  return { ...info, token }
}

/** The tokens that have not been revoked, oldest first. Expired ones are included. */
export async function listTokens(store: Store): Promise<TokenInfo[]> {
  const tokens = openTokens(store)
  await tokens.refresh(true)
  return [...tokens.settings('token').values()].map(({ info }) => info)
}

/**
 * Revokes a token, given its id or the token itself. Every server refuses it for writes at once, and for
 * reads within a second.
 *
 * @throws `RegistryError` with the code `not_found` if there is no such token.
 */
export function revokeToken(store: Store, idOrToken: string): Promise<TokenInfo> {
  const id = TOKEN.exec(idOrToken)?.[1] ?? idOrToken
  return openTokens(store).update(async (transaction) => {
    const stored = await transaction.setting('token', id)
    // What was given is not repeated, since it may be a secret.
    if (!stored) throw new RegistryError('not_found', 'There is no such token')
    transaction.set('token', id, undefined)
    return stored.info
  })
}

/**
 * Allows what the tokens in a store allow. A valid token that is used outside its scope gets 403.
 *
 * @example
 * ```ts
 * import { allowStoredTokens } from '@registry/core/admin'
 * import { createStart9Handler } from '@registry/start9'
 * import { openStore } from '@registry/store-local'
 *
 * const store = await openStore('./data')
 * const handler = createStart9Handler({ store, authorize: allowStoredTokens(store) })
 * ```
 */
export function allowStoredTokens(store: Store): Authorizer {
  const tokens = openTokens(store)
  return async (access) => {
    const { token = '', action } = access
    const id = TOKEN.exec(token)?.[1]
    if (!id) return false
    // Another process may have created it a moment ago, or revoked it.
    await tokens.refresh(action !== 'read' || !tokens.settings('token').has(id))
    const stored = tokens.settings('token').get(id)
    if (!stored || !(await allowToken(stored.digest)({ ...access, token: digestOf(token) }))) return false
    if (Date.now() >= (stored.info.expiresAt ?? Number.POSITIVE_INFINITY)) return false
    access.identify?.(stored.info.label ? `token ${id} (${stored.info.label})` : `token ${id}`)
    return covers(stored.info, access) || 'forbidden'
  }
}
