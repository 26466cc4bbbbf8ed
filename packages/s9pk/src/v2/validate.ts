import type { S9pkV2 } from './open.js'

const REQUIRED = ['LICENSE.md', 'javascript.squashfs']
const ICON = /^icon\.(png|jpe?g|gif|svg|webp|avif|ico|bmp)$/i
const IMAGE_PARTS = ['squashfs', 'env', 'json']

/**
 * The files that a format 2 package needs and lacks; none if it is complete. An image may be left out for
 * some of its architectures, but not for all.
 */
export function validateS9pkV2(s9pk: S9pkV2): string[] {
  const { manifest, entries } = s9pk
  const isPresent = (path: string): boolean => entries.get(path)?.type === 'file'
  const isSigned = (path: string): boolean =>
    isPresent(path) ||
    path
      .split('/')
      .some((_, depth, names) => entries.get(names.slice(0, depth + 1).join('/'))?.type === 'missing')

  const problems = REQUIRED.filter((path) => !isPresent(path)).map((path) => `${path}: is required`)
  const icons = [...entries.keys()].filter((path) => ICON.test(path) && isPresent(path))
  if (icons.length !== 1) problems.push(`icon.<extension>: there must be exactly one, not ${icons.length}`)

  for (const [id, { arch, emulateMissingAs }] of Object.entries(manifest.images)) {
    const fallback = emulateMissingAs ? [emulateMissingAs] : []
    const existsFor = (candidates: string[], exists: (path: string) => boolean): boolean =>
      candidates.some((name) => IMAGE_PARTS.every((part) => exists(`images/${name}/${id}.${part}`)))
    const lacking = arch.filter((name) => !existsFor([name, ...fallback], isSigned))
    for (const name of lacking)
      problems.push(`images/${name}: needs ${id}.squashfs, ${id}.env and ${id}.json`)
    if (lacking.length === 0 && !existsFor([...arch, ...fallback], isPresent)) {
      problems.push(`images: ${id} is left out for every architecture`)
    }
  }
  return problems
}
