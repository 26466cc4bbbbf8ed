export const MANIFEST = {
  id: 'tides',
  version: '1.4.0:2',
  title: 'Tides',
  description: { short: 'Tide tables', long: { en_US: 'High and low water.' } },
  releaseNotes: 'Notes',
  license: 'MIT',
  osVersion: '0.4.0',
  images: { main: { source: 'packed', arch: ['aarch64', 'x86_64'] } },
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
