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

test.each([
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
  [
    'dependencies.moon.config.check: docker_images has no image',
    {
      dependencies: {
        moon: { ...dependency, config: { check: docker({ image: 'a' }), 'auto-configure': script } },
      },
    },
  ],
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
  ['b.tar has no image "main"', multiarch(['a', 'b'], { 'a.tar': image, 'b.tar': imageOf(null) })],
])('images have the one problem %s', async (problem, docker_images) => {
  expect(await problemsOf({}, { docker_images })).toEqual([expect.stringContaining(problem)])
})
