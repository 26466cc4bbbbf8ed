import { lt, parseBareVersion, type Range, tryParseBareVersion, tryParseRange } from '@registry/exver'
import type { KnownHardware } from './hardware.js'
import { RpcError } from './rpc-error.js'

export const DEVICE_HEADER = 'x-startos-device-info'

/** What a device says of itself in its header. */
export interface DeviceInfo {
  /** The `osVersion` that a package may have. */
  readonly compat: Range
  /** Whether it is one of the betas that cannot read a version without `alerts`. */
  readonly needsAlerts: boolean
  readonly language: string | undefined
  /** Only old devices say. The others choose a variant and a translation themselves. */
  readonly hardware: KnownHardware | undefined
}

export function readDevice(header: string | null): DeviceInfo | undefined {
  if (header === null) return undefined
  const fields = new URLSearchParams(header)

  function field<T>(name: string, parse: (text: string) => T | undefined): T {
    const text = fields.get(name)
    if (text === null) throw new RpcError('missing', `${DEVICE_HEADER} lacks ${name}`)
    const value = text.length <= 256 ? parse(text) : undefined
    if (value === undefined) throw new RpcError('value', `${DEVICE_HEADER} has a faulty ${name}`)
    return value
  }

  const version = field('os.version', tryParseBareVersion)
  const compat = field('os.compat', tryParseRange)
  field('os.platform', String)
  const hasHardware = [...fields.keys()].some((name) => name.startsWith('hardware.'))
  const toBytes = (text: string): number | undefined => (/^\d+$/.test(text) ? Number(text) : undefined)
  return {
    compat,
    needsAlerts: lt(version, parseBareVersion('0.4.0-beta.10')),
    language: fields.get('os.language') ?? undefined,
    hardware: hasHardware
      ? { arch: field('hardware.arch', String), ram: field('hardware.ram', toBytes) }
      : undefined,
  }
}
