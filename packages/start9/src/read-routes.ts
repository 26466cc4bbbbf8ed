import {
  fileReply,
  jsonReply,
  RegistryError,
  type Reply,
  type Route,
  type RouteContext,
  route,
} from '@registry/core'
import { listPackages, wantedOf } from './listing.js'
import { type FileName, fileOf, readManifest, type Start9Repository } from './repository.js'
import { type Dialect, HASH_HEADER, type Info, PREFIXES } from './schemas.js'
import { deviceFilter, pick } from './selection.js'

type Context = RouteContext<{ name: string }>

/** Devices show these only as `text/plain`, Markdown or not. */
const TEXT = 'text/plain; charset=utf-8'

/** The ten routes of the specification, in each of their three spellings. */
export function readRoutes(repository: Start9Repository, marketplaceName: string): Route[] {
  function info(): Reply {
    const categories = [...repository.settings('category')]
      .sort(([a, first], [b, second]) => (first.priority ?? 0) - (second.priority ?? 0) || (a < b ? -1 : 1))
      .map(([name]) => name)
    return jsonReply({ name: marketplaceName, categories } satisfies Info)
  }

  function latest(context: RouteContext<unknown>): Reply {
    const wanted = wantedOf(context)
    if (!wanted)
      throw new RegistryError('bad_request', 'The ids parameter is required: a JSON array of package ids')
    const suitsDevice = deviceFilter(context)
    const versions = [...wanted.keys()].map((id) => [
      id,
      repository.listed(id).findLast(suitsDevice)?.version ?? null,
    ])
    return jsonReply(Object.fromEntries(versions))
  }

  async function releaseNotes(context: Context): Promise<Reply> {
    const notes: Record<string, string> = {}
    for (const release of repository.listed(context.params.name).filter(deviceFilter(context)).reverse()) {
      notes[release.version] = (await readManifest(repository, release))['release-notes']
    }
    return jsonReply(notes)
  }

  function version(context: Context): Reply {
    return jsonReply({ version: pick(repository, context.params.name, context).version })
  }

  function file(name: FileName, type?: string): (context: Context) => Promise<Reply> {
    return (context) => {
      const release = pick(repository, context.params.name, context)
      return fileReply(repository, fileOf(release, name), type ?? release.meta.iconType, {
        [HASH_HEADER]: release.meta.hash,
      })
    }
  }

  return (Object.keys(PREFIXES) as Dialect[]).flatMap((dialect) => {
    const prefix = PREFIXES[dialect]
    return [
      route('GET', `${prefix}/info`, info),
      route('GET', `${prefix}/index`, async (context) =>
        jsonReply(await listPackages(repository, dialect, context)),
      ),
      route('GET', `${prefix}/latest`, latest),
      route('GET', `${prefix}/:name.s9pk`, file('s9pk', 'application/octet-stream')),
      route('GET', `${prefix}/manifest/:name`, file('manifest', 'application/json')),
      route('GET', `${prefix}/release-notes/:name`, releaseNotes),
      route('GET', `${prefix}/icon/:name`, file('icon')),
      route('GET', `${prefix}/license/:name`, file('license', TEXT)),
      route('GET', `${prefix}/instructions/:name`, file('instructions', TEXT)),
      route('GET', `${prefix}/version/:name`, version),
    ]
  })
}
