import { readFileSync } from 'node:fs'
import { createMemoryFolder, FormatError, readBytes, readTar, toSource } from '@registry/bytes'
import { stringify as toToml } from 'smol-toml'
import { describe, expect, test } from 'vitest'
import { stringify as toYaml } from 'yaml'
import { corpusPath, hasCorpus } from '../../../tests/support/corpus.js'
import { assertTypedFailures, mutatedJson, mutatedText } from '../../../tests/support/mutate.js'
import { imageOf, key, manifestOf, packOf, projectOf, realManifests } from '../../../tests/support/start9.js'
import { iconType, openS9pk, packS9pk, verifyS9pk } from '../src/index.js'
import { decodeCbor } from '../src/v1/cbor.js'
import { sampleOf } from './support.js'

const fields = manifestOf({ title: 'Gezeiten für alle', 'release-notes': 'One\nTwo\n' })
const TEXTS = {
  'manifest.toml': toToml(fields),
  'manifest.yaml': toYaml(fields),
  'manifest.json': JSON.stringify(fields, null, 2),
}
const { 'manifest.json': _, ...files } = await projectOf('manifest.json', TEXTS['manifest.json'])
const pack = (more) => packS9pk(createMemoryFolder({ ...files, ...more }), { key })
const reopen = async (packing) => openS9pk((await packing).file)
const textOf = (source) => new Response(source.stream()).text()
const script = { type: 'script' }

async function membersOf(tar) {
  const members = {}
  for await (const { path, content } of readTar(tar, { name: 'tar' })) members[path] = content
  return members
}

describe.skipIf(!hasCorpus)('the corpus', () => {
  test('every real manifest packs into a package that verifies and that StartOS accepts', async () => {
    const warnings = []
    expect(realManifests()).toHaveLength(20)
    for (const [name, text] of realManifests()) {
      const packed = await packS9pk(createMemoryFolder(await projectOf(name, text)), { key })
      expect((await verifyS9pk(packed.file)).manifest).toEqual(packed.manifest)
      warnings.push(...packed.warnings.map((warning) => `${packed.manifest.id} ${warning}`))
    }
    expect(warnings).toContainEqual(expect.stringMatching(/^albyhub .* unknown key/))
    expect(warnings.filter((warning) => !warning.includes('unknown key'))).toEqual([])
  })

  test('the manifest from before StartOS 0.3.0 is refused with the fields at fault', async () => {
    const old = readFileSync(corpusPath('start9/manifests/lnd-0.13.3.1.prerelease.json'))
    await expect(pack({ 'manifest.json': old })).rejects.toThrow(/health-checks\.\w+\.name: is required/)
  })

  test('fields are written in the order of the reference sample', async () => {
    const { manifest } = sampleOf(1).expected
    const sorted = Object.fromEntries(Object.entries(manifest).sort())
    const folder = createMemoryFolder(await projectOf('manifest.json', JSON.stringify(sorted)))
    const { packedManifest } = await reopen(packS9pk(folder, { key, gitHash: manifest['git-hash'] }))
    expect(JSON.stringify(packedManifest)).toBe(JSON.stringify(manifest))
  })
})

describe.each(Object.entries(TEXTS))('%s', (name, text) => {
  test.each([
    ['plain', text],
    ['with a byte-order mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['as UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('saved %s gives the same package', async (_, saved) => {
    expect(await verifyS9pk((await pack({ [name]: saved })).file)).toEqual(
      await verifyS9pk((await packOf(fields)).file),
    )
  })

  test.each([
    ['in a code page', Buffer.from(text, 'latin1')],
    ['with bad syntax', `${text}\n] "`],
  ])('%s is refused with its name and the line', (_, saved) =>
    expect(pack({ [name]: saved })).rejects.toThrow(new RegExp(`^${name}.* line \\d+`)),
  )

  test('mutated, gives a package or a FormatError', () =>
    assertTypedFailures(mutatedText(text), (saved) => pack({ [name]: saved }), [FormatError]))
})

test('a mutated field gives a package or a FormatError', async () => {
  const { manifest } = await packOf(fields)
  const texts = mutatedJson(manifest).map((json) => JSON.stringify(json) ?? '')
  await assertTypedFailures(texts, (saved) => pack({ 'manifest.json': saved }), [FormatError])
})

test('values are put in the form that upstream writes, and unknown keys are reported', async () => {
  const web = { name: '', description: '', ui: true, protocols: ['tcp', 'http'] }
  const { manifest, warnings } = await packOf({
    main: { ...fields.main, 'sigterm-timeout': '60s', colour: 'blue' },
    interfaces: {
      web: {
        ...web,
        'tor-config': { 'port-mapping': { 80: 8080 } },
        'lan-config': { 443: { ssl: true, mapping: '80' } },
      },
    },
    migrations: { from: { '^2.14.1.1': script, '*': script }, to: {} },
  })
  expect(manifest).toMatchObject({
    'upstream-repo': 'https://example.com/',
    main: { 'sigterm-timeout': '1m' },
  })
  expect(manifest.interfaces.web).toEqual({
    ...web,
    'tor-config': { 'port-mapping': { 80: '8080' } },
    'lan-config': { 443: { ssl: true, internal: 80 } },
  })
  expect(Object.keys(manifest.migrations.from)).toEqual(['>=2.14.1.1 <3.0.0', '*'])
  expect(warnings).toEqual(['manifest.json: the unknown key main.colour is left out'])
})

test('a TOML date among free-form values becomes text', async () => {
  const toml = `${TEXTS['manifest.toml']}\n[properties]\ntype = "script"\nargs = [2024-02-01]\n`
  expect((await reopen(pack({ 'manifest.toml': toml }))).manifest.properties.args).toEqual(['2024-02-01'])
})

test.each([
  ['none of manifest.toml, manifest.yaml, manifest.json', {}],
  ['version: must be text', { 'manifest.yaml': toYaml({ ...fields, version: 1.2 }) }],
  ['nests deeper', { 'manifest.yaml': `${TEXTS['manifest.yaml']}containers: &loop [*loop]` }],
  ['icon file a.png is missing', { 'manifest.yaml': toYaml({ ...fields, assets: { icon: 'a.png' } }) }],
  ['no image', { 'manifest.yaml': toYaml({ ...fields, assets: { 'docker-images': 'none' } }) }],
  [
    'none/embassy.js is missing',
    { 'manifest.yaml': toYaml({ ...fields, assets: { scripts: 'none' }, properties: script }) },
  ],
  [
    'assets/web of the assets volume',
    { 'manifest.yaml': toYaml({ ...fields, volumes: { web: { type: 'assets' } } }) },
  ],
])('a folder is refused with: %s', (message, more) => expect(pack(more)).rejects.toThrow(message))

test('what StartOS would refuse is a warning', async () => {
  expect((await packOf({ id: 'tides2', containers: {} })).warnings).toEqual([
    expect.stringContaining('the id "tides2"'),
    expect.stringContaining('containers: must be null'),
  ])
})

test('the sections are what upstream would pack', async () => {
  const s9pk = await reopen(
    packOf(
      { volumes: { web: { type: 'assets' } }, properties: script, assets: { icon: 'logo.SVG' } },
      { 'docker-images/aarch64.tar': imageOf([]), 'LICENSE.md': Buffer.from('\uFEFF©', 'utf16le') },
    ),
  )
  const images = await membersOf(s9pk.section('docker_images'))
  expect(Object.keys(images)).toEqual(['multiarch.cbor', 'aarch64.tar', 'x86_64.tar'])
  expect(decodeCbor(await readBytes(images['multiarch.cbor']), { name: '' })).toEqual({
    default: 'aarch64',
    available: ['aarch64', 'x86_64'],
  })
  expect(Object.keys(await membersOf(s9pk.section('assets')))).toEqual(['web', 'web/file'])
  expect([await textOf(s9pk.section('license')), await textOf(s9pk.section('scripts'))]).toEqual([
    '©',
    'export {}',
  ])
  expect(await textOf(s9pk.section('manifest').slice(-1))).toBe('\n')
  expect(iconType(s9pk.manifest)).toBe('image/svg+xml')
})

test('a lone image file is copied as it is, and an unused script is left out', async () => {
  const s9pk = await reopen(
    packOf({ assets: { 'docker-images': 'image.tar' } }, { 'image.tar': toSource('tar') }),
  )
  expect([await textOf(s9pk.section('docker_images')), s9pk.section('scripts').size]).toEqual(['tar', 0])
})
