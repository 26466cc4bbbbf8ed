import { encodeText, hashToHex } from '@registry/bytes'
import type { ReleaseId } from '@registry/core'
import type { Hardware } from './schemas.js'

/** What is known of a device's hardware. */
export interface KnownHardware {
  readonly arch?: string | undefined
  readonly ram?: number | undefined
}

/**
 * The name of the variant with these requirements: its architectures, as in `x86_64` or `aarch64-x86_64`, or
 * `any`. If it needs more than that, eight digits of a hash of the requirements follow.
 */
export function variantOf({ arch, ram, device }: Hardware): string {
  const arches = arch && [...new Set(arch)].sort()
  const isPlain = !arches || /^(\w{1,16},){1,4}$/.test(`${arches},`)
  const name = !isPlain ? 'other' : (arches?.join('-') ?? 'any')
  if (isPlain && ram === null && device.length === 0) return name
  const filters = device.map((filter) =>
    JSON.stringify([
      filter.class,
      filter.product,
      filter.vendor,
      filter.capabilities?.toSorted(),
      filter.driver,
    ]),
  )
  return `${name}-${hashToHex('sha256', encodeText(JSON.stringify([arches, ram, filters.sort()]))).slice(0, 8)}`
}

/** A version holds `:` and may hold `#`, which file systems and shells do not all take. */
export function fileNameOf({ name, version, variant }: ReleaseId): string {
  return `${name}_${version.replace('#', '').replaceAll(':', '_')}_${variant}.s9pk`
}

/** The order in which a device tries variants: the most particular first. */
export function compareHardware(a: Hardware, b: Hardware): number {
  const breadth = ({ arch }: Hardware): number => arch?.length ?? Number.MAX_SAFE_INTEGER
  return b.device.length - a.device.length || breadth(a) - breadth(b) || (a.ram ?? 0) - (b.ram ?? 0)
}

/**
 * The variants that a device may be able to run, the likeliest first. Its processors and displays are not known,
 * so those that ask for the fewest of them come first.
 */
export function suitable<T>(
  variants: readonly T[],
  needsOf: (variant: T) => Hardware,
  has: KnownHardware,
): T[] {
  const suits = ({ arch, ram }: Hardware): boolean =>
    (!arch || has.arch === undefined || arch.includes(has.arch)) && (ram ?? 0) <= (has.ram ?? Infinity)
  const order = (a: Hardware, b: Hardware): number =>
    a.device.length - b.device.length || compareHardware(a, b)
  return variants.filter((variant) => suits(needsOf(variant))).sort((a, b) => order(needsOf(a), needsOf(b)))
}
