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
import { publish } from './publish.js'
import type { Start9Release, Start9Repository } from './repository.js'
import { listingSchema } from './schemas.js'
import { storedVersion } from './selection.js'

type Arches = readonly string[] | null

/** What "every architecture" is taken to mean when one of them is deindexed. */
const KNOWN_ARCHES = ['aarch64', 'x86_64']

/** Uploading and listing. Success is always an empty 200, since one publishing tool accepts nothing else. */
export function writeRoutes(repository: Start9Repository, pinSigningKeys: boolean): Route[] {
  async function upload(context: RouteContext<unknown>): Promise<Reply> {
    return { headers: { [RELEASE_STATUS_HEADER]: await publish(repository, context, pinSigningKeys) } }
  }

  function changeListing(change: (release: Start9Release, arches: Arches) => Start9Release) {
    return async (context: RouteContext<unknown>): Promise<Reply> => {
      const { id, version, arches } = await context.json(listingSchema)
      await context.authorize(id)
      await repository.update(async (transaction) => {
        const release = await transaction.release({ name: id, version: storedVersion(version) })
        if (!release) throw new RegistryError('not_found', `${id} ${version} has not been uploaded`)
        transaction.replace(change(release, arches?.length ? arches : null))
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

  return [
    route('POST', '/admin/v0/upload', upload, { subject: ({ query }) => query.get('id') ?? undefined }),
    route('POST', '/admin/v0/index', changeListing(index)),
    route('POST', '/admin/v0/deindex', changeListing(deindex), { action: 'yank' }),
    route('GET', '/admin/v0/deindex', unlisted, { action: 'admin' }),
    ...yankRoutes(repository, ({ name, version }) => ({ name, version: storedVersion(version) })),
  ]
}

/** The manifest's own list wins. Otherwise the given architectures add to those already listed. */
function index(release: Start9Release, given: Arches): Start9Release {
  const { meta } = release
  const before = release.status === 'listed' ? meta.arches : []
  const arches = meta.hardware.arch ?? (before && given && [...new Set([...before, ...given])])
  return { ...release, status: 'listed', meta: { ...meta, arches } }
}

function deindex(release: Start9Release, given: Arches): Start9Release {
  if (release.status !== 'listed') return release
  const arches = given ? (release.meta.arches ?? KNOWN_ARCHES).filter((arch) => !given.includes(arch)) : []
  return arches.length > 0
    ? { ...release, meta: { ...release.meta, arches } }
    : { ...release, status: 'yanked' }
}
