import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { parseRange, parseVersion, satisfies, tryParseRange, tryParseVersion } from '../src/index.js'
import { shortcut } from '../src/shortcut.js'

const oneOf = (...texts) => fc.constantFrom(...texts)
const joined = (...parts) => fc.tuple(...parts).map((all) => all.flat().join(''))
const number = oneOf('0', '0', '1', '1', '2', '01', '8191')
const upstream = fc.array(number, { minLength: 1, maxLength: 3 }).map((numbers) => numbers.join('.'))
const flavor = oneOf('', '', '', '', '#a:', '#:')
const version = joined(flavor, upstream, oneOf(':'), number)
const atom = joined(oneOf('=', '<', '<=', '>', '>=', '^', '~'), flavor, upstream, oneOf('', ':0', ':1'))
const link = joined(oneOf(' ', '', ' && ', ' || ', '||'), atom)
const chain = joined(atom, fc.array(link, { maxLength: 2 }))
const range = fc.oneof(chain, joined(oneOf('(', ' ( '), chain, oneOf(')'), fc.array(link, { maxLength: 2 })))

/** Half of the texts have something put in, or in place of a character. */
const slip = oneOf('', ...' !#&()*.:<=>^|~-a0\n', '||', '&&', '.1', '-0', '8192', '9'.repeat(20))
const marred = (texts) =>
  fc.oneof(
    texts,
    fc.tuple(texts, fc.nat(), slip, fc.nat(1)).map(([text, place, put, cut]) => {
      const at = place % (text.length + 1)
      return text.slice(0, at) + put + text.slice(at + cut)
    }),
  )

it('decides as the parser does, and leaves every fault to it', () => {
  const seen = new Map()
  const property = fc.property(marred(version), marred(range), (version, range) => {
    const verdict = shortcut(version, range)
    seen.set(verdict, (seen.get(verdict) ?? 0) + 1)
    if (verdict === undefined) return true
    if (!tryParseVersion(version) || !tryParseRange(range)) return false
    return verdict === satisfies(parseVersion(version), parseRange(range))
  })
  fc.assert(property, { numRuns: 100 * fc.readConfigureGlobal().numRuns })
  expect(Math.min(seen.get(true), seen.get(false), seen.get(undefined))).toBeGreaterThan(500)
})
