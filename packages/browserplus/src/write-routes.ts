import { jsonReply, type Route, route, yankRoutes } from '@registry/core'
import { publish, type Trust } from './publish.js'
import type { BrowserPlusRepository } from './repository.js'
import { API } from './schemas.js'

/** Uploading and yanking services. An upload's success is always 200, since the original tool accepts nothing else. */
export function writeRoutes(repository: BrowserPlusRepository, trust: Trust): Route[] {
  return [
    route('POST', `${API}/internal/corelet/:name/:version/:platform`, async (context) =>
      jsonReply({ created: await publish(repository, context, trust) }),
    ),
    ...yankRoutes(repository),
  ]
}
