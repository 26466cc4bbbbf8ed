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

/** Publishing and yanking. A publish succeeds with an empty 200, since the Gradle plugin accepts nothing else. */
export function writeRoutes(repository: ExtframeworkRepository, allowReplace: boolean): Route[] {
  async function upload(context: RouteContext<unknown>): Promise<Reply> {
    return { headers: { [RELEASE_STATUS_HEADER]: await publish(repository, context, allowReplace) } }
  }

  return [
    route('PUT', '/registry', upload),
    ...yankRoutes(repository, ({ name, version }) => ({ name: canonicalId(name), version })),
  ]
}
