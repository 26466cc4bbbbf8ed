import { RegistryError } from '@registry/core'
import type { LocalizedText } from '@registry/s9pk'
import * as z from 'zod'
import { adminMethod, type Method, type Methods } from './method.js'
import type { StartOsRepository, StartOsTransaction } from './repository.js'
import { idSchema, textSchema } from './schemas.js'

/** Devices refuse a data URL without padding, and with it the whole of `info`. */
const dataUrlSchema = z.string().refine((url) => {
  const [, data] = /^data:[\w.+-]+\/[\w.+-]+;base64,(.*)$/.exec(url) ?? []
  return data && z.base64().safeParse(data).success && btoa(atob(data.slice(-4))) === data.slice(-4)
}, 'must be a data URL in padded base64, as in data:image/png;base64,…')

const categoryIdSchema = z
  .string()
  .regex(/^\P{Cc}{1,100}$/u, 'must be 1 to 100 characters, with no control characters')

/** The registry's name, icon, description and categories. */
export function adminMethods(repository: StartOsRepository): Methods {
  const setInfo = (name: string, schema: z.ZodType<LocalizedText>): Method =>
    adminMethod(z.object({ [name]: schema.nullable() }), (params, transaction) =>
      transaction.set('info', name, params[name] ?? undefined),
    )

  async function setMembership(
    transaction: StartOsTransaction,
    id: string,
    category: string,
    isMember: boolean,
  ): Promise<void> {
    const others = (await transaction.setting('categories', id))?.filter((name) => name !== category) ?? []
    const names = isMember ? [...others, category].sort() : others
    transaction.set('categories', id, names.length > 0 ? names : undefined)
  }

  const changeMembership = (isMember: boolean): Method =>
    adminMethod(z.object({ id: categoryIdSchema, package: idSchema }), (params, transaction) => {
      if (repository.releases(params.package).length === 0)
        throw new RegistryError('not_found', `There is no package ${params.package}`)
      return setMembership(transaction, params.package, params.id, isMember)
    })

  return {
    'info.set-name': setInfo('name', z.string()),
    'info.set-icon': setInfo('icon', dataUrlSchema),
    'info.set-description': setInfo('description', textSchema),
    'package.category.add': adminMethod(
      z.object({ id: categoryIdSchema, name: textSchema }),
      ({ id, name }, transaction) => transaction.set('category', id, { name }),
    ),
    'package.category.remove': adminMethod(z.object({ id: categoryIdSchema }), ({ id }, transaction) =>
      transaction.set('category', id, undefined),
    ),
    'package.category.add-package': changeMembership(true),
    'package.category.remove-package': changeMembership(false),
  }
}
