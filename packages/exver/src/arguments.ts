import type { BareVersion, Range, Version } from './model.js'
import { readRange } from './range-syntax.js'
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
    return scanner.finish(readRange(scanner, maxDepth))
  }
  if (!checked.has(value as object))
    checked.add(isRange(value) ? value : refuse(name, 'text or a parsed range', value))
  return value as Range
}

export function refuse(name: string, expected: string, value: unknown): never {
  throw new TypeError(`"${name}" must be ${expected}, not ${describe(value)}`)
}

function describe(value: unknown): string {
  if (value === undefined || value === null) return String(value)
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 80))
  return typeof value === 'number' ? `the number ${value}` : `this ${typeof value}`
}

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0
}

export function isVersion(value: unknown): value is Version {
  const version = value as Partial<Version> | undefined
  return isFlavor(version?.flavor) && isHalf(version?.upstream) && isHalf(version?.downstream)
}

export function isRange(value: unknown): value is Range {
  const range = value as Range | undefined
  switch (range?.kind) {
    case 'comparison':
      return OPERATORS.includes(range.operator) && isVersion(range.version)
    case 'flavor':
      return isFlavor(range.flavor)
    case 'not':
      return isRange(range.range)
    case 'all':
    case 'any':
      return Array.isArray(range.ranges) && range.ranges.every(isRange)
    default:
      return false
  }
}

const OPERATORS = ['>=', '<', '=', '>', '<=', '!=']

function isFlavor(value: unknown): boolean {
  return value === '' || (typeof value === 'string' && /^[a-z]+$/.test(value))
}

function isHalf(half: BareVersion | undefined): boolean {
  if (!Array.isArray(half?.numbers) || !Array.isArray(half.prerelease)) return false
  return half.numbers.length > 0 && half.numbers.every(isCount) && half.prerelease.every(isSegment)
}

function isSegment(value: unknown): boolean {
  return typeof value === 'string' ? /^\d*[A-Za-z-][\dA-Za-z-]*$/.test(value) : isCount(value)
}
