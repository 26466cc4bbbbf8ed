import { ExtendedVersion, VersionRange } from '@start9labs/start-sdk'
import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import * as exver from '../src/index.js'
import { rangesOf, versionsOf } from './arbitraries.js'

// These leave out what the SDK reads otherwise than a device does: prereleases of different shapes, and `^` or `~`
// before a prerelease, a 0 or a lone number.
const flavors = ['', '', '#knots:']
const stable = ['1.0', '1.2', '1.2.3', '1.2.3.4', '1.10', '2.0.0']
const downstreams = [':0', ':1', ':1.0', ':1-beta.2', ':1-beta.10', ':1-rc.1']
const version = versionsOf({
  flavors,
  upstreams: [...stable, '0', '0.2', '1.2-beta.1', '1.2-rc.0'],
  downstreams,
})
const shorthand = versionsOf({ flavors, upstreams: stable, downstreams: ['', ...downstreams] })
const atoms = ['*', '(!)', '#knots']
const range = fc.oneof(
  rangesOf(version, atoms, ['=', '!=', '<', '<=', '>', '>=']),
  rangesOf(shorthand, atoms),
)

const holds = (...parts) => fc.assert(fc.property(...parts), { numRuns: 500 })

it("orders and shows versions as StartOS's SDK does", () =>
  holds(version, version, (a, b) => {
    const [left, right] = [ExtendedVersion.parse(a), ExtendedVersion.parse(b)]
    expect(exver.compare(a, b)).toBe({ less: -1, equal: 0, greater: 1 }[left.compare(right)])
    expect(exver.formatVersion(a)).toBe(left.toString())
  }))

it("matches as the SDK does, also on each other's display of a range", () =>
  holds(version, range, (candidate, text) => {
    const theirs = (range) => ExtendedVersion.parse(candidate).satisfies(VersionRange.parse(range))
    const expected = theirs(text)
    expect(exver.satisfies(candidate, text)).toBe(expected)
    expect(exver.satisfies(candidate, VersionRange.parse(text).toString())).toBe(expected)
    expect(theirs(exver.formatRange(text))).toBe(expected)
  }))
