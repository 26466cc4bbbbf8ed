import {
  attachment,
  downloadReply,
  fileReply,
  jsonReply,
  RegistryError,
  type Reply,
  type Route,
  type RouteContext,
  route,
  yankRoutes,
} from '@registry/core'
import { fileNameOf } from './hardware.js'
import { publish } from './publish.js'
import {
  contentIdOf,
  fileOf,
  type StartOsRelease,
  type StartOsRepository,
  storedVersion,
} from './repository.js'

type FileContext = RouteContext<{ name: string; content: string }>

/** What upstream leaves to a separate file host, and the routes that every protocol has. */
export function fileRoutes(repository: StartOsRepository): Route[] {
  function find({ params: { name, content } }: FileContext): StartOsRelease {
    const release = repository.releases(name).findLast((candidate) => contentIdOf(candidate) === content)
    if (!release) throw new RegistryError('not_found', `${name} has no file ${content}`)
    return release
  }

  async function download(context: FileContext): Promise<Reply> {
    const release = find(context)
    const headers = attachment(fileNameOf(release))
    const reply = await downloadReply(
      repository,
      fileOf(release, 's9pk'),
      'application/octet-stream',
      headers,
    )
    return { dependsOn: [release.name], ...reply }
  }

  async function icon(context: FileContext): Promise<Reply> {
    const release = find(context)
    return {
      ...(await fileReply(repository, fileOf(release, 'icon'), release.meta.iconType)),
      dependsOn: [release.name],
    }
  }

  async function upload(context: RouteContext<unknown>): Promise<Reply> {
    const uploaded = await publish(repository, context.upload(), {
      limits: context.limits,
      writerFor: () => context,
    })
    return { ...jsonReply(uploaded), status: uploaded.created ? 201 : 200 }
  }

  return [
    route('GET', '/files/:name/:content.s9pk', download),
    route('GET', '/files/:name/:content.icon', icon),
    route('POST', '/upload', upload, { subject: ({ query }) => query.get('id') ?? undefined }),
    ...yankRoutes(repository, (id) => ({ ...id, version: storedVersion(repository, id.name, id.version) })),
  ]
}
