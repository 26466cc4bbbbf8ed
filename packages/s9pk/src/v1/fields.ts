import { formatRange, parseRange, parseVersion } from '@registry/emver'
import * as z from 'zod'
import { parsable, quoted } from '../fields.js'

/** Kept as written, since devices send that spelling back. */
export const version = parsable(parseVersion)

export const range: z.ZodType<string, string> = parsable(parseRange).transform((text) => formatRange(text))

export const portNumber = z
  .union([z.number(), z.string()])
  .refine((port) => /^\d{1,5}$/.test(String(port)) && Number(port) < 65536, 'must be a port from 0 to 65535')
  .transform(Number)

export const port = portNumber.transform(String)

const NANOSECONDS = { d: 864e11, h: 36e11, m: 6e10, s: 1e9, ms: 1e6, µs: 1e3, us: 1e3, ns: 1 }
const DURATION = /^(\d{1,15}(?:\.\d{1,15})?)(d|h|m|s|ms|µs|us|ns)$/

/** Rewritten in the largest unit that leaves it whole. */
export const duration = quoted
  .regex(DURATION, 'must be a number and a unit, such as "30s"')
  .transform((text) => {
    const [, amount, unit] = DURATION.exec(text) as RegExpExecArray
    const total = Math.round(Number(amount) * NANOSECONDS[unit as keyof typeof NANOSECONDS])
    const [name, size] = Object.entries(NANOSECONDS).find(([, size]) => total % size === 0) as [
      string,
      number,
    ]
    return `${total / size}${name}`
  })
