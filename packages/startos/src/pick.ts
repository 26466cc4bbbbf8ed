import { RegistryError } from '@registry/core'
import {
  compareTotal,
  formatRange,
  formatVersion,
  parseRange,
  type RangeLike,
  satisfies,
} from '@registry/exver'
import { suitable, variantOf } from './hardware.js'
import type { Asset, Hardware, PackageListing, PackageVersion } from './schemas.js'

/** The device that packages must suit. What is left out is no constraint. */
export interface StartOsDevice {
  /** Its version of StartOS, such as `0.4.0.1`. */
  osVersion?: string | undefined
  /** `x86_64`, `aarch64` or `riscv64`. */
  arch?: string | undefined
  /** Its memory in bytes. */
  ram?: number | undefined
}

/** One variant of one version. */
export interface StartOsPick {
  /** The package. */
  readonly id: string
  /** The version. */
  readonly version: string
  /** The name of the variant, such as `x86_64`. */
  readonly variant: string
  /** What the variant needs of a device. */
  readonly hardware: Hardware
  /** Its file. */
  readonly asset: Asset
  /** What the registry says of the version. */
  readonly info: PackageVersion
  /** Whether it is yanked, and was found only because exactly this version was asked for. */
  readonly isYanked?: boolean
}

/** What decides among a package's variants. */
export interface Choice {
  readonly range?: RangeLike | undefined
  readonly variant?: string | undefined
  readonly device?: StartOsDevice | undefined
}

/** Every variant that fits, lowest version first. Those of one version have the likeliest last. */
export function picksOf(
  id: string,
  listing: PackageListing<PackageVersion>,
  choice: Choice = {},
): StartOsPick[] {
  const { range = '*', variant, device = {} } = choice
  return Object.entries({ ...listing.otherVersions, ...listing.best })
    .filter(([version]) => satisfies(version, range))
    .sort(([a], [b]) => compareTotal(a, b))
    .flatMap(([version, info]) =>
      suitable(info.s9pks, ([hardware]) => hardware, variant ? {} : device)
        .reverse()
        .map(([hardware, asset]) => ({
          id,
          version: formatVersion(version),
          variant: variantOf(hardware),
          hardware,
          asset,
          info,
        })),
    )
    .filter((pick) => !variant || pick.variant === variant)
}

/** Asks for a package's listing, with further parameters. */
export type ListingReader = (params: { yanked?: true }) => Promise<PackageListing<PackageVersion>>

export async function pickVariant(id: string, choice: Choice, read: ListingReader): Promise<StartOsPick> {
  const listing = await read({})
  const listed = picksOf(id, listing, choice).at(-1)
  if (listed) return listed

  // Other registries ignore the parameter and answer as before, in which nothing fitted.
  const yanked = picksOf(id, await read({ yanked: true }), choice).at(-1)
  const range = parseRange(choice.range ?? '*')
  if (yanked && range.kind === 'comparison' && range.operator === '=') return { ...yanked, isYanked: true }
  throw new RegistryError(
    'not_found',
    yanked ? `${id} ${yanked.version} is yanked` : whyNone(id, listing, choice),
  )
}

function whyNone(
  id: string,
  listing: PackageListing<PackageVersion>,
  { range, variant, device }: Choice,
): string {
  const wanted = range === undefined ? id : `${id} ${formatRange(range)}`
  const variants = new Set(picksOf(id, listing, { range }).map((pick) => pick.variant))
  if (variants.size === 0)
    return `The registry does not list ${wanted}${device?.osVersion ? ` for StartOS ${device.osVersion}` : ''}`
  return `${wanted} has no variant ${variant ?? 'that suits the device'}; it has ${[...variants].sort().join(', ')}`
}
