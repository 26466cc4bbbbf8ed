import { readdirSync, readFileSync } from 'node:fs'
import { createMemoryFolder } from '@registry/bytes'
import { expect, test } from 'vitest'
import { corpusPath, hasCorpus } from '../../../tests/support/corpus.js'
import { findIconV2, manifestV2Schema, openS9pkV2, packS9pkV2, validateS9pkV2 } from '../src/index.js'
import { sampleKey as key } from './support.js'
import { FILES, MANIFEST, write } from './v2-files.js'

const manifest = (changes) => ({ 'manifest.json': JSON.stringify({ ...MANIFEST, ...changes }) })
const open = async (changes, omit?) => openS9pkV2(await write(changes, omit))
const device = (filter) => ({
  hardwareRequirements: { device: [{ class: 'display', description: '', ...filter }] },
})
const offered = (arch, image) =>
  manifest({ hardwareRequirements: { arch }, images: { main: { source: 'packed', ...image } } })

test.each([
  ...'id version canMigrateTo canMigrateFrom title description releaseNotes license upstreamRepo images volumes'
    .split(' ')
    .map((field) => [`${field}: is required`, { [field]: undefined }]),
  ...['a--b', '-a', 'a-', 'A', '', 'a\n'].map((id) => ['is not an id', { id }]),
  ['version: ', { version: '1.2.3' }],
  ['version: ', { version: '../x' }],
  ['canMigrateFrom: ', { canMigrateFrom: '>=1, <2' }],
  ['osVersion: ', { osVersion: '0.4:0' }],
  ['satisfies[0]: ', { satisfies: ['1'] }],
  ['marketingUrl: must be an absolute URL', { marketingUrl: 'example.com' }],
  ['plugins[0]: ', { plugins: ['other'] }],
  ['volumes[0]: "a_b" is not an id', { volumes: ['a_b'] }],
  ['dependencies.A: "A" is not an id', { dependencies: { A: { optional: true } } }],
  ['images.main.source: ', { images: { main: { arch: [] } } }],
  ['hardwareRequirements: ', { hardwareRequirements: 7 }],
  ['device[0].class: ', device({ class: 'disk' })],
  ['device[0].vendor: is not a regular expression', device({ vendor: '(?!AMD)' })],
])('a manifest is refused with %j', (message, changes) =>
  expect(open(manifest(changes))).rejects.toThrow(message),
)

test.each([
  [[], manifest({ id: '2fauth', dependencies: undefined, osVersion: undefined, future: 1 })],
  [[], { 'icon.svg': undefined, 'icon.jxl': '', 'icon.ico': '' }],
  [['id: "start-os" is reserved'], manifest({ id: 'start-os' })],
  [['LICENSE.md: is required'], { 'LICENSE.md': undefined }],
  [['javascript.squashfs: is required'], {}, ['javascript.squashfs']],
  [['exactly one, not 0'], { 'icon.svg': undefined, 'icon.ico': '', 'icon.bmp': '', 'icon.PNG': '' }],
  [['exactly one, not 2'], { 'icon.png': '' }],
  [[], manifest({ description: { short: 'é'.repeat(60), long: 'x'.repeat(2000) } })],
  [
    ['description.short: is 122 bytes', 'description.long.de_DE: is 2001 bytes'],
    manifest({ description: { short: 'é'.repeat(61), long: { en_US: '', de_DE: 'x'.repeat(2001) } } }),
  ],
  [['images/x86_64: needs main.squashfs, main.env and main.json'], { 'images/x86_64/main.env': undefined }],
  [['images/aarch64: needs'], {}, ['images']],
  [['needs an emulateMissingAs'], offered(null, { arch: ['x86_64'] })],
  [['needs an emulateMissingAs'], offered(null, { arch: ['x86_64'], emulateMissingAs: 'aarch64' })],
  [[], offered(null, { arch: ['x86_64'], emulateMissing: true })],
  [[], offered(['x86_64'], { arch: ['x86_64', 'aarch64'] }), ['images/aarch64']],
  [['images/aarch64: needs'], offered(['x86_64', 'aarch64'], { arch: ['x86_64'] }), ['images/aarch64']],
  [[], offered(['riscv64'], { arch: [], emulateMissingAs: 'x86_64' })],
  [['images/riscv64: needs'], offered(['riscv64'], { arch: [], emulateMissingAs: 'x86_64' }), ['images']],
])('validation finds %j', async (problems, changes, omit?) => {
  expect(validateS9pkV2(await open(changes, omit))).toEqual(
    problems.map((text) => expect.stringContaining(text)),
  )
})

test('icons are found with their types', async () => {
  const s9pk = await open({ 'dependencies/lnd/icon.pjp': '' })
  expect(['', 'dependencies/lnd', 'dependencies/other'].map((folder) => findIconV2(s9pk, folder))).toEqual([
    { path: 'icon.svg', type: 'image/svg+xml' },
    { path: 'dependencies/lnd/icon.pjp', type: 'image/jpeg' },
    undefined,
  ])
})

test('the packer keeps README.md, and writes a manifest that a device can read', async () => {
  const saved = { 'manifest.json': `\uFEFF${FILES['manifest.json']} // mine`, 'README.md': 'Read me' }
  await expect(open(saved)).rejects.toThrow('must be strict JSON')
  const { file, warnings } = await packS9pkV2(createMemoryFolder({ ...FILES, ...saved }), { key })
  const s9pk = await openS9pkV2(file)
  expect([warnings, await new Response(s9pk.read('README.md')).text()]).toEqual([[], 'Read me'])
  expect(s9pk.manifest).toMatchObject(MANIFEST)
})

test.skipIf(!hasCorpus)('reads every real manifest', () => {
  const folder = corpusPath('startos/manifests')
  const ids = readdirSync(folder).map(
    (name) => manifestV2Schema.parse(JSON.parse(readFileSync(`${folder}/${name}`, 'utf8'))).id,
  )
  expect(ids).toContain('c-lightning')
})
