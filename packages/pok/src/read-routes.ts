import {
  attachment,
  fileReply,
  jsonReply,
  RegistryError,
  type Reply,
  type Route,
  type RouteContext,
  route,
} from '@registry/core'
import { latestOf } from './latest.js'
import { fileNameOf, type PokRepository, payloadOf } from './repository.js'
import { PAYLOAD_TYPE } from './schemas.js'
import { bestMatch, idOf, packageOf } from './selection.js'

type Context = RouteContext<{ pkg: string; version?: string }>

/** It must have no media type: an empty answer that claims to be JSON crashes the JS client. */
const NO_RESULT: Reply = { body: new Uint8Array() }

/** The specification's routes, and the ones that the original clients ask for instead. */
export function readRoutes(repository: PokRepository): Route[] {
  const subject = ({ params }: Context): string => idOf(repository, params.pkg)

  async function search({ params }: RouteContext<{ term: string }>): Promise<Reply> {
    const id = await bestMatch(repository, params.term)
    const found = id && packageOf(repository, id)
    return found ? jsonReply(found) : NO_RESULT
  }

  function describe(context: Context): Reply {
    const id = subject(context)
    return { dependsOn: [id], ...jsonReply(packageOf(repository, id) ?? notFound()) }
  }

  async function download(context: Context): Promise<Reply> {
    const [id, { version = 'latest' }] = [subject(context), context.params]
    const release =
      version === 'latest'
        ? latestOf(repository, id)
        : repository.releases(id).find((candidate) => candidate.version === version)
    if (!release) notFound()
    // Never a redirect, which the original clients would not follow.
    const headers = attachment(fileNameOf(repository, release))
    return { dependsOn: [id], ...(await fileReply(repository, payloadOf(release), PAYLOAD_TYPE, headers)) }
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
