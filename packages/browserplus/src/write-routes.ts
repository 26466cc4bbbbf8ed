import { jsonReply, type Route, route, yankRoutes } from '@registry/core'
import { publishUpload } from './publish.js'
import type { BrowserPlusRepository } from './repository.js'
import { API } from './schemas.js'
import type { Trust } from './trust.js'

/** Uploading, yanking and deleting services. An upload's success is always 200, since the original tool accepts nothing else. */
export function writeRoutes(repository: BrowserPlusRepository, trust: Trust): Route[] {
  return [
    route('POST', `${API}/internal/corelet/:name/:version/:platform`, async (context) => {
      const { name, version, platform: variant } = context.params
      const file = context.upload(context.limits.unpackedBytes)
      const { receipt } = await publishUpload({ repository, writer: context, trust }, file, {
        name,
        version,
        variant,
      })
      return jsonReply(receipt)
    }),
    ...yankRoutes(repository),
  ]
}
