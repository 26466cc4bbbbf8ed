import * as fc from 'fast-check'
import { beforeAll, expect, test } from 'vitest'
import { trust, uploadOf } from '../../../tests/support/bpkg.js'
import { dependentOn, distributionServer } from '../../../tests/support/browserplus.js'
import { connect } from '../../../tests/support/connect.js'
import {
  browserplusProtocol,
  createBrowserPlusClient,
  createBrowserPlusHandler,
  createBrowserPlusRemote,
  isBlacklisted,
  localize,
  parsePermissions,
  satisfies,
} from '../src/index.js'

const remoteOf = ({ handler }, options = {}) =>
  createBrowserPlusRemote({ ...connect(handler), trust, ...options })
const ids = (releases) => releases.map(({ name, version, variant }) => `${name} ${version} ${variant}`)

const server = distributionServer()
const remote = remoteOf(server)

beforeAll(async () => {
  const provider = {
    type: 'provider',
    strings: { en: { title: 'Ruby Interpreter', summary: 'Runs scripts.' } },
  }
  const builds = [
    ['4.1.0', 'osx'],
    ['4.2.0', 'win32'],
    ['4.10.0', 'win32'],
    ['4.11.0', 'win32'],
    ['5.0.0', 'osx'],
  ]
  for (const [version, platform] of builds)
    await server.add('Host', version, { platform, manifest: provider })
  const needs = { Tides: { version: '4' }, Waves: { version: '5' }, Storms: { version: '6' } }
  for (const [name, constraints] of Object.entries(needs))
    await server.add(name, '1.0.0', { platform: 'ind', manifest: dependentOn('Host', constraints) })
  await server.client.yank('Host', '4.2.0')
  await server.permit({ blacklist: [['Host', '4.11']] })
})

test('finds a service by the words of its title, in any order', async () => {
  expect(await remote.search('interpreter RUBY')).toEqual([
    { name: 'Host', version: '5.0.0', title: 'Ruby Interpreter', summary: 'Runs scripts.' },
  ])
})

test("gives a service's builds, also from a server that ignores the query", async () => {
  const plain = { handler: (request) => server.handler(new Request(request.url.split('?')[0])) }
  const all = ['Host 4.1.0 osx', 'Host 4.10.0 win32', 'Host 4.11.0 win32', 'Host 5.0.0 osx']
  for (const from of [server, plain]) expect(ids(await remoteOf(from).versions('Host'))).toEqual(all)
  await expect(remote.versions('host')).rejects.toMatchObject({ code: 'not_found' })
})

test('plans an ind build with its provider on each platform that has one', async () => {
  const plan = async (name, from = remote) => ids(await from.plan([{ name, variant: 'ind' }]))
  expect(await plan('Tides')).toEqual(['Host 4.1.0 osx', 'Host 4.10.0 win32', 'Tides 1.0.0 ind'])
  expect(await plan('Tides', remoteOf(server, { platform: 'win32' }))).toEqual([
    'Host 4.10.0 win32',
    'Tides 1.0.0 ind',
  ])
  expect(await plan('Waves')).toEqual(['Host 5.0.0 osx', 'Waves 1.0.0 ind'])
  await expect(plan('Storms')).rejects.toMatchObject({ code: 'conflict' })
})

test('says that a version is yanked, and still downloads it by its number', async () => {
  const wanted = { name: 'Host', range: '4.2.0', variant: 'win32' }
  await expect(remote.plan([wanted])).rejects.toThrow('Host 4.2.0 is yanked')
  expect(await remote.download('Host', wanted)).toMatchObject({ version: '4.2.0' })
})

test('says that a version stays yanked when it is published again', async () => {
  const [own, file] = [remoteOf(distributionServer(), { platform: 'osx' }), await uploadOf()]
  expect(await own.publish(file)).toMatchObject({
    name: 'Tides',
    variant: 'osx',
    created: true,
    warnings: [],
  })
  await own.yank('Tides', '1.0.0')
  expect((await own.publish(file)).warnings).toEqual([expect.stringContaining('stays yanked')])
})

test('download and plan pick the same build', () => {
  const number = fc.constantFrom('', '4', '5', '6', '4.1', '4.2', '4.11', '4.1.0', '4.10.0', '4.11.0')
  const range = fc.tuple(number, number).map(([start, least]) => start + (least && `>=${least}`))
  return fc.assert(
    fc.asyncProperty(range, fc.constantFrom('osx', 'win32', 'ind', undefined), async (range, variant) => {
      const [planned, downloaded] = await Promise.allSettled([
        remote.plan([{ name: 'Host', range, variant }]).then(ids),
        remote.download('Host', { range, variant }).then((release) => ids([release])),
      ])
      expect([planned.status, planned.value]).toEqual([downloaded.status, downloaded.value])
    }),
    { numRuns: 40 },
  )
})

test.each([
  ['options', () => createBrowserPlusHandler()],
  ['options.trust', () => browserplusProtocol({ trust: 'signer.crt' })],
  ['options.role', () => browserplusProtocol({ role: 'mirror' })],
  ['options.platform', () => createBrowserPlusClient({ baseUrl: 'http://a.test', platform: 'linux' })],
  ['file', () => server.client.publish(7)],
  ['service.version', () => server.client.download({ name: 'Host', version: 4 })],
  ['requirements', () => server.client.plan('Host')],
  ['range', () => remote.download('Host', { range: 4.1 })],
  ['query', () => remote.search()],
  ['requirement', () => satisfies({ name: 'Host', version: '4.1.0' }, '4')],
  ['permissions.blacklist', () => isBlacklisted({ name: 'Host', version: '4.1.0' }, {})],
  ['locale', () => localize({})],
  ['json', () => parsePermissions({})],
])('a wrong argument is named: %s', (name, call) =>
  expect(async () => call()).rejects.toMatchObject({
    name: 'TypeError',
    message: expect.stringMatching(`^${name} must`),
  }),
)
