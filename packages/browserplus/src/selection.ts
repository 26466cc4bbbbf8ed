import { RegistryError } from '@registry/core'
import type { BrowserPlusRelease, BrowserPlusRepository } from './repository.js'
import { checkPlatform, SERVICE_PLATFORMS } from './schemas.js'
import { isVersion, matchesPattern } from './versions.js'

export interface Coordinates {
  readonly name: string
  readonly version: string
  readonly platform: string
}

export function checkVersion(version: string, isValid = isVersion): void {
  if (isValid(version)) return
  throw new RegistryError('bad_request', `${JSON.stringify(version)} is not a version, such as 1.0.0`)
}

/** What a platform gets of a package's releases: its own build of each version, or else the `ind` one. */
export function buildsFor(releases: readonly BrowserPlusRelease[], platform: string): BrowserPlusRelease[] {
  const own = new Set(releases.filter(({ variant }) => variant === platform).map(({ version }) => version))
  return releases.filter(({ variant, version }) => variant === (own.has(version) ? platform : 'ind'))
}

/** The highest listed build that matches the version. Only a whole version reaches a yanked one. */
export function pick(
  repository: BrowserPlusRepository,
  { name, version, platform }: Coordinates,
): BrowserPlusRelease {
  checkPlatform(platform, SERVICE_PLATFORMS, 'not_found')
  const isExact = isVersion(version)
  const fits = (release: BrowserPlusRelease): boolean =>
    isExact ? release.version === version : matchesPattern(release.version, version)
  const best = (releases: readonly BrowserPlusRelease[]): BrowserPlusRelease | undefined =>
    buildsFor(releases.filter(fits), platform).at(-1)
  const release = best(repository.listed(name)) ?? (isExact ? best(repository.releases(name)) : undefined)
  if (release) return release
  throw new RegistryError('not_found', `There is no ${name} ${version} for ${platform}`)
}
