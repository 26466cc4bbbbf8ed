import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { bestMatch, compareVersions, isBlacklisted, isPlatformBlacklisted, satisfies } from './versions.js'

const part = fc.constantFrom(0, 1, 2, 10)
const textOf = (minLength) => fc.array(part, { minLength, maxLength: 3 }).map((parts) => parts.join('.'))
const [version, pattern] = [textOf(3), textOf(0)]
const name = fc.constantFrom('Tides', 'tides')
const service = fc.record({ name, version })
const requirement = fc.record({ name, version: pattern, minversion: pattern }, { requiredKeys: ['name'] })

// The model knows no numbers: a pattern is a prefix of the text, and padded texts sort like versions.
const covers = (prefix, text) => !prefix || `${text}.`.startsWith(`${prefix}.`)
const padded = (text = '') => text.replace(/\d+/g, (digits) => digits.padStart(2, '0'))
const meets = (have, want) =>
  have.name === want.name &&
  covers(want.version, have.version) &&
  padded(have.version) >= padded(want.minversion)

const holds = (...args) => fc.assert(fc.property(...args), { numRuns: 1000 })

test('versions are ordered part by part', () =>
  holds(pattern, pattern, (a, b) => {
    expect(compareVersions(a, b)).toBe(Number(padded(a) > padded(b)) - Number(padded(a) < padded(b)))
  }))

test('a requirement is a name, a pattern and a minimum', () =>
  holds(service, requirement, (have, want) => satisfies(have, want) === meets(have, want)))

test('the best match is the first of the highest', () =>
  holds(fc.array(service), requirement, (services, want) => {
    const fitting = services.filter((have) => meets(have, want))
    const best = fitting.find((a) => fitting.every((b) => padded(a.version) >= padded(b.version)))
    expect(bestMatch(services, want)).toBe(best)
  }))

test('the blacklists ban by pattern', () =>
  holds(service, fc.array(fc.tuple(name, pattern), { maxLength: 3 }), (have, blacklist) => {
    const matching = blacklist.filter(([, prefix]) => covers(prefix, have.version))
    const platformBlacklist = blacklist.map(([, prefix]) => prefix)
    expect(isBlacklisted(have, { blacklist })).toBe(matching.some(([banned]) => banned === have.name))
    expect(isPlatformBlacklisted(have.version, { platformBlacklist })).toBe(matching.length > 0)
  }))

test.each([
  ['01.02', true],
  ['1.2.3-beta', true],
  ['1.x', false],
  ['*', false],
  ['1.2.4', false],
])('whether %j bans 1.2.3 is %s', (text, isBanned) => {
  expect(isBlacklisted({ name: 'A', version: '1.2.3' }, { blacklist: [['A', text]] })).toBe(isBanned)
})

test('an unreadable minimum is met by nothing', () => {
  expect(satisfies({ name: 'A', version: '1.2.3' }, { name: 'A', minversion: 'one' })).toBe(false)
})
