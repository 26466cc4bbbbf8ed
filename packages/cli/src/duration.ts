import { InvalidArgumentError } from 'commander'

const UNIT_MS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 }

/** Parses an option such as `90s` or `30d` into milliseconds. */
export function parseDuration(text: string): number {
  if (text === '0') return 0
  const [, count, unit = ''] = /^(\d+)([a-z])$/.exec(text) ?? []
  const unitMs = UNIT_MS[unit]
  if (unitMs) return Number(count) * unitMs
  throw new InvalidArgumentError('Expected a whole number and s, m, h or d, such as 12h or 30d.')
}
