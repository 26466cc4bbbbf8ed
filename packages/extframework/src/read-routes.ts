import {
  integerParameter,
  jsonReply,
  mapInParallel,
  type Reply,
  type Route,
  type RouteContext,
  route,
} from '@registry/core'
import type { ReleaseType } from '@registry/erm'
import { canonicalId, filePath, parseIdentifier } from './coordinates.js'
import { openDownloads } from './downloads.js'
import { fileTreeRoute } from './file-tree.js'
import type { ExtframeworkRepository } from './repository.js'
import type { Extension, Info } from './schemas.js'
import { latestOf, preferredOf, requireListed, searchedIn } from './selection.js'

type Context = RouteContext<unknown>

const DEFAULT_PAGE_SIZE = 20
/** How long a cached answer may show an old download count. */
const COUNT_AGE_MS = 500

export function readRoutes(
  repository: ExtframeworkRepository,
  about: Omit<Info, 'extension_count'>,
): Route[] {
  const subject = ({ rest }: Context): string => canonicalId(rest.join('/'))

  function info(): Reply {
    return jsonReply({ ...about, extension_count: repository.names().length } satisfies Info)
  }

  async function extension(context: Context): Promise<Reply> {
    const id = subject(context)
    const listed = requireListed(repository, id)
    const latest = (type: ReleaseType): string | null => latestOf(listed, type)?.version ?? null
    const body: Extension = {
      downloads: await openDownloads(repository.store).count(id),
      latest: { release: latest('release'), beta: latest('beta'), rc: latest('rc') },
      versions: listed.map(({ version, meta }) => ({
        version,
        release_type: meta.type,
        metadata_path: filePath(id, version, 'metadata.json'),
      })),
    }
    return { dependsOn: [id], maxAgeMs: COUNT_AGE_MS, ...jsonReply(body) }
  }

  async function search(context: Context): Promise<Reply> {
    const { query, limits } = context
    const size = Math.min(integerParameter(query, 'pagination', 1) ?? DEFAULT_PAGE_SIZE, limits.pageSize)
    const start = (integerParameter(query, 'page') ?? 0) * size
    const ids = await repository.index.search(
      searchedIn(repository),
      query.get('query') ?? '',
      start,
      start + size,
    )
    // The launcher reads the metadata of every hit, and shows nothing if one of those fails.
    const intact = await mapInParallel(ids, async (id) => {
      const metadata = preferredOf(repository.listed(id))?.files['metadata.json']
      return metadata && (await context.unlessDamaged(() => repository.open(metadata))) ? [id] : []
    })
    return jsonReply({ result: intact.flat().map(parseIdentifier) })
  }

  return [
    fileTreeRoute(repository),
    route('GET', '/metadata', info),
    route('GET', '/metadata/*', extension, { subject }),
    route('GET', '/search', search),
  ]
}
