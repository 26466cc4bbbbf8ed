import { RegistryError } from '@registry/core'
import { formatRange, union } from '@registry/exver'
import * as z from 'zod'
import { adminMethod, type Methods, method } from './method.js'
import { KEY } from './pem.js'
import type { Signer, StartOsRepository, StartOsTransaction } from './repository.js'
import { idSchema, rangeSchema } from './schemas.js'
import { guidOf, type Signers } from './signers.js'

const guidSchema = z.string().regex(/^[A-Z2-7]{32}$/, 'must be the 32 characters that admin.signer.add gave')
const keysSchema = z
  .array(z.string().transform(KEY.read).pipe(z.string('must be an Ed25519 public key in PEM')))
  .default([])
const contactsSchema = z
  .array(
    z.union(
      [
        z.object({ email: z.string() }),
        z.object({ matrix: z.string() }),
        z.object({ website: z.url({ normalize: true }) }),
      ],
      'must have email, matrix or website',
    ),
  )
  .default([])

const editSchema = z.object({
  id: guidSchema,
  setName: z.string().nullish(),
  addContact: contactsSchema,
  addKey: keysSchema,
  removeContact: contactsSchema,
  removeKey: keysSchema,
})
const grantSchema = z.object({
  id: idSchema,
  signer: guidSchema,
  versions: rangeSchema.nullish(),
  merge: z.boolean().nullish(),
})

/** Signers, the versions that each may publish, and admins. */
export function signerMethods(repository: StartOsRepository, signers: Signers): Methods {
  /** @param code - Upstream has 6 for an unknown signer in some methods, and 38 in others. */
  async function stored(
    transaction: StartOsTransaction,
    id: string,
    code: 'not_found' | 'bad_request',
  ): Promise<Signer> {
    if (signers.configured.has(id))
      throw new RegistryError(
        'bad_request',
        `The signer ${id} is an admin by the server's --admin-key, and changes only there`,
      )
    const signer = await transaction.setting('signer', id)
    if (!signer) throw new RegistryError(code, `There is no signer ${id}`)
    return signer
  }

  async function store(
    transaction: StartOsTransaction,
    id: string,
    signer: Signer | undefined,
  ): Promise<void> {
    for (const key of (await transaction.setting('signer', id))?.keys ?? [])
      transaction.set('key', key, undefined)
    for (const key of signer?.keys ?? []) {
      const owner = (await transaction.setting('key', key)) ?? signers.ownerOf(key) ?? id
      if (owner !== id)
        throw new RegistryError('conflict', `The key ${KEY.toBare(key)} belongs to the signer ${owner}`)
      transaction.set('key', key, id)
    }
    transaction.set('signer', id, signer)
  }

  /** Throws if nobody but this signer could sign as an admin. */
  async function requireOtherAdmin(transaction: StartOsTransaction, id: string): Promise<void> {
    if (signers.configured.size > 0 || !(await transaction.setting('admin', id))) return
    for (const other of repository.settings('admin').keys()) {
      const isAdmin = other !== id && (await transaction.setting('admin', other))
      if (isAdmin && (await transaction.setting('signer', other))?.keys.length) return
    }
    throw new RegistryError('conflict', `The signer ${id} is the last admin; add another first`)
  }

  async function edit(params: z.output<typeof editSchema>, transaction: StartOsTransaction): Promise<void> {
    const { id, setName, addContact, addKey, removeContact, removeKey } = params
    const { name, contact, keys } = await stored(transaction, id, 'not_found')
    const signer = {
      name: setName ?? name,
      contact: edited(contact, addContact, removeContact),
      keys: edited(keys, addKey, removeKey),
    }
    if (keys.length > 0 && signer.keys.length === 0) await requireOtherAdmin(transaction, id)
    await store(transaction, id, signer)
  }

  async function remove({ id }: { id: string }, transaction: StartOsTransaction): Promise<void> {
    await stored(transaction, id, 'not_found')
    await requireOtherAdmin(transaction, id)
    await store(transaction, id, undefined)
    transaction.set('admin', id, undefined)
    for (const [name, ranges] of repository.settings('authorized'))
      if (id in ranges) await revoke(transaction, name, id)
  }

  async function grant(params: z.output<typeof grantSchema>, transaction: StartOsTransaction): Promise<void> {
    const { id, signer, versions, merge } = params
    if (!signers.configured.has(signer)) await stored(transaction, signer, 'bad_request')
    const ranges = (await transaction.setting('authorized', id)) ?? {}
    const before = merge && ranges[signer]
    const range = before ? union(before, versions ?? '*') : (versions ?? '*')
    transaction.set('authorized', id, { ...ranges, [signer]: formatRange(range) })
  }

  return {
    'admin.signer.list': method('admin', z.object({}), () => signers.list()),
    'admin.signer.add': adminMethod(
      z.object({ name: z.string(), contact: contactsSchema, keys: keysSchema }),
      async ({ name, contact, keys }, transaction) => {
        const id = guidOf(crypto.getRandomValues(new Uint8Array(32)))
        await store(transaction, id, { name, contact, keys: [...new Set(keys)] })
        return id
      },
    ),
    'admin.signer.edit': adminMethod(editSchema, edit),
    'admin.signer.remove': adminMethod(z.object({ id: guidSchema }), remove),
    'admin.list': method('admin', z.object({}), () =>
      signers.list(signers.ids().filter((id) => signers.isAdmin(id))),
    ),
    'admin.add': adminMethod(z.object({ signer: guidSchema }), async ({ signer }, transaction) => {
      if (signers.configured.has(signer)) return
      await stored(transaction, signer, 'bad_request')
      transaction.set('admin', signer, true)
    }),
    'admin.remove': adminMethod(z.object({ signer: guidSchema }), async ({ signer }, transaction) => {
      await stored(transaction, signer, 'not_found')
      await requireOtherAdmin(transaction, signer)
      transaction.set('admin', signer, undefined)
    }),
    'package.signer.add': adminMethod(grantSchema, grant),
    'package.signer.remove': adminMethod(
      z.object({ id: idSchema, signer: guidSchema }),
      async ({ id, signer }, transaction) => {
        if (!(await revoke(transaction, id, signer)))
          throw new RegistryError('not_found', `The signer ${signer} is not authorised for ${id}`)
      },
    ),
  }
}

/** Says whether the signer had a range. */
async function revoke(transaction: StartOsTransaction, id: string, signer: string): Promise<boolean> {
  const { [signer]: range, ...others } = (await transaction.setting('authorized', id)) ?? {}
  transaction.set('authorized', id, Object.keys(others).length > 0 ? others : undefined)
  return range !== undefined
}

/** Additions come first, and no item is there twice. */
function edited<T>(items: readonly T[], added: readonly T[], removed: readonly T[]): T[] {
  const byValue = new Map([...items, ...added].map((item) => [JSON.stringify(item), item]))
  for (const item of removed) byValue.delete(JSON.stringify(item))
  return [...byValue.values()]
}
