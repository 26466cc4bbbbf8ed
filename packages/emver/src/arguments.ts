import type { Range, Version } from './model.js'
import { Scanner } from './scanner.js'

/** Parses text, passes a parsed version on, and refuses anything else as the argument `name`. */
export function toVersion(value: unknown, name: string): Version {
  if (typeof value !== 'string')
    return isVersion(value) ? value : refuse(name, 'text or a parsed version', value)
  const scanner = new Scanner(value)
  return scanner.finish(scanner.version())
}

/** One long range may be tested against thousands of versions, and is examined only the first time. */
const checked = new WeakSet<object>()

/** The same for a range. */
export function toRange(value: unknown, name: string, maxDepth = 64): Range {
  if (typeof value === 'string') {
    const scanner = new Scanner(value)
    return scanner.finish(scanner.range(maxDepth))
  }
  if (!checked.has(value as object))
    checked.add(isRange(value) ? value : refuse(name, 'text or a parsed range', value))
  return value as Range
}

export function refuse(name: string, expected: string, value: unknown): never {
  const found = value === undefined || value === null ? value : `this ${typeof value}`
  throw new TypeError(`"${name}" must be ${expected}, not ${found}`)
}

export function isVersion(value: unknown): value is Version {
  const { major, minor, patch, revision } = (value ?? {}) as Version
  return isCount(major) && isCount(minor) && isCount(patch) && isCount(revision)
}

export function isRange(value: unknown): value is Range {
  const range = (value ?? {}) as Range
  if (range.kind === 'comparison') return /^([<>!]?=|[<>])$/.test(range.operator) && isVersion(range.version)
  const isGroup = range.kind === 'all' || range.kind === 'any'
  return isGroup && Array.isArray(range.ranges) && range.ranges.every(isRange)
}

function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value >= 0
}
