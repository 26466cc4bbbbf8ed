import { RegistryError, type Reply, type Route, type RouteContext, route } from '@registry/core'
import { isCategoryName, MAX_NAME_LENGTH } from './categories.js'
import type { Start9Repository, Start9Transaction } from './repository.js'
import { categorySchema } from './schemas.js'

type Context<Params = unknown> = RouteContext<{ category: string } & Params>

/** The operator's categories. Their names are stored in lower case, as the specification demands. */
export function categoryRoutes(repository: Start9Repository): Route[] {
  async function add(context: Context): Promise<Reply> {
    const name = nameOf(context)
    const category = (await context.json(categorySchema.nullish())) ?? {}
    await context.update(repository, (transaction) => transaction.set('category', name, category))
    return {}
  }

  async function remove(context: Context): Promise<Reply> {
    const name = nameOf(context)
    const members = [...repository.settings('categories')].filter(([, names]) => names.includes(name))
    await context.update(repository, async (transaction) => {
      await requireCategory(transaction, name)
      transaction.set('category', name, undefined)
      for (const [id] of members) await leave(transaction, id, name)
    })
    return {}
  }

  function changeMembership(change: typeof enter) {
    return async (context: Context<{ id: string }>): Promise<Reply> => {
      const [name, { id }] = [nameOf(context), context.params]
      if (repository.releases(id).length === 0)
        throw new RegistryError('not_found', `There is no package ${id}`)
      await context.update(repository, async (transaction) => {
        await requireCategory(transaction, name)
        await change(transaction, id, name)
      })
      return {}
    }
  }

  const admin = { action: 'admin' } as const
  return [
    route('POST', '/admin/v0/category/:category', add, admin),
    route('DELETE', '/admin/v0/category/:category', remove, admin),
    route('POST', '/admin/v0/categorize/:category/:id', changeMembership(enter), admin),
    route('DELETE', '/admin/v0/categorize/:category/:id', changeMembership(leave), admin),
  ]
}

function nameOf({ params: { category } }: Context): string {
  if (isCategoryName(category)) return category.toLowerCase()
  throw new RegistryError(
    'bad_request',
    `A category's name has at most ${MAX_NAME_LENGTH} characters and no control characters`,
  )
}

async function requireCategory(transaction: Start9Transaction, name: string): Promise<void> {
  if (!(await transaction.setting('category', name)))
    throw new RegistryError('not_found', `There is no category ${name}`)
}

async function enter(transaction: Start9Transaction, id: string, name: string): Promise<void> {
  const names = (await transaction.setting('categories', id)) ?? []
  if (names.includes(name)) throw new RegistryError('forbidden', `${id} is already in the category ${name}`)
  transaction.set('categories', id, [...names, name])
}

async function leave(transaction: Start9Transaction, id: string, name: string): Promise<void> {
  const names = (await transaction.setting('categories', id))?.filter((other) => other !== name)
  transaction.set('categories', id, names?.length ? names : undefined)
}
