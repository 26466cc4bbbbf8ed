import { RegistryError } from '@registry/core'
import type { Erm, Parent } from '@registry/erm'
import { idOf } from './coordinates.js'

/** An extension with everything that it builds on. It can be loaded if `missing` and `cycles` are empty. */
export interface Ancestry {
  /** Each one once, parents before their children, so the extension that was asked for is the last. */
  readonly extensions: Erm[]
  /** Parents that the repository lacks. The `repositories` of the `child` say where else they may be. */
  readonly missing: { parent: Parent; child: Erm }[]
  /** Each as the `group:name:version` of its members, with the first one again at the end. */
  readonly cycles: string[][]
}

const MAX_EXTENSIONS = 1000

/** @param fetchErm - Gives nothing for a parent that the repository lacks. */
export async function traceAncestry(
  root: Erm,
  fetchErm: (parent: Parent) => Promise<Erm | undefined>,
): Promise<Ancestry> {
  const ancestry: Ancestry = { extensions: [], missing: [], cycles: [] }
  const seen = new Set<string>()

  async function visit(child: Erm, descendants: readonly string[]): Promise<void> {
    const trail = [...descendants, `${idOf(child)}:${child.version}`]
    for (const parent of child.parents) {
      const key = `${parent.group}:${parent.extension}:${parent.version}`
      if (trail.includes(key)) ancestry.cycles.push([...trail.slice(trail.indexOf(key)), key])
      else if (!seen.has(key)) {
        if (seen.add(key).size > MAX_EXTENSIONS) {
          throw new RegistryError('too_large', `${trail[0]} has more than ${MAX_EXTENSIONS} ancestors`)
        }
        const erm = await fetchErm(parent)
        if (erm) await visit(erm, trail)
        else ancestry.missing.push({ parent, child })
      }
    }
    ancestry.extensions.push(child)
  }

  await visit(root, [])
  return ancestry
}
