import { RegistryError } from '../errors.js'
import { describeRelease, type Release, type ReleaseId, type ReleaseStatus } from '../repository/records.js'
import type { Repository } from '../repository/repository.js'
import type { Transaction } from '../repository/transaction.js'
import type { RouteContext } from './context.js'
import type { Reply } from './reply.js'
import { type Route, route } from './router.js'

/**
 * The routes that take a version back, the same in every protocol. `PUT /-/yank/<name>/<version>` yanks it,
 * DELETE there undoes that, and `DELETE /-/delete/<name>/<version>` removes it for good. Each concerns every
 * variant, unless `?variant=` names one.
 *
 * @param locate - Turns the name and version as a user spelled them into the stored spelling.
 * @param onDelete - Mends the settings that refer to a release, in the transaction that deletes it.
 */
export function yankRoutes<Meta, Settings = unknown>(
  repository: Pick<Repository<Meta, Settings>, 'releases' | 'update'>,
  locate: (id: ReleaseId) => ReleaseId = (id) => id,
  onDelete?: (transaction: Transaction<Meta, Settings>, release: Release<Meta>) => void | Promise<void>,
): Route[] {
  type Edit = NonNullable<typeof onDelete>

  function editing(edit: Edit, isTarget: (release: Release) => boolean) {
    return async (context: RouteContext<ReleaseId>): Promise<Reply> => {
      const id = locate({ ...context.params, variant: context.query.get('variant') ?? undefined })
      await context.authorize(id.name)
      const targets = repository
        .releases(id.name)
        .filter(({ version, variant }) => version === id.version && (!id.variant || variant === id.variant))
        .filter(isTarget)
      if (targets.length === 0)
        throw new RegistryError('not_found', `${describeRelease(id)} is not published`)
      await context.update(repository, async (transaction) => {
        for (const target of targets) {
          const release = await transaction.release(target)
          if (release) await edit(transaction, release)
        }
      })
      return { status: 204 }
    }
  }

  const setting = (status: ReleaseStatus) =>
    editing(
      (transaction, release) => transaction.replace({ ...release, status }),
      (release) => release.status !== 'draft',
    )
  const deleting = editing(
    (transaction, release) => {
      transaction.delete(release)
      return onDelete?.(transaction, release)
    },
    () => true,
  )

  // The name is authorised once it has its stored spelling.
  const subject = (): undefined => undefined
  return [
    route('PUT', '/-/yank/:name/:version', setting('yanked'), { action: 'yank', subject }),
    route('DELETE', '/-/yank/:name/:version', setting('listed'), { action: 'yank', subject }),
    route('DELETE', '/-/delete/:name/:version', deleting, { action: 'delete', subject }),
  ]
}
