import { RegistryError } from '@registry/core'
import type { ReleaseType } from '@registry/erm'
import type { ExtframeworkRelease, ExtframeworkRepository } from './repository.js'
import type { Searched } from './search.js'

type Releases = readonly ExtframeworkRelease[]

export function latestOf(listed: Releases, type: ReleaseType): ExtframeworkRelease | undefined {
  return listed.findLast(({ meta }) => meta.type === type)
}

/** The version that the launcher shows, and so the one that stands for an extension. */
export function preferredOf(listed: Releases): ExtframeworkRelease | undefined {
  return latestOf(listed, 'release') ?? latestOf(listed, 'rc') ?? latestOf(listed, 'beta')
}

export function searchedIn(repository: ExtframeworkRepository): Searched {
  return { names: () => repository.names(), textsOf: (id) => preferredOf(repository.listed(id))?.meta }
}

/** An extension's listed releases, of which there is at least one. */
export function requireListed(repository: ExtframeworkRepository, id: string): Releases {
  const listed = repository.listed(id)
  if (listed.length > 0) return listed
  const reason = repository.releases(id).length > 0 ? ': every version of it is yanked' : ''
  throw new RegistryError('not_found', `${id} is not in this repository${reason}`)
}

/** An exact version, yanked or not. */
export function requireRelease(
  repository: ExtframeworkRepository,
  id: string,
  version: string,
): ExtframeworkRelease {
  const release = repository.releases(id).find((candidate) => candidate.version === version)
  if (release) return release
  const reason = repository.isDeleted({ name: id, version }) ? ': it was deleted' : ''
  throw new RegistryError('not_found', `${id} ${version} is not in this repository${reason}`)
}
