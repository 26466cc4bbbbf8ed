import { encodeText, pause, readBytes } from '@registry/bytes'
import {
  attachment,
  bytesReply,
  downloadReply,
  fileReply,
  jsonReply,
  RegistryError,
  type Reply,
  type Route,
  type RouteContext,
  route,
} from '@registry/core'
import { categoryNames } from './categories.js'
import { deviceFilter } from './device-filter.js'
import { indexReply } from './index-reply.js'
import { findPage, wantedOf } from './listing.js'
import {
  type FileName,
  fileOf,
  readManifest,
  readText,
  type Start9Release,
  type Start9Repository,
} from './repository.js'
import { type Dialect, HASH_HEADER, type Info, PREFIXES } from './schemas.js'
import { filter, findFirst, pick } from './selection.js'

type Context = RouteContext<{ name: string }>

/** Devices show these only as `text/plain`, Markdown or not. */
const TEXT = 'text/plain; charset=utf-8'

const hashOf = ({ meta }: Start9Release): Reply['headers'] => ({ [HASH_HEADER]: meta.hash })

/** The ten routes of the specification, in each of their three spellings. */
export function readRoutes(repository: Start9Repository, marketplaceName: string): Route[] {
  function info(): Reply {
    const answer: Info = { name: marketplaceName, categories: categoryNames(repository) }
    return { dependsOn: [], ...jsonReply(answer) }
  }

  async function latest(context: RouteContext<unknown>): Promise<Reply> {
    const wanted = wantedOf(context)
    if (!wanted)
      throw new RegistryError('bad_request', 'The ids parameter is required: a JSON array of package ids')
    const suitsDevice = deviceFilter(context)
    const versions = new Map<string, string | null>()
    for (const id of wanted.keys())
      versions.set(id, (await findFirst(repository.listed(id), suitsDevice, 'max'))?.version ?? null)
    return { dependsOn: [...wanted.keys()], ...jsonReply(Object.fromEntries(versions)) }
  }

  async function releaseNotes(context: Context): Promise<Reply> {
    const { name } = context.params
    const notes: Record<string, string> = {}
    for (const release of (await filter(repository.listed(name), deviceFilter(context))).reverse()) {
      const manifest = await context.unlessDamaged(() => readManifest(repository, release))
      if (manifest) notes[release.version] = manifest['release-notes']
      await pause()
    }
    return { dependsOn: [name], ...jsonReply(notes) }
  }

  /** A route that answers about the release that the request picks. */
  function picking(answer: (release: Start9Release) => Reply | Promise<Reply>) {
    return async (context: Context): Promise<Reply> => {
      const { name } = context.params
      return { dependsOn: [name], ...(await answer(await pick(repository, name, context))) }
    }
  }

  const version = picking((release) => jsonReply({ version: release.version }))

  const download = picking((release) =>
    downloadReply(repository, fileOf(release, 's9pk'), 'application/octet-stream', {
      ...hashOf(release),
      ...attachment(`${release.name}.s9pk`),
    }),
  )

  const icon = picking((release) =>
    fileReply(repository, fileOf(release, 'icon'), release.meta.iconType, hashOf(release)),
  )

  const manifest = picking(async (release) => {
    const reply = await fileReply(
      repository,
      fileOf(release, 'manifest'),
      'application/json',
      hashOf(release),
    )
    // The specification demands a length, which a stream loses when it is compressed.
    return reply.body && 'stream' in reply.body ? { ...reply, body: await readBytes(reply.body) } : reply
  })

  const text = (name: FileName) =>
    picking(async (release) =>
      bytesReply(encodeText(await readText(repository, release, name)), TEXT, hashOf(release)),
    )

  return (Object.keys(PREFIXES) as Dialect[]).flatMap((dialect) => {
    const prefix = PREFIXES[dialect]
    return [
      route('GET', `${prefix}/info`, info),
      route('GET', `${prefix}/index`, async (context) =>
        indexReply(repository, await findPage(repository, context), dialect, context),
      ),
      route('GET', `${prefix}/latest`, latest),
      route('GET', `${prefix}/:name.s9pk`, download),
      route('GET', `${prefix}/manifest/:name`, manifest),
      route('GET', `${prefix}/release-notes/:name`, releaseNotes),
      route('GET', `${prefix}/icon/:name`, icon),
      route('GET', `${prefix}/license/:name`, text('license')),
      route('GET', `${prefix}/instructions/:name`, text('instructions')),
      route('GET', `${prefix}/version/:name`, version),
    ]
  })
}
