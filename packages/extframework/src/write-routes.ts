import {
  RELEASE_STATUS_HEADER,
  type Reply,
  type Route,
  type RouteContext,
  route,
  yankRoutes,
} from '@registry/core'
import { canonicalId } from './coordinates.js'
import { publish } from './publish.js'
import type { ExtframeworkRepository } from './repository.js'

/** Publishing, yanking and deleting. A publish succeeds with an empty 200, since the Gradle plugin accepts nothing else. */
export function writeRoutes(repository: ExtframeworkRepository, allowReplace: boolean): Route[] {
  async function upload(context: RouteContext<unknown>): Promise<Reply> {
    const zip = context.upload(context.limits.unpackedBytes)
    const { outcome } = await publish(repository, context, zip, allowReplace)
    return { headers: { [RELEASE_STATUS_HEADER]: outcome } }
  }

  return [
    route('PUT', '/registry', upload),
    ...yankRoutes(repository, ({ name, version }) => ({ name: canonicalId(name), version })),
  ]
}
