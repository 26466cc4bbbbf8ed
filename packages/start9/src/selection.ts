import { integerParameter, parseParameter, RegistryError, type RouteContext } from '@registry/core'
import { formatRange, formatVersion, parseRange, type Range, satisfies } from '@registry/emver'
import { compilePatterns } from './device-patterns.js'
import type { Start9Release, Start9Repository } from './repository.js'

type Query = Pick<RouteContext, 'query' | 'limits'>

export type Filter = (release: Start9Release) => boolean

const MAX_PRODUCTS_LENGTH = 2048

export function rangeOf(name: string, text: string, { limits }: Query): Range {
  return parseParameter(name, text, () => parseRange(text, { maxDepth: limits.nesting }))
}

/** Which releases suit the device that a request describes. What it leaves out is no constraint. */
export function deviceFilter(context: Query): Filter {
  const { query } = context
  const suitsOs = osFilter(context)
  const arch = query.get('hardware.arch') ?? archOfPlatform(query.get('os.arch') ?? query.get('arch'))
  const ram = integerParameter(query, 'hardware.ram') ?? Number.POSITIVE_INFINITY
  return ({ meta }) =>
    suitsOs(meta.osVersion) &&
    (!arch || !meta.arches || meta.arches.includes(arch)) &&
    (meta.hardware.ram ?? 0) <= ram &&
    hasDevices(query, meta.hardware.device)
}

function osFilter(context: Query): (osVersion: string) => boolean {
  const name = context.query.has('os.compat') ? 'os.compat' : 'eos-version-compat'
  const text = context.query.get(name)
  if (text === null) return () => true
  const range = rangeOf(name, text, context)
  // However long the range and the index, there are only a few OS versions.
  const verdicts = new Map<string, boolean>()
  return (osVersion) => {
    const verdict = verdicts.get(osVersion) ?? satisfies(osVersion, range)
    verdicts.set(osVersion, verdict)
    return verdict
  }
}

function archOfPlatform(platform: string | null): string | undefined {
  return platform?.replace(/-nonfree$/, '').replace(/^rasp?berrypi$/, 'aarch64')
}

function hasDevices(query: URLSearchParams, patterns: Record<string, string>): boolean {
  if (Object.keys(patterns).length === 0) return true
  return compilePatterns(patterns).every(([deviceClass, pattern]) => {
    const name = `hardware.device.${deviceClass}`
    const products = [...new Set(query.getAll(name))]
    if (products.join('').length > MAX_PRODUCTS_LENGTH) {
      throw new RegistryError(
        'bad_request',
        `${name} is longer than the limit of ${MAX_PRODUCTS_LENGTH} characters`,
      )
    }
    return products.length === 0 || products.some((product) => pattern.test(product))
  })
}

/** The release that `spec` and `version-priority` select. Only an exact `spec` reaches a yanked one. */
export function pick(repository: Start9Repository, id: string, context: Query): Start9Release {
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
  const inRange: Filter = (release) => release.status !== 'draft' && satisfies(release.version, range)
  const fits: Filter = (release) => inRange(release) && suitsDevice(release)
  const release = priority === 'min' ? candidates.find(fits) : candidates.findLast(fits)
  if (release) return release
  const reason = candidates.some(inRange) ? 'suits this device' : 'is on this marketplace'
  throw new RegistryError('not_found', `No ${id} satisfying ${formatRange(range)} ${reason}`)
}

/** The stored spelling of a version that a user wrote. */
export function storedVersion(text: string): string {
  return parseParameter('version', text, formatVersion)
}
