import { toSource } from '@registry/bytes'
import { writeS9pkV2 } from '../src/index.js'
import { sampleKey as key } from './support.js'

export const MANIFEST = {
  id: 'tides',
  version: '1.4.0:2',
  canMigrateTo: '=1.4.0:2',
  canMigrateFrom: '<=1.4.0:2',
  title: 'Tides',
  description: { short: 'Tide tables', long: { en_US: 'High and low water.' } },
  releaseNotes: 'Notes',
  license: 'MIT',
  upstreamRepo: 'https://example.com/tides',
  osVersion: '0.4.0',
  images: { main: { source: 'packed', arch: ['aarch64', 'x86_64'], emulateMissingAs: 'aarch64' } },
  volumes: [],
  dependencies: {},
}

const imageFiles = MANIFEST.images.main.arch.flatMap((arch) =>
  ['env', 'json', 'squashfs'].map((part) => [`images/${arch}/main.${part}`, `The ${part} for ${arch}`]),
)

/** What a complete format 2 package holds, with stand-ins for its images and scripts. */
export const FILES: Record<string, string> = {
  'manifest.json': JSON.stringify(MANIFEST),
  'LICENSE.md': 'The licence',
  'instructions.md': '# Using Tides',
  'icon.svg': '<svg/>',
  'javascript.squashfs': 'More than one BLAKE3 chunk. '.repeat(40),
  ...Object.fromEntries(imageFiles),
}

/** The package with `changes` to its files, of which `undefined` takes one away. */
export function write(changes = {}, omit = []) {
  const files = Object.entries({ ...FILES, ...changes }).filter(([, content]) => content !== undefined)
  return writeS9pkV2(
    files.map(([path, content]) => ({ path, content: toSource(content) })),
    { key, omit },
  )
}
