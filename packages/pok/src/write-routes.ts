import { jsonReply, type Reply, type Route, type RouteContext, route, yankRoutes } from '@registry/core'
import { mendPointer } from './latest.js'
import { checkSegment, invalid, parseIdentity } from './names.js'
import { publish } from './publish.js'
import type { Meta, PokRepository, Settings } from './repository.js'
import { idOf } from './selection.js'
import { checkSemver } from './versions.js'

type Context = RouteContext<{ id: string; version: string }>

/** Publishing, yanking and deleting, which POK itself does not have. */
export function writeRoutes(repository: PokRepository): Route[] {
  async function upload(context: Context): Promise<Reply> {
    const { params, query } = context
    const identity = parseIdentity(params.id)
    const version = checkSemver(params.version)
    const fileName = query.get('filename')
    const { created, warnings } = await publish(repository, context, {
      identity,
      version,
      fileName: fileName === null ? undefined : checkSegment('filename', fileName),
      latest: parseLatest(query.get('latest')),
      payload: context.upload(),
    })
    const receipt = { id: identity.id, version, ...(warnings.length > 0 && { warnings }) }
    return { ...jsonReply(receipt), status: created ? 201 : 200 }
  }

  return [
    route('PUT', '/:id/:version', upload, { subject: ({ params }) => parseIdentity(params.id).id }),
    ...yankRoutes<Meta, Settings>(
      repository,
      ({ name, version }) => ({ name: idOf(repository, name), version }),
      (transaction, release) => mendPointer(repository, transaction, release),
    ),
  ]
}

function parseLatest(text: string | null): boolean | undefined {
  if (text === null) return undefined
  if (text !== 'true' && text !== 'false') throw invalid('parameter latest', text, 'must be true or false')
  return text === 'true'
}
