import { readFileSync } from 'node:fs'
import { createMemoryFolder, FormatError, readBytes, readTar, toSource } from '@registry/bytes'
import { dump as toYaml } from 'js-yaml'
import { stringify as toToml } from 'smol-toml'
import { describe, expect, test } from 'vitest'
import { corpusPath, hasCorpus } from '../../../tests/support/corpus.js'
import { assertTypedFailures, mutatedJson, mutatedText } from '../../../tests/support/mutate.js'
import { imageOf, key, manifestOf, packOf, projectOf, realManifests } from '../../../tests/support/start9.js'
import { iconType, openS9pk, packS9pk, validateS9pk, verifyS9pk } from '../src/index.js'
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

  test.each(['embassy-pages-0.1.7.7.toml', 'lnd-0.18.0.1.yaml', 'wasabi-webtop-2.7.0.1.yaml'])(
    "%s gives the manifest that upstream's packer wrote",
    async (file) => {
      const [, stem, extension] = /(.+)\.(\w+)$/.exec(file)
      const upstream = readFileSync(corpusPath(`start9/upstream-packed/${stem}.s9pk`))
      const { manifest } = await verifyS9pk(upstream)
      expect(await validateS9pk(await openS9pk(upstream))).toEqual([])
      const project = await projectOf(
        `manifest.${extension}`,
        readFileSync(corpusPath('start9/manifests', file)),
      )
      const ours = await packS9pk(createMemoryFolder(project), {
        key,
        gitHash: manifest['git-hash'] ?? undefined,
      })
      expect(ours.manifest).toEqual(manifest)
    },
  )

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

test('a folder is refused with all its faults at once', async () => {
  const folder = createMemoryFolder({
    'manifest.yaml': toYaml({ ...fields, title: undefined, version: 'v1' }),
  })
  const { faults } = await packS9pk(folder, { key }).catch((error) => error)
  const expected = ['title', 'version', 'LICENSE.md', 'INSTRUCTIONS.md', 'icon.png', 'no image']
  expect(faults).toEqual(expected.map((text) => expect.stringContaining(text)))
})

describe('YAML as people write it', () => {
  const packWith = (more, without = '') =>
    pack({ 'manifest.yaml': toYaml({ ...fields, [without]: undefined }) + more })

  test.each([
    ['---\n', ''],
    ['...\n---\n# The end\n', ''],
    ['dependencies:\nactions:\nreplaces:\nalerts:\nconfig:\n', ''],
    ['health-checks:\n', 'health-checks'],
    ['main: { <<: { type: docker, image: other }, image: main, entrypoint: run, args: }\n', 'main'],
  ])('ending in %j gives the plain manifest', async (more, without) => {
    const { manifest, warnings } = await packWith(more, without)
    expect([manifest, warnings]).toEqual([(await packWith('')).manifest, []])
  })

  test('a value without quotes is text, as it was spelled, where text is wanted', async () => {
    const { manifest } = await packWith(
      'main: { type: docker, image: main, entrypoint: true, args: &args [--port, 8080, 1.10, 0755, False] }\n' +
        'properties: { type: script, args: *args }\n',
      'main',
    )
    expect(manifest.main).toMatchObject({
      entrypoint: 'true',
      args: ['--port', '8080', '1.10', '0755', 'False'],
    })
    expect(manifest.properties.args).toEqual(['--port', 8080, 1.1, 755, false])
  })

  test('of a key that is given twice the last counts, with a warning', async () => {
    const { manifest, warnings } = await packWith('title: Second\nalerts: { stop: a, stop: b }\n')
    expect([manifest.title, manifest.alerts.stop]).toEqual(['Second', 'b'])
    expect(warnings).toEqual(
      ['title', 'alerts.stop'].map(
        (path) => `manifest.yaml: the key ${path} is given twice, and only the last counts`,
      ),
    )
  })

  test.each([
    ['more than one document', '---\ntitle: Second\n'],
    [
      'expands past the limit',
      Array.from({ length: 40 }, (_, n) => `a${n}: &a${n} [${n ? `*a${n - 1}, *a${n - 1}` : 'x'}]\n`).join(
        '',
      ),
    ],
  ])('is refused with: %s', (message, more) => expect(packWith(more)).rejects.toThrow(message))
})

test('a licence in Windows-1252 is packed as UTF-8, with a warning', async () => {
  const packing = packOf({}, { 'LICENSE.md': Uint8Array.of(0xa9, 0x20, 0x93, 0x41, 0x94) })
  expect(await textOf((await reopen(packing)).section('license'))).toBe('© “A”')
  expect((await packing).warnings).toEqual([expect.stringContaining('Windows-1252')])
})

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
