import type { Published, ReleaseId } from '@registry/core'
import type { Receipt } from './client-types.js'

/** The outcome of an upload, in the words that all protocols share. */
export function publishedOf(id: ReleaseId, { created, yanked }: Receipt): Published {
  const warnings = yanked ? [`${id.name} ${id.version} stays yanked; undo the yank to list it again`] : []
  return { ...id, created, warnings }
}
