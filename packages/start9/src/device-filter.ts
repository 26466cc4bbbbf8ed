import { pause } from '@registry/bytes'
import { integerParameter, RegistryError } from '@registry/core'
import { matchPattern } from './device-patterns.js'
import { type Query, rangeOf, rangeTest } from './ranges.js'
import type { Start9Release } from './repository.js'

export type Filter = (release: Start9Release) => boolean | Promise<boolean>

const MAX_PRODUCTS_LENGTH = 2048
const DEVICE_PARAMETER = /^(os\.(compat|arch)|eos-version-compat|arch|hardware\..*)$/s

/** The parameters that describe the device, as one text. It is empty if there are none. */
export function deviceOf({ query }: Query): string {
  return String(new URLSearchParams([...query].filter(([name]) => DEVICE_PARAMETER.test(name))))
}

/** Which releases suit the device that a request describes. What it leaves out is no constraint. */
export function deviceFilter(context: Query): Filter {
  const { query } = context
  const suitsOs = osFilter(context)
  const hasDevices = productFilter(query)
  const arch = query.get('hardware.arch') ?? archOfPlatform(query.get('os.arch') ?? query.get('arch'))
  const ram = integerParameter(query, 'hardware.ram') ?? Number.POSITIVE_INFINITY
  return ({ meta }) =>
    suitsOs(meta.osVersion) &&
    (!arch || !meta.arches || meta.arches.includes(arch)) &&
    (meta.hardware.ram ?? 0) <= ram &&
    (Object.keys(meta.hardware.device).length === 0 || hasDevices(meta.hardware.device))
}

function osFilter(context: Query): (osVersion: string) => boolean {
  const name = context.query.has('os.compat') ? 'os.compat' : 'eos-version-compat'
  const text = context.query.get(name)
  if (text === null) return () => true
  const isInRange = rangeTest(rangeOf(name, text, context))
  // However long the range and the index, there are only a few OS versions.
  const verdicts = new Map<string, boolean>()
  return (osVersion) => {
    const verdict = verdicts.get(osVersion) ?? isInRange(osVersion)
    verdicts.set(osVersion, verdict)
    return verdict
  }
}

function archOfPlatform(platform: string | null): string | undefined {
  return platform?.replace(/-nonfree$/, '').replace(/^rasp?berrypi$/, 'aarch64')
}

/** Versions mostly share their patterns, so each is matched once for a request. */
function productFilter(query: URLSearchParams): (patterns: Record<string, string>) => Promise<boolean> {
  const verdicts = new Map<string, boolean>()

  async function isFound(deviceClass: string, pattern: string): Promise<boolean> {
    const name = `hardware.device.${deviceClass}`
    const products = [...new Set(query.getAll(name))]
    if (products.join('').length > MAX_PRODUCTS_LENGTH) {
      const message = `${name} is longer than the limit of ${MAX_PRODUCTS_LENGTH} characters`
      throw new RegistryError('bad_request', message)
    }
    for (const product of products) {
      await pause()
      if (matchPattern(pattern, product)) return true
    }
    return products.length === 0
  }

  return async (patterns) => {
    for (const [deviceClass, pattern] of Object.entries(patterns)) {
      const key = `${pattern.length} ${pattern}${deviceClass}`
      if (!verdicts.has(key)) verdicts.set(key, await isFound(deviceClass, pattern))
      if (!verdicts.get(key)) return false
    }
    return true
  }
}
