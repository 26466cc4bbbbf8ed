import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { compareVersions, releaseTypeOf } from './version.js'

test.each([
  ['release', ['1', '1.0', '1.4.0+123', '1.0-release', '1.0+build-7', 'r2']],
  ['beta', ['1.0.8-BETA', '1.0-beta.2', '1.0-beta2', '1.0-Beta-2+5']],
  ['rc', ['2.0-rc', '1.0-RC1']],
  [undefined, ['1.0-SNAPSHOT', '1.0-alpha', '1.0-x-BETA', '1.0-', '1.0-beta.', '1.0-release2']],
])('the release type is %s for %j', (type, versions) => {
  expect(versions.map(releaseTypeOf)).toEqual(versions.map(() => type))
})

test('versions sort as in Maven', () => {
  const ascending =
    `0.9 1.0-BETA 1.0-beta.2 1.0-beta.10 1.0-rc 1.0.0-RC1 1.0.RC2 1.0-SNAPSHOT 1.0 1.0+9 1.0+10 1.0.1 1.0.1a
    1.2 1.10 1.100 2 10 9007199254740992 9007199254740993`.split(/\s+/)
  for (const [i, a] of ascending.entries()) {
    for (const [j, b] of ascending.entries())
      expect(compareVersions(a, b), `${a} ${b}`).toBe(Math.sign(i - j))
  }
})

test('closing and leading zeros make no difference', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(200), { minLength: 1 }), (parts) => {
      expect(compareVersions(`${parts.join('.')}-rc`, `${parts.join('.0')}.0-RC`)).toBe(0)
    }),
  )
})

test('refuses what is not text', () => {
  expect(() => compareVersions(1.2, '1.0')).toThrow(new TypeError('a must be a string, not the number 1.2'))
  expect(() => releaseTypeOf(undefined)).toThrow(/^version must be a string/)
})
