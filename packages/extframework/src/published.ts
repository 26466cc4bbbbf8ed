import type { Published } from '@registry/core'
import type { Bundle } from '@registry/erm'
import { idOf } from './coordinates.js'

/** @param status - `new`, or that of the release that was there already. */
export function publishedOf({ erm, warnings }: Bundle, status: string): Published {
  const [name, { version }] = [idOf(erm), erm]
  const yanked =
    status === 'yanked' ? [`${name} ${version} is yanked, and stays so until that is undone`] : []
  return { name, version, created: status === 'new', warnings: [...warnings, ...yanked] }
}
