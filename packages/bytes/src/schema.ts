import type * as z from 'zod'
import { argumentError } from './arguments.js'
import { FormatError } from './errors.js'
import { isLarge, stoppingEarly } from './schema-bounds.js'

const SHOWN_ISSUES = 3
const MAX_FAULTS = 100
const MAX_FAULT_LENGTH = 1000

/**
 * Checks a value against a schema. In a large document, each list or table is read only up to its first few faults.
 *
 * @param name - What to call the document in errors.
 * @throws {@link FormatError} in one line, with the paths of the first faulty fields. Its `faults` has more.
 */
export function parseWith<T>(schema: z.ZodType<T>, value: unknown, name: string): T {
  if (typeof schema?.safeParse !== 'function') throw argumentError('schema', 'a zod schema', schema)
  const mayStop = isLarge(value)
  const result = (mayStop ? stoppingEarly(schema) : schema).safeParse(value, {
    error: (issue) =>
      issue.code === 'invalid_type' && issue.input === undefined ? 'is required' : undefined,
  })
  if (result.success) return result.data
  const { issues } = result.error
  const faults = issues.slice(0, MAX_FAULTS).map((issue) => describeIssue(issue).slice(0, MAX_FAULT_LENGTH))
  const rest = issues.length - SHOWN_ISSUES
  const more = rest > 0 ? ` (and ${mayStop ? 'at least ' : ''}${rest} more)` : ''
  throw new FormatError(`${name}: ${faults.slice(0, SHOWN_ISSUES).join('; ')}${more}`, {
    faults: faults.length > 1 ? faults.map((fault) => `${name}: ${fault}`) : undefined,
  })
}

function describeIssue(issue: z.core.$ZodIssue): string {
  const message = (issue.code === 'invalid_key' && issue.issues[0]?.message) || issue.message
  const path = issue.path.map((key, index) => {
    if (typeof key === 'number') return `[${key}]`
    return /^[\w-]+$/.test(String(key)) ? `${index ? '.' : ''}${String(key)}` : `[${JSON.stringify(key)}]`
  })
  return path.length > 0 ? `${path.join('')}: ${message}` : message
}
