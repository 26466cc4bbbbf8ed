import { readdirSync, readFileSync } from 'node:fs'
import { createMemoryFolder, readBytes, toSource, writeTar } from '../../packages/bytes/src/index.js'
import { generateKey, packS9pk } from '../../packages/s9pk/src/index.js'
import { readManifestFile } from '../../packages/s9pk/src/v1/manifest-file.js'
import { corpusPath } from './corpus.js'

export const key = generateKey(new Uint8Array(32).fill(7))

/** The least that a developer can write, with `fields` on top. */
export function manifestOf(fields = {}) {
  const backup = { type: 'docker', image: 'compat', system: true, entrypoint: 'compat' }
  return {
    id: 'tides',
    title: 'Tides',
    version: '1.0.0',
    description: { short: 'Tide tables', long: 'High and low water.' },
    'release-notes': 'Notes',
    license: 'MIT',
    'wrapper-repo': 'https://example.com/wrapper',
    'upstream-repo': 'https://example.com',
    main: { type: 'docker', image: 'main', entrypoint: 'run' },
    'health-checks': {},
    volumes: {},
    interfaces: {},
    backup: { create: backup, restore: backup },
    ...fields,
  }
}

/** What `docker save` would write for images with these tags. */
export function imageOf(tags, layer = toSource('layer')) {
  return writeTar([
    { path: 'layer.tar', content: layer },
    { path: 'manifest.json', content: toSource(JSON.stringify([{ RepoTags: tags }])) },
  ])
}

/** A manifest file, with stand-ins for every file that it names. */
export async function projectOf(name, text, layer?) {
  const { id, version, assets, volumes } = (await readManifestFile(createMemoryFolder({ [name]: text })))
    .manifest
  const images = assets['docker-images'] ?? 'docker-images'
  const assetVolumes = Object.keys(volumes).filter((volume) => volumes[volume].type === 'assets')
  return {
    [name]: text,
    [assets.license ?? 'LICENSE.md']: `Licence of ${id} ${version}`,
    [assets.instructions ?? 'INSTRUCTIONS.md']: `# Using ${id} ${version}`,
    [assets.icon ?? 'icon.png']: `Icon of ${id} ${version}`,
    [images.endsWith('.tar') ? images : `${images}/x86_64.tar`]: imageOf(
      [`start9/${id}/main:${version}`],
      layer,
    ),
    [`${assets.scripts ?? 'scripts'}/embassy.js`]: 'export {}',
    ...Object.fromEntries(
      assetVolumes.map((volume) => [`${assets.assets ?? 'assets'}/${volume}/file`, volume]),
    ),
  }
}

export async function packOf(fields = {}, files = {}, signer = key) {
  const project = await projectOf('manifest.json', JSON.stringify(manifestOf(fields)))
  return packS9pk(createMemoryFolder({ ...project, ...files }), { key: signer })
}

/** The bytes of a valid package. */
export async function s9pkOf(fields = {}, files = {}, signer = key) {
  return readBytes((await packOf(fields, files, signer)).file)
}

/** The real packer-input manifests, as pairs of the name that a packer looks for and the bytes. */
export function realManifests() {
  return readdirSync(corpusPath('start9/manifests'))
    .filter((file) => !file.includes('prerelease'))
    .map((file) => [`manifest.${file.split('.').at(-1)}`, readFileSync(corpusPath('start9/manifests', file))])
}

const on = (version, type = 'required') => ({
  version,
  requirement: type === 'required' ? { type } : { type, how: 'In the settings' },
})

/** Packages whose needs fit together in some ways and not in others. */
export const RELATED_PACKAGES = [
  ...['1.0.0', '1.5.0', '2.0.0'].map((version) => ({ id: 'node', version })),
  { id: 'node', version: '3.0.0', 'eos-version': '0.3.6' },
  ...['1.0.0', '2.0.0'].flatMap((version) => ['proxy', 'charts'].map((id) => ({ id, version }))),
  { id: 'miner', version: '1.0.0', 'hardware-requirements': { arch: ['x86_64'], ram: 8000 } },
  {
    id: 'wallet',
    version: '1.0.0',
    dependencies: { node: on('^1'), proxy: on('^1', 'opt-out'), charts: on('^1', 'opt-in') },
  },
  { id: 'explorer', version: '1.0.0', dependencies: { node: on('>=2') } },
]

export async function publishAll(client, packages) {
  for (const fields of packages) await client.publish(await s9pkOf(fields))
}
