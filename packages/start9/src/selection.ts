import { pause } from '@registry/bytes'
import { parseParameter, RegistryError } from '@registry/core'
import { formatRange, formatVersion } from '@registry/emver'
import { deviceFilter, type Filter } from './device-filter.js'
import { type Query, rangeOf, rangeTest } from './ranges.js'
import type { Start9Release, Start9Repository } from './repository.js'

const RELEASES_PER_PAUSE = 64

/** The lowest or the highest of a package's releases that passes. */
export async function findFirst(
  releases: readonly Start9Release[],
  passes: Filter,
  priority: 'min' | 'max',
): Promise<Start9Release | undefined> {
  for (let count = 1; count <= releases.length; count++) {
    const release = releases.at(priority === 'min' ? count - 1 : -count) as Start9Release
    const verdict = passes(release)
    if (typeof verdict === 'boolean' ? verdict : await verdict) return release
    if (count % RELEASES_PER_PAUSE === 0) await pause()
  }
  return undefined
}

export async function filter(releases: readonly Start9Release[], passes: Filter): Promise<Start9Release[]> {
  const passed: Start9Release[] = []
  for (const [index, release] of releases.entries()) {
    if (index % RELEASES_PER_PAUSE === 0) await pause()
    if (await passes(release)) passed.push(release)
  }
  return passed
}

/** The release that `spec` and `version-priority` select. Only an exact `spec` reaches a yanked one. */
export async function pick(repository: Start9Repository, id: string, context: Query): Promise<Start9Release> {
  const range = rangeOf('spec', context.query.get('spec') ?? '*', context)
  const priority = context.query.get('version-priority') ?? 'max'
  if (priority !== 'min' && priority !== 'max') {
    throw new RegistryError(
      'bad_request',
      `Invalid version-priority: ${JSON.stringify(priority)} is neither "min" nor "max"`,
    )
  }
  const suitsDevice = deviceFilter(context)
  const isExact = range.kind === 'comparison' && range.operator === '='
  const candidates = isExact ? repository.releases(id) : repository.listed(id)
  const isInRange = rangeTest(range)
  const inRange: Filter = (release) => release.status !== 'draft' && isInRange(release.version)
  const release = await findFirst(candidates, (each) => inRange(each) && suitsDevice(each), priority)
  if (release) return release

  const none = `${id} satisfying ${formatRange(range)}`
  if (await findFirst(candidates, inRange, priority))
    throw new RegistryError('not_found', `No ${none} suits this device`)
  const yanked = await findFirst(repository.releases(id), inRange, priority)
  const message = yanked
    ? `${id} ${yanked.version} is yanked, and no other ${none} is listed`
    : `No ${none} is on this marketplace`
  throw new RegistryError('not_found', message)
}

/** The stored spelling of a version that a user wrote. */
export function storedVersion(text: string): string {
  return parseParameter('version', text, formatVersion)
}
