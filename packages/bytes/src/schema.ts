import type * as z from 'zod'
import { FormatError } from './errors.js'

const SHOWN_ISSUES = 3

/**
 * Checks a value against a schema.
 *
 * @param name - What to call the document in errors.
 * @throws {@link FormatError} in one line, with the path of each faulty field.
 */
export function parseWith<T>(schema: z.ZodType<T>, value: unknown, name: string): T {
  const result = schema.safeParse(value, {
    error: (issue) =>
      issue.code === 'invalid_type' && issue.input === undefined ? 'is required' : undefined,
  })
  if (result.success) return result.data
  const { issues } = result.error
  const more = issues.length > SHOWN_ISSUES ? ` (and ${issues.length - SHOWN_ISSUES} more)` : ''
  throw new FormatError(`${name}: ${issues.slice(0, SHOWN_ISSUES).map(describeIssue).join('; ')}${more}`)
}

function describeIssue(issue: z.core.$ZodIssue): string {
  const message = (issue.code === 'invalid_key' && issue.issues[0]?.message) || issue.message
  const path = issue.path.map((key, index) => {
    if (typeof key === 'number') return `[${key}]`
    return /^[\w-]+$/.test(String(key)) ? `${index ? '.' : ''}${String(key)}` : `[${JSON.stringify(key)}]`
  })
  return path.length > 0 ? `${path.join('')}: ${message}` : message
}
