import { createMemoryFolder } from '@registry/bytes'
import { openMpk, packMpk } from '@registry/mpm'
import * as fc from 'fast-check'
import semver from 'semver'
import { expect, it } from 'vitest'
import { packageOf, projectOf, repositoryOf } from '../../../tests/support/mpm.js'
import { readableRange } from '../src/last-client.js'

const needing = (Version) => ({
  Dependencies: { Packages: [{ Name: 'coal', Version }], Interfaces: [{ Name: 'Forge', Version }] },
})

async function published(fields) {
  const { client, get } = repositoryOf()
  const { warnings } = await client.publish(packageOf(fields))
  return { warnings, builds: await get('/builds'), record: await client.package(packageOf(fields)) }
}

it.each([
  [{ Version: '1.0.20160620223830' }, '1.0.20160620223830'],
  [{ Version: '2147483648.0.0' }, 'end at 2147483647'],
  [{ Arch: '1.8.4294967296' }, '1.8.4294967296'],
  [{ Arch: '1.8' }, 'three numbers'],
  [{ Platform: 'Win' }, 'no platforms'],
  [{ Interfaces: [{ Name: 'Light', Version: '1.20160620223830.0' }] }, '1.20160620223830.0'],
  [needing('>=1.0.20160620223830'), '>=1.0.20160620223830'],
  [needing('* || 20160620223830'), '20160620223830'],
  [needing('^2147483647.0.0'), '^2147483647.0.0'],
])('/builds leaves out %j, and publishing says so', async (fields, cause) => {
  const { warnings, builds, record } = await published(fields)
  expect([builds, warnings]).toEqual([[], [expect.stringContaining(cause)]])
  expect(record).toMatchObject(fields)
})

it.each([
  ['~>1.1', '>=1.1.0 <1.2.0'],
  ['^*', '*'],
  ['~x', '*'],
  ['', '*'],
  ['>= 1.2', '>=1.2.0'],
  ['v1.2.3', '1.2.3'],
  ['1 - 2', '>=1.0.0 <3.0.0'],
  ['^1.2.0-beta.1 || 3', '>=1.2.0-beta.1 <2.0.0-0 || >=3.0.0 <4.0.0'],
])('/builds spells the range %j as %j, and publishing says so', async (range, spelled) => {
  const { warnings, builds, record } = await published(needing(range))
  expect(builds[0].dependencies).toMatchObject({
    packages: [{ VersionSpec: spelled }],
    interfaces: [{ version: spelled }],
  })
  expect(warnings).toEqual([expect.stringContaining(`"${spelled}"`)])
  expect(record).toMatchObject(needing(range))
})

it.each([
  '*',
  '*.*.*',
  '1.2.x',
  '~1.8.9',
  '^1.2',
  '1.0.0+forge',
  '1.0.0 - 2.0.0',
  '>=1.0.0-rc.1 <2.0.0 || 3.0.0',
])('/builds leaves the range %s as it is', async (range) => {
  const { warnings, builds } = await published({
    Version: '1.0.2147483647+20160620223830',
    ...needing(range),
  })
  expect([warnings, builds[0].dependencies.packages[0].VersionSpec]).toEqual([undefined, range])
})

it('a respelled range allows the same versions, and needs no further respelling', () => {
  const part = fc.constantFrom('0', '1', '2', 'x', '*')
  const partial = fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join('.'))
  const operator = fc.constantFrom('', '=', '~', '~>', '^', '<', '<=', '>', '>= ', 'v')
  const simple = fc.tuple(operator, fc.oneof(partial, fc.constant('1.1.0-b'))).map((parts) => parts.join(''))
  const range = fc.tuple(simple, fc.constantFrom(' ', ' || '), simple).map((parts) => parts.join(''))
  const versions = [
    '0.0.0',
    '0.0.1',
    '0.1.0',
    '1.0.0',
    '1.1.0-a',
    '1.1.0-c',
    '1.1.0',
    '1.2.2',
    '2.0.0-a',
    '2.0.0',
    '3.0.0',
  ]
  // Beside `*`, node-semver forgets the prereleases that another alternative allows.
  const allowed = (text) =>
    versions.filter((version) => text.split('||').some((part) => semver.satisfies(version, part)))
  fc.assert(
    fc.property(
      fc.oneof(simple, range).filter((text) => semver.validRange(text) !== null),
      (text) => {
        const spelled = readableRange(text)
        expect([allowed(spelled), readableRange(spelled)]).toEqual([allowed(text), spelled])
      },
    ),
    { numRuns: 500 },
  )
})

it('the packer respells the manifest in an .mpk, which the client reads too', async () => {
  const { file, manifest, warnings } = await packMpk(createMemoryFolder(projectOf(needing('~>1.1'))))
  expect(warnings).toEqual([expect.stringContaining('~>1.1')])
  expect(manifest).toMatchObject(needing('>=1.1.0 <1.2.0'))
  expect((await openMpk(file)).manifest).toEqual(manifest)
})
