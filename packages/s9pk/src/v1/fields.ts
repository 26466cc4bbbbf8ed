import { EmverSyntaxError, formatRange, parseVersion } from '@registry/emver'
import * as z from 'zod'

/** Absent and null both become null, as upstream's packer writes them. */
export function nullable<T extends z.ZodType>(schema: T): z.ZodDefault<z.ZodNullable<T>> {
  return schema.nullable().default(null)
}

const quoted = z.string({
  error: ({ input }) => (typeof input === 'number' ? 'must be text: put it in quotes' : undefined),
})

function emver(rewrite: (text: string) => string): z.ZodType<string, string> {
  return quoted.transform((text, context) => {
    try {
      return rewrite(text)
    } catch (error) {
      if (!(error instanceof EmverSyntaxError)) throw error
      context.addIssue(error.message)
      return z.NEVER
    }
  })
}

/** Kept as written, since devices send that spelling back. */
export const version = emver((text) => parseVersion(text) && text)

export const range = emver(formatRange)

export const url = z
  .string()
  .refine((text) => URL.canParse(text), 'must be an absolute URL')
  .transform((text) => new URL(text).href)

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
