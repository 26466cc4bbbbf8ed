import { RegistryError } from '../errors.js'
import { describeRelease, type ReleaseId, type ReleaseStatus } from '../repository/records.js'
import type { Repository } from '../repository/repository.js'
import type { RouteContext } from './context.js'
import type { Reply } from './reply.js'
import { type Route, route } from './router.js'

const PATH = '/-/yank/:name/:version'

/**
 * The routes that yank a version (PUT) and undo that (DELETE), the same in every protocol:
 * `/-/yank/<name>/<version>`, for every variant unless `?variant=` names one.
 *
 * @param locate - Turns the name and version as a user spelled them into the stored spelling.
 */
export function yankRoutes<Meta>(
  repository: Pick<Repository<Meta>, 'releases' | 'update'>,
  locate: (id: ReleaseId) => ReleaseId = (id) => id,
): Route[] {
  async function setStatus(context: RouteContext<ReleaseId>, status: ReleaseStatus): Promise<Reply> {
    const id = locate({ ...context.params, variant: context.query.get('variant') ?? undefined })
    await context.authorize(id.name)
    const targets = repository
      .releases(id.name)
      .filter(({ version, variant }) => version === id.version && (!id.variant || variant === id.variant))
      .filter((release) => release.status !== 'draft')
    if (targets.length === 0) throw new RegistryError('not_found', `${describeRelease(id)} is not published`)
    await repository.update(async (transaction) => {
      for (const target of targets) {
        const release = await transaction.release(target)
        if (release) transaction.replace({ ...release, status })
      }
    })
    return { status: 204 }
  }

  const options = { action: 'yank', subject: () => undefined } as const
  return [
    route('PUT', PATH, (context) => setStatus(context, 'yanked'), options),
    route('DELETE', PATH, (context) => setStatus(context, 'listed'), options),
  ]
}
