import { checkArgument } from '@registry/bytes'
import type { Permissions } from './generated/permissions.js'

/** A service that is needed. */
export interface Requirement {
  /** Case matters. */
  readonly name: string
  /** What the version must start with: `4` allows 4.x.y, and `4.2` allows 4.2.y. Default: any. */
  readonly version?: string | undefined
  /** The lowest version that will do. Default: any. */
  readonly minversion?: string | undefined
}

/** One version of a service. */
export interface ServiceVersion {
  /** Case matters. */
  readonly name: string
  /** As major.minor.micro. */
  readonly version: string
}

export function checkService(name: string, service: ServiceVersion): void {
  checkRequirement(name, service)
  checkArgument(`${name}.version`, service.version, 'string')
}

export function checkRequirement(name: string, requirement: Requirement): void {
  checkArgument(name, requirement, 'object')
  checkArgument(`${name}.name`, requirement.name, 'string')
  checkArgument(`${name}.version`, requirement.version, 'string?')
  checkArgument(`${name}.minversion`, requirement.minversion, 'string?')
}

/** Up to three numbers. Like BrowserPlus, this lets through leading zeros and anything after the third. */
function partsOf(text: string): number[] | undefined {
  const match = /^(?:(\d+)(?:\.(\d+)(?:\.(\d+).*)?)?)?$/s.exec(text)
  return match?.slice(1).filter(Boolean).map(Number)
}

/** Whether a text is one to three numbers in their usual spelling. */
export function isPattern(text: string): boolean {
  return /^(0|[1-9]\d*)(\.(0|[1-9]\d*)){0,2}$/.test(text)
}

/** Whether a text is all three numbers in their usual spelling. */
export function isVersion(text: string): boolean {
  return isPattern(text) && text.split('.').length === 3
}

/** Orders versions part by part, lowest first. A missing part is below 0, so `4` comes before `4.0`. */
export function compareVersions(a: string, b: string): number {
  const [left = [], right = []] = [partsOf(a), partsOf(b)]
  for (let index = 0; index < 3; index++) {
    const difference = (left[index] ?? -1) - (right[index] ?? -1)
    if (difference) return Math.sign(difference)
  }
  return 0
}

/** Whether every part that both have is equal. An empty pattern matches all, and an unreadable one none. */
export function matchesPattern(version: string, pattern: string): boolean {
  const [parts, wanted] = [partsOf(version), partsOf(pattern)]
  return Boolean(parts && wanted?.every((part, index) => part === (parts[index] ?? part)))
}

/**
 * Whether a service meets a requirement.
 *
 * @example
 * ```ts
 * import assert from 'node:assert'
 * import { satisfies } from '@registry/browserplus'
 *
 * const wanted = { name: 'Tides', version: '4', minversion: '4.2' }
 * assert.equal(satisfies({ name: 'Tides', version: '4.10.0' }, wanted), true)
 * assert.equal(satisfies({ name: 'Tides', version: '5.0.0' }, wanted), false)
 * ```
 */
export function satisfies(service: ServiceVersion, requirement: Requirement): boolean {
  checkService('service', service)
  checkRequirement('requirement', requirement)
  return meets(service, requirement)
}

export function meets(service: ServiceVersion, requirement: Requirement): boolean {
  const { name, version = '', minversion = '' } = requirement
  return (
    service.name === name &&
    matchesPattern(service.version, version) &&
    partsOf(minversion) !== undefined &&
    compareVersions(service.version, minversion) >= 0
  )
}

/** The highest of the services that meet a requirement, and of equals the first. */
export function bestMatch<T extends ServiceVersion>(
  services: readonly T[],
  wanted: Requirement,
): T | undefined {
  let best: T | undefined
  for (const service of services) {
    if (meets(service, wanted) && (!best || compareVersions(service.version, best.version) > 0))
      best = service
  }
  return best
}

export function describeRequirement({ name, version, minversion }: Requirement): string {
  return [name, version, minversion && `(at least ${minversion})`].filter(Boolean).join(' ')
}

/** Whether the permissions forbid a service to run. */
export function isBlacklisted(service: ServiceVersion, permissions: Pick<Permissions, 'blacklist'>): boolean {
  checkService('service', service)
  checkArgument('permissions.blacklist', permissions?.blacklist, 'array')
  return permissions.blacklist.some(([name, version]) => meets(service, { name, version }))
}

/** Whether the permissions forbid a version of BrowserPlus to run. */
export function isPlatformBlacklisted(
  version: string,
  permissions: Pick<Permissions, 'platformBlacklist'>,
): boolean {
  checkArgument('version', version, 'string')
  checkArgument('permissions.platformBlacklist', permissions?.platformBlacklist, 'array')
  return permissions.platformBlacklist.some((pattern) => matchesPattern(version, pattern))
}
