import { checkArgument, parseWith } from '@registry/bytes'
import { type CallOptions, mapInParallel, RegistryError } from '@registry/core'
import semver from 'semver'
import {
  checkCoordinates,
  comparePreference,
  type Instance,
  isCompatible,
  isVersion,
  normalizeVariant,
  type PackageFilter,
  type PackageKey,
  variantOf,
} from './coordinates.js'
import type { Collection } from './envelope.js'
import { type ListingData, type Package, type PackageListing, rangeSchema } from './schemas.js'

/** Which build of a package is meant. */
export interface MpmPickOptions extends CallOptions {
  /** A version, or a range as npm writes them. Default: any, and a pre-release only if there is nothing else. */
  range?: string | undefined
  /** What it must suit. What is left out is no constraint. */
  instance?: Partial<Instance> | undefined
  /** One build, as `Arch/Platform/Side`. Default: the most specific one that suits the instance. */
  variant?: string | undefined
}

/** What picking needs of a client. */
export interface Lister {
  list(
    filter: PackageFilter,
    options: CallOptions & { after?: number; provides?: string },
  ): Promise<Collection<PackageListing, ListingData>>
  package(key: PackageKey, options: CallOptions): Promise<Package | undefined>
}

/** The builds of the version that a request means, most specific first. */
export interface Candidates {
  readonly builds: readonly [PackageListing, ...PackageListing[]]
  readonly isYanked: boolean
}

export async function pick(client: Lister, ID: string, options: MpmPickOptions): Promise<PackageListing> {
  const { builds } = await findCandidates(client, ID, options)
  const [best] = builds
  const open = (['Arch', 'Platform', 'Side'] as const).filter(
    (name) => !options.instance?.[name] && builds.some((rival) => rival[name] !== best[name]),
  )
  if (open.length === 0) return best
  const choices = `${ID} ${best.Version} has the builds ${builds.map(variantOf).join(', ')}`
  throw new RegistryError('bad_request', `${choices}; say which ${open.join(' and ').toLowerCase()}`)
}

/** Throws if there are none. Those that are yanked count only for their exact version. */
export async function findCandidates(
  client: Lister,
  ID: string,
  options: MpmPickOptions,
): Promise<Candidates> {
  const { instance = {}, signal } = options
  checkArgument('id', ID, 'string')
  checkArgument('range', options.range, 'string?')
  checkCoordinates('instance', instance)
  const range = parseWith(rangeSchema.optional(), options.range, 'The range')
  const variant = options.variant === undefined ? undefined : normalizeVariant(options.variant)
  const suits = (build: PackageKey): boolean => {
    const { Arch = build.Arch, Platform = build.Platform, Side = build.Side } = instance
    const isVariant = variant === undefined || variantOf(build) === variant
    return build.ID === ID && isVariant && isCompatible(build, { Arch, Platform, Side })
  }
  const listed = choose((await client.list({ ID }, { signal })).Items.filter(suits), range)
  const exact = range === undefined ? undefined : exactVersionOf(range)
  const isFound = listed.some(({ Version }) => exact === undefined || Version === exact)
  const yanked = isFound ? [] : choose(await withdrawn(client, ID, suits, { signal }), range)
  const named = yanked.filter(({ Version }) => Version === exact)

  const [best, ...others] = (named.length > 0 ? named : listed).sort(comparePreference)
  if (best) {
    const builds = [best, ...others.filter(({ Version }) => Version === best.Version)] as const
    return { builds, isYanked: named.length > 0 }
  }
  const [gone] = yanked.sort(comparePreference)
  const asked = [range, variant, instance.Arch, instance.Platform, instance.Side].filter(Boolean).join(', ')
  const message = `There is no package ${ID}${asked && ` that suits ${asked}`}`
  throw new RegistryError('not_found', gone ? `${message}: ${gone.Version} is yanked` : message)
}

/**
 * Which of a package's builds a user's request allows. A version means exactly that one. Only if there is
 * none, `1.0.0` also means `1.0.0+forge`.
 */
export function choose<Build extends PackageKey>(
  builds: readonly Build[],
  range: string | undefined,
): Build[] {
  const exact = range === undefined ? undefined : exactVersionOf(range)
  const named = builds.filter(({ Version }) => Version === exact)
  if (named.length > 0 || exact?.includes('+')) return named
  const allowed = builds.filter(({ Version }) => semver.satisfies(Version, range ?? '*'))
  return allowed.length === 0 && range === undefined ? [...builds] : allowed
}

/** As npm has it, except that asking for `1.0.0+fabric` rules out `1.0.0+forge`. */
export function inRange(version: string, range: string): boolean {
  const exact = exactVersionOf(range)
  return exact?.includes('+') && version.includes('+') ? version === exact : semver.satisfies(version, range)
}

function exactVersionOf(range: string): string | undefined {
  const version = range.trim().replace(/^=?\s*v?/, '')
  return isVersion(version) ? version : undefined
}

/** A package's yanked builds that pass a test. Of what has left the listings, only they are still served. */
export async function withdrawn(
  client: Lister,
  ID: string,
  isWanted: (build: PackageKey) => boolean,
  { signal }: CallOptions,
): Promise<PackageListing[]> {
  const { Removed = [] } = (await client.list({ ID }, { after: 1, signal })).Data
  const builds = Removed.filter((build) => build.ID === ID && isWanted(build))
  const records = await mapInParallel(builds, (build) => client.package(build, { signal }))
  return builds.filter((_, index) => records[index])
}
