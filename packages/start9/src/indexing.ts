import type { Start9Release } from './repository.js'

export type Arches = readonly string[] | null

/** What "every architecture" is taken to mean when one of them is deindexed. */
const KNOWN_ARCHES = ['aarch64', 'x86_64']

/** The manifest's own list wins. Otherwise the given architectures add to those already listed. */
export function indexed(release: Start9Release, given: Arches): Start9Release {
  const { meta } = release
  const before = release.status === 'listed' ? meta.arches : []
  const arches = meta.hardware.arch ?? (before && given && [...new Set([...before, ...given])])
  return { ...release, status: 'listed', meta: { ...meta, arches } }
}

export function deindexed(release: Start9Release, given: Arches): Start9Release {
  if (release.status !== 'listed') return release
  const arches = given ? (release.meta.arches ?? KNOWN_ARCHES).filter((arch) => !given.includes(arch)) : []
  return arches.length > 0
    ? { ...release, meta: { ...release.meta, arches } }
    : { ...release, status: 'yanked' }
}
