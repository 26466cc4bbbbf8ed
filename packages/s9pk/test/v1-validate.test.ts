import { toSource, writeTar } from '@registry/bytes'
import { expect, test } from 'vitest'
import { imageOf, key, manifestOf } from '../../../tests/support/start9.js'
import { openS9pk, validateS9pk, writeS9pk } from '../src/index.js'
import { encodeCbor } from '../src/v1/cbor.js'

const image = imageOf(['start9/tides/main:1.0.0'])
const docker = (fields = {}) => ({ type: 'docker', image: 'main', entrypoint: 'run', ...fields })
const script = { type: 'script' }
const web = (fields) => ({
  interfaces: { web: { name: '', description: '', ui: false, protocols: [], ...fields } },
})
const tor = { 'tor-config': { 'port-mapping': { 80: 80 } } }
const lan = { 'lan-config': { 443: { ssl: true, internal: 80 } } }

function multiarch(available, tars) {
  const index = toSource(encodeCbor({ default: available[0], available }))
  const members = Object.entries({ ...tars, 'multiarch.cbor': index })
  return writeTar(members.map(([path, content]) => ({ path, content })))
}

async function problemsOf(fields, sections = {}) {
  const plain = { license: '', instructions: '', icon: '', docker_images: image, assets: '' }
  const file = await writeS9pk({ manifest: encodeCbor(manifestOf(fields)), ...plain, ...sections }, key)
  return validateS9pk(await openS9pk(file))
}

test('a package that is at every limit is valid', async () => {
  const fields = {
    title: `${'é'.repeat(14)}a`,
    description: { short: '🌊'.repeat(160), long: '🌊'.repeat(5000) },
    replaces: Array(9).fill('123456789'),
    main: docker({ mounts: { BACKUP: '/backup', cert: '/cert' } }),
    'health-checks': { up: { name: 'Up', ...docker({ system: true, image: 'utils' }) } },
    properties: docker({ 'io-format': 'yaml' }),
    volumes: { cert: { type: 'certificate', 'interface-id': 'web' } },
    ...web({ ...tor, ...lan, ui: true, protocols: ['tcp', 'http'] }),
  }
  const tars = { 'aarch64.tar': image, 'x86_64.tar': imageOf(['start9/tides/main:1.0.0.0']) }
  const sections = { icon: new Uint8Array(102_400), docker_images: multiarch(['aarch64', 'x86_64'], tars) }
  expect(await problemsOf(fields, sections)).toEqual([])
})

const action = { name: '', description: '', 'allowed-statuses': [], implementation: docker() }
const dependency = { version: '*', requirement: { type: 'required' } }

const needing = (fields) => ({ dependencies: { moon: { ...dependency, ...fields } } })
const checkedBy = (check) => needing({ config: { check, 'auto-configure': script } })
const pointer = { type: 'pointer', 'package-id': 'moon', 'volume-id': 'main', path: '/', readonly: true }
const lanPort = (port, ssl) => web({ 'lan-config': { [port]: { ssl, internal: 80 } }, protocols: ['http'] })
const processor = (pattern) => ({ 'hardware-requirements': { device: { processor: pattern } } })

test.each([
  checkedBy(docker({ mounts: { undeclared: '/a' } })),
  checkedBy(docker({ image: 'absent' })),
  lanPort(80, false),
  lanPort(8443, false),
  processor('(?x) Intel # c'),
  ...['*', '!=1', '(>=1 <2) || ^3', '1.x', '1.0 - 2', '~1.2'].map((version) => needing({ version })),
])('StartOS takes %j', async (fields) => {
  expect(await problemsOf(fields)).toEqual([])
})

test("digits in the package's own id are left to the packer's warning", async () => {
  const fields = { id: 'i2p', volumes: { own: { ...pointer, 'package-id': 'i2p' } } }
  expect(await problemsOf(fields, { docker_images: imageOf(['start9/i2p/main:1.0.0']) })).toEqual([])
})

test.each([
  ['health-checks: the id "p2p"', { 'health-checks': { p2p: { name: '', ...script } } }],
  ['actions: the id "re_set"', { actions: { re_set: { ...action, implementation: script } } }],
  ['interfaces: the id "Web"', { interfaces: { Web: web({}).interfaces.web } }],
  ['volumes: the id "a--b"', { volumes: { 'a--b': { type: 'data' } } }],
  ['dependencies: the id "i2p"', { dependencies: { i2p: dependency } }],
  ['volumes.a: the id "i2p"', { volumes: { a: { ...pointer, 'package-id': 'i2p' } } }],
  ['volumes.a: the id "v1"', { volumes: { a: { ...pointer, 'volume-id': 'v1' } } }],
  ['dependencies.moon.config.check: the id "a1"', checkedBy(docker({ image: 'a1' }))],
  ['dependencies.moon.config.check: the id "v1"', checkedBy(docker({ mounts: { v1: '/a' } }))],
  ['lan-config port 443 needs ssl: true', lanPort(443, false)],
  ['lan-config port 80 needs ssl: false', lanPort(80, true)],
  ['dependencies.moon.version: StartOS cannot read the range "!"', needing({ version: '!' })],
  ['cannot read the range "1.2.3"', needing({ version: '1.2.3' })],
  ['cannot read the range ">= 1"', needing({ version: '>= 1' })],
  ['migrations.from: StartOS cannot read the range "!"', { migrations: { from: { '!': script }, to: {} } }],
  ['device.processor is not a regular expression', processor('Intel|a{')],
  ['Rust has no escape \\Q', processor('\\QIntel\\E')],
  ['title: must be under 30 bytes', { title: 'é'.repeat(15) }],
  ['description.short', { description: { short: 'x'.repeat(161), long: '' } }],
  ['description.long', { description: { short: '', long: 'x'.repeat(5001) } }],
  ['replaces: must have under 10', { replaces: Array(10).fill('a') }],
  ['must be under 10 bytes', { replaces: ['ééééé'] }],
  ['containers: must be null', { containers: {} }],
  ['main: must be a docker procedure', { main: script }],
  ['main: docker_images has no image "other"', { main: docker({ image: 'other' }) }],
  ['main: a system image must be', { main: docker({ system: true }) }],
  ['main: mounts "constructor"', { main: docker({ mounts: { constructor: '/a' } }) }],
  ['health-checks.up: mounts', { 'health-checks': { up: { name: '', ...docker({ mounts: { a: '/a' } }) } } }],
  ['config.set: needs an io-format', { config: { get: script, set: docker() } }],
  ['properties: needs an io-format', { properties: docker() }],
  ['migrations.to.*: needs an io-format', { migrations: { from: {}, to: { '*': docker() } } }],
  ['actions.reset: needs an io-format', { actions: { reset: action } }],
  ['tor-config needs the protocol tcp', web({ ...tor, protocols: ['http'] })],
  ['lan-config needs the protocol http', web({ ...lan, protocols: ['https'] })],
  ['ui needs the protocol http or https', web({ ui: true, protocols: ['tcp'] })],
  ['volumes.a: the type backup', { volumes: { a: { type: 'backup' } } }],
  ['no interface "toString"', { volumes: { a: { type: 'certificate', 'interface-id': 'toString' } } }],
])('a manifest has the one problem %s', async (problem, fields) => {
  expect(await problemsOf(fields)).toEqual([expect.stringContaining(problem)])
})

test('an icon may not be over 102,400 bytes', async () => {
  expect(await problemsOf({}, { icon: new Uint8Array(102_401) })).toEqual([
    expect.stringMatching(/^icon: is/),
  ])
})

test.each([
  ['the tag "start9/moon/main:1.0.0" must be', imageOf(['start9/moon/main:1.0.0'])],
  ['the tag "start9/tides/main:1.0.1" must be', imageOf(['start9/tides/main:1.0.1'])],
  ['the tag "nginx:latest" must be', imageOf(['start9/tides/main:1.0.0', 'nginx:latest'])],
  ['has no manifest.json', writeTar([])],
  ['it is a gzip file', Uint8Array.of(0x1f, 0x8b, 8)],
  ['lacks "b.tar"', multiarch(['a', 'b'], { 'a.tar': image })],
  ['b.tar has no image "main"', multiarch(['a', 'b'], { 'a.tar': image, 'b.tar': imageOf([]) })],
  ['RepoTags: must be a list of tags', imageOf(null)],
  ['the id "db2"', imageOf(['start9/tides/main:1.0.0', 'start9/tides/db2:1.0.0'])],
])('images have the one problem %s', async (problem, docker_images) => {
  expect(await problemsOf({}, { docker_images })).toEqual([expect.stringContaining(problem)])
})
