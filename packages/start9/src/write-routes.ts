import {
  jsonReply,
  RELEASE_STATUS_HEADER,
  RegistryError,
  type Reply,
  type Route,
  type RouteContext,
  route,
  yankRoutes,
} from '@registry/core'
import { type Arches, deindexed, indexed } from './indexing.js'
import { publish } from './publish.js'
import type { Start9Release, Start9Repository, Start9Transaction } from './repository.js'
import { listingSchema } from './schemas.js'
import { storedVersion } from './selection.js'

/** Uploading and listing. Success is always an empty 200, since one publishing tool accepts nothing else. */
export function writeRoutes(repository: Start9Repository, pinSigningKeys: boolean): Route[] {
  async function upload(context: RouteContext<unknown>): Promise<Reply> {
    const name = context.query.get('id') ?? undefined
    const { before } = await publish(repository, context.upload(), { writer: context, name, pinSigningKeys })
    return { headers: { [RELEASE_STATUS_HEADER]: before ?? 'new' } }
  }

  function changeListing(change: (release: Start9Release, arches: Arches) => Start9Release) {
    return async (context: RouteContext<unknown>): Promise<Reply> => {
      const { id, version, arches } = await context.json(listingSchema)
      await context.authorize(id)
      await context.update(repository, async (transaction) => {
        const release = await transaction.release({ name: id, version: storedVersion(version) })
        if (!release) throw new RegistryError('not_found', `${id} ${version} has not been uploaded`)
        const changed = change(release, arches?.length ? arches : null)
        // Changing the architectures of a listed release hides it from some devices, or undoes that.
        if (release.status === 'listed' && String(changed.meta.arches) !== String(release.meta.arches))
          await context.authorize(id, 'yank')
        transaction.replace(changed)
      })
      return {}
    }
  }

  function unlisted(): Reply {
    const hidden = (id: string): string[] =>
      repository.releases(id).flatMap(({ status, version }) => (status === 'listed' ? [] : version))
    const entries = [...repository.settings('signer').keys()].sort().map((id) => [id, hidden(id)] as const)
    return jsonReply(Object.fromEntries(entries.filter(([, versions]) => versions.length > 0)))
  }

  /** The signing key stays pinned, so that nobody else can take the id over. */
  function forget(transaction: Start9Transaction, { name, version }: Start9Release): void {
    if (repository.releases(name).some((other) => other.version !== version)) return
    for (const kind of ['categories', 'copiedCategories'] as const) {
      if (repository.settings(kind).has(name)) transaction.set(kind, name, undefined)
    }
  }

  return [
    route('POST', '/admin/v0/upload', upload, { subject: ({ query }) => query.get('id') ?? undefined }),
    route('POST', '/admin/v0/index', changeListing(indexed)),
    route('POST', '/admin/v0/deindex', changeListing(deindexed), { action: 'yank' }),
    route('GET', '/admin/v0/deindex', unlisted, { action: 'admin' }),
    ...yankRoutes(repository, ({ name, version }) => ({ name, version: storedVersion(version) }), forget),
  ]
}
