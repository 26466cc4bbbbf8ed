import { checkArgument } from '@registry/bytes'
import { RegistryError, type ReleaseId } from '@registry/core'
import semver from 'semver'
import * as z from 'zod'
import { oneOf } from './fields.js'

/** The wildcard of the routes. */
export const ALL = 'All'

export const isAll = (text: string): boolean => text.toLowerCase() === 'all'

export const tokenSchema = z
  .string()
  .regex(
    /^[a-z\d][\w.+-]{0,127}$/i,
    'must be 1 to 128 letters, digits or ._+-, starting with a letter or digit',
  )
  .refine((text) => !isAll(text), 'must not be "All", which routes take as a wildcard')

/** Checks an {@link Arch}. */
export const archSchema: z.ZodType<Arch> = tokenSchema.describe('A version of Minecraft')

/** The version of Minecraft that a package is built for, such as `1.8.9`. It is matched exactly. */
export type Arch = string

/** Checks a {@link Platform}, in any case. */
export const platformSchema: z.ZodType<Platform> = oneOf([
  'Lin',
  'Lin32',
  'Lin64',
  'Universal',
  'Universal32',
  'Universal64',
  'Win',
  'Win32',
  'Win64',
])

/** An operating system and a word size. `Universal` is any system, and no number is either size. */
export type Platform = `${'Lin' | 'Universal' | 'Win'}${'' | '32' | '64'}`

/** Checks a {@link Side}, in any case. */
export const sideSchema: z.ZodType<Side> = oneOf(['Client', 'Server', 'Universal'])

/** Which end of the game a package is for. `Universal` is both. */
export type Side = 'Client' | 'Server' | 'Universal'

const variantSchema = z.tuple([archSchema, platformSchema, sideSchema])

/** The five coordinates that identify a package. */
export interface PackageKey {
  /** Its name. Case matters. */
  ID: string
  /** Its SemVer version. */
  Version: string
  /** The version of Minecraft that it is for. */
  Arch: Arch
  /** The systems that it is for. */
  Platform: Platform
  /** The end of the game that it is for. */
  Side: Side
}

/** Coordinates to match exactly. One that is left out matches anything; `Universal` matches only itself. */
export type PackageFilter = { [Name in keyof PackageKey]?: PackageKey[Name] | undefined }

/** The installation of the game that packages must suit. */
export interface Instance {
  /** Its version of Minecraft. */
  Arch: Arch
  /** Its system. Default: `Universal`, which only packages for every system suit. */
  Platform?: Platform | undefined
  /** Its end of the game. Default: `Universal`, which only packages for both ends suit. */
  Side?: Side | undefined
}

/** In the order of a route's segments. */
export const COORDINATES = ['Arch', 'Platform', 'Side', 'ID', 'Version'] as const

/** Refuses an argument whose coordinates are not text, as when YAML makes a number of the arch `1.10`. */
export function checkCoordinates(
  name: string,
  value: PackageFilter,
  required: readonly (keyof PackageKey)[] = [],
): void {
  checkArgument(name, value, 'object')
  for (const coordinate of COORDINATES) {
    checkArgument(
      `${name}.${coordinate}`,
      value[coordinate],
      required.includes(coordinate) ? 'string' : 'string?',
    )
  }
}

export function matches(key: PackageKey, filter: PackageFilter): boolean {
  return COORDINATES.every((name) => filter[name] === undefined || filter[name] === key[name])
}

/** The route that a filter selects, which for a whole key is also the package's identity. */
export function pathOf(filter: PackageFilter): string {
  const given = COORDINATES.findLastIndex((name) => filter[name] !== undefined)
  const segments = COORDINATES.slice(0, given + 1).map((name) => filter[name] ?? ALL)
  return ['/packages', ...segments.map(encodeURIComponent)].join('/')
}

/** What tells the builds of one version apart. */
export function variantOf({ Arch, Platform, Side }: Pick<PackageKey, 'Arch' | 'Platform' | 'Side'>): string {
  return `${Arch}/${Platform}/${Side}`
}

/** The reverse of {@link variantOf}, for a variant that is known to be right. */
export function parseVariant(variant: string): Pick<PackageKey, 'Arch' | 'Platform' | 'Side'> {
  const [Arch, Platform, Side] = variant.split('/') as [Arch, Platform, Side]
  return { Arch, Platform, Side }
}

/** A variant as a user spelled it, in its stored spelling. */
export function normalizeVariant(text: string): string {
  checkArgument('variant', text, 'string')
  const variant = variantSchema.safeParse(text.split('/')).data?.join('/')
  if (variant) return variant
  throw new RegistryError('bad_request', 'A variant is Arch/Platform/Side, such as 1.8.9/Universal/Client')
}

export function releaseIdOf(key: PackageKey): ReleaseId {
  return { name: key.ID, version: key.Version, variant: variantOf(key) }
}

export function keyOf({ name, version, variant = '' }: ReleaseId): PackageKey {
  return { ID: name, Version: version, ...parseVariant(variant) }
}

export function describeKey(key: PackageKey): string {
  return `${key.ID} ${key.Version} (${variantOf(key)})`
}

/** Whether a package can be installed in an instance: the same arch, and a platform and side that cover its own. */
export function isCompatible(
  build: Pick<PackageKey, 'Arch' | 'Platform' | 'Side'>,
  instance: Instance,
): boolean {
  checkCoordinates('build', build, ['Arch', 'Platform', 'Side'])
  checkCoordinates('instance', instance, ['Arch'])
  const { Arch, Platform = 'Universal', Side = 'Universal' } = instance
  const [, system, bits] = /^(?:Universal|(\D+))(\d*)$/.exec(build.Platform) ?? []
  return (
    build.Arch === Arch &&
    (build.Side === 'Universal' || build.Side === Side) &&
    Platform.startsWith(system ?? '') &&
    Platform.endsWith(bits ?? '')
  )
}

/** The order of listings: ID, arch, highest version first, platform, side. */
export function compareKeys(a: PackageKey, b: PackageKey): number {
  return (
    compareText(a.ID, b.ID) ||
    compareText(a.Arch, b.Arch) ||
    compareVersions(b.Version, a.Version) ||
    compareText(a.Platform, b.Platform) ||
    compareText(a.Side, b.Side)
  )
}

/** The order of preference: highest version first, then for one side, then for the narrowest platform. */
export function comparePreference(a: PackageKey, b: PackageKey): number {
  const breadth = ({ Side, Platform }: PackageKey): number =>
    (Side === 'Universal' ? 4 : 0) +
    (Platform.startsWith('Universal') ? 2 : 0) +
    (/\d/.test(Platform) ? 0 : 1)
  return compareVersions(b.Version, a.Version) || breadth(a) - breadth(b)
}

/** By precedence, then by build metadata. What another server lists without being SemVer comes lowest. */
export function compareVersions(a: string, b: string): number {
  const [first, second] = [semver.parse(a), semver.parse(b)]
  const order = first && second ? semver.compareBuild(first, second) : Number(!second) - Number(!first)
  return order || compareText(a, b)
}

function compareText(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1
}

/** node-semver also takes a leading `v` and spaces, which would give a version a second spelling. */
export function isVersion(text: string): boolean {
  return /^\d\S*$/.test(text) && semver.valid(text) !== null
}
