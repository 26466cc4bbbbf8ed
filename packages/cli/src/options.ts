import { InvalidArgumentError, Option } from 'commander'

/** The values of the options that an adapter added to a command, by their camel-cased names. */
export type Flags = Record<string, unknown>

export interface JsonOptions {
  json?: boolean
}

const UNIT_MS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 }

export const jsonOption = (): Option => new Option('--json', 'print the result as JSON')

/** A parser for an option that is a whole number within bounds. */
export function wholeNumber(min: number, max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^-?\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text)
    throw new InvalidArgumentError(
      `Expected a whole number from ${min}${max < Number.MAX_SAFE_INTEGER ? ` to ${max}` : ' up'}.`,
    )
  }
}

/** Parses an option such as `90s` or `30d` into milliseconds. */
export function parseDuration(text: string): number {
  if (text === '0') return 0
  const [, count, unit = ''] = /^(\d+)([a-z])$/.exec(text) ?? []
  const unitMs = UNIT_MS[unit]
  if (unitMs) return Number(count) * unitMs
  throw new InvalidArgumentError('Expected a whole number and s, m, h or d, such as 12h or 30d.')
}

/** A parser for an option that may be given many times. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}

/** A parser for an option whose values are separated by commas, and which may be given many times. */
export function list(choices?: readonly string[]): (text: string, earlier?: string[]) => string[] {
  return (text, earlier = []) => {
    const values = text.split(',').map((value) => value.trim())
    if (values.every((value) => choices?.includes(value) ?? value)) return [...earlier, ...values]
    throw new InvalidArgumentError(choices ? `The choices are ${choices.join(', ')}.` : 'A name is empty.')
  }
}

/** Splits `NAME@VERSION`, unless the version is given apart. */
export function splitTarget(target: string, version?: string): [name: string, version: string | undefined] {
  const at = version === undefined ? target.indexOf('@', 1) : -1
  return at < 0 ? [target, version] : [target.slice(0, at), target.slice(at + 1)]
}
