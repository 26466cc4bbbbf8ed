import { createMemoryFolder, readBytes } from '../../packages/bytes/src/index.js'
import { generateKey, packS9pkV2 } from '../../packages/s9pk/src/index.js'

/** The key that packages are signed with. */
export const key = generateKey(new Uint8Array(32).fill(9))

/** The manifest of a package that runs anywhere, with `fields` on top. */
function manifestOf(fields = {}) {
  return {
    id: 'tides',
    version: '1.0.0:0',
    canMigrateTo: '*',
    canMigrateFrom: '*',
    title: 'Tides',
    description: {
      short: { en_US: 'Tide tables', de_DE: 'Gezeitentafeln' },
      long: { en_US: 'High and low water.', de_DE: 'Ebbe und Flut.' },
    },
    releaseNotes: 'Notes',
    license: 'MIT',
    upstreamRepo: 'https://example.com/tides',
    osVersion: '0.4.0',
    images: { main: { source: 'packed', arch: ['x86_64'], emulateMissingAs: 'x86_64' } },
    volumes: [],
    dependencies: {},
    ...fields,
  }
}

/** The fields of a variant for one architecture. */
export const forArch = (arch, needs = {}) => ({ hardwareRequirements: { arch: [arch], ...needs } })

/** A package's files, with stand-ins for its images and scripts. In `files`, `undefined` takes one away. */
function filesOf(fields = {}, files = {}) {
  const manifest = manifestOf(fields)
  const images = Object.entries(manifest.images).flatMap(([id, { arch }]) =>
    arch.flatMap((name) => ['env', 'json', 'squashfs'].map((part) => `images/${name}/${id}.${part}`)),
  )
  const all = {
    'manifest.json': JSON.stringify(manifest),
    'LICENSE.md': `Licence of ${manifest.id}`,
    'instructions.md': `# Using ${manifest.id}`,
    'icon.svg': `<svg xmlns="http://www.w3.org/2000/svg"><title>${manifest.id}</title></svg>`,
    'javascript.squashfs': 'scripts',
    ...Object.fromEntries(images.map((path) => [path, path])),
    ...files,
  }
  return Object.fromEntries(Object.entries(all).filter(([, content]) => content !== undefined))
}

function packOf(fields = {}, files = {}, signer = key) {
  return packS9pkV2(createMemoryFolder(filesOf(fields, files)), { key: signer })
}

/** The bytes of a signed package of format 2. */
export async function s9pkOf(fields = {}, files = {}, signer = key) {
  return readBytes((await packOf(fields, files, signer)).file)
}
