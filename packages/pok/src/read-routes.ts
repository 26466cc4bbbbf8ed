import {
  fileReply,
  jsonReply,
  RegistryError,
  type Reply,
  type Route,
  type RouteContext,
  route,
} from '@registry/core'
import { type PokRepository, payloadOf } from './repository.js'
import { PAYLOAD_TYPE } from './schemas.js'
import { idOf, latestOf, packageOf } from './selection.js'

type Context = RouteContext<{ pkg: string; version?: string }>

/** It must have no media type: an empty answer that claims to be JSON crashes the JS client. */
const NO_RESULT: Reply = { body: new Uint8Array() }

/** The specification's routes, and the ones that the original clients ask for instead. */
export function readRoutes(repository: PokRepository): Route[] {
  const subject = ({ params }: Context): string => idOf(repository, params.pkg)

  async function search({ params }: RouteContext<{ term: string }>): Promise<Reply> {
    const id = await repository.index.search(repository, params.term)
    const found = id && packageOf(repository, id)
    return found ? jsonReply(found) : NO_RESULT
  }

  function describe(context: Context): Reply {
    return jsonReply(packageOf(repository, subject(context)) ?? notFound())
  }

  function download(context: Context): Promise<Reply> {
    const [id, { version = 'latest' }] = [subject(context), context.params]
    const release =
      version === 'latest'
        ? latestOf(repository, id)
        : repository.releases(id).find((candidate) => candidate.version === version)
    if (!release) notFound()
    return fileReply(repository, payloadOf(release), PAYLOAD_TYPE, dispositionOf(release.meta.fileName))
  }

  return [
    route('GET', '/search/:term', search),
    route('GET', '/:pkg', describe, { subject }),
    route('GET', '/:pkg/versions', describe, { subject }),
    route('GET', '/:pkg/archive', download, { subject }),
    route('GET', '/:pkg/:version', download, { subject }),
    route('GET', '/:pkg/:version/archive', download, { subject }),
  ]
}

/** In the words of the original servers. */
function notFound(): never {
  throw new RegistryError('not_found', 'Package Not Found')
}

/** RFC 8187, which escapes four more characters than `encodeURIComponent` does. */
function dispositionOf(fileName: string | undefined): Reply['headers'] {
  if (fileName === undefined) return undefined
  const escaped = encodeURIComponent(fileName).replace(
    /['()*]/g,
    (char) => `%${char.charCodeAt(0).toString(16)}`,
  )
  return { 'Content-Disposition': `attachment; filename*=UTF-8''${escaped}` }
}
