/** A folder to start a package from. */
export interface Template {
  readonly files: Readonly<Record<string, string | Uint8Array>>
  /** What only the author can supply, by the path at which it belongs. */
  readonly missing: Readonly<Record<string, string>>
  /** What `pack` needs besides the folder. */
  readonly packOptions?: string
}

/** One grey pixel. */
const ICON = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGOYCQAAmwCarS5ItAAAAABJRU5ErkJggg==',
  'base64',
)
const LICENSE = 'Put the text of the licence here.\n'

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`
const titleOf = (name: string): string =>
  name.replaceAll('-', ' ').replace(/\b./g, (first) => first.toUpperCase())

const s9pk = (id: string): Template => ({
  files: {
    'manifest.yaml': `id: '${id}'
title: '${titleOf(id)}'
version: '0.1.0'
description:
  short: What it is, in a line
  long: What it does, and for whom.
release-notes: First release.
license: MIT
wrapper-repo: https://example.com/${id}-wrapper
upstream-repo: https://example.com/${id}
main: { type: docker, image: main, entrypoint: start, mounts: { main: /data } }
health-checks: {}
volumes:
  main: { type: data }
interfaces: {}
backup:
  create:
    type: docker
    image: compat
    system: true
    entrypoint: compat
    args: [duplicity, create, /mnt/backup, /data]
    mounts: { BACKUP: /mnt/backup, main: /data }
  restore:
    type: docker
    image: compat
    system: true
    entrypoint: compat
    args: [duplicity, restore, /mnt/backup, /data]
    mounts: { BACKUP: /mnt/backup, main: /data }
`,
    'LICENSE.md': LICENSE,
    'INSTRUCTIONS.md': `# ${titleOf(id)}\n\nSay here how to use it.\n`,
    'icon.png': ICON,
  },
  missing: { 'docker-images/x86_64.tar': `what "docker save start9/${id}/main:0.1.0" writes` },
})

const s9pkV2 = (id: string): Template => ({
  files: {
    'manifest.json': json({
      id,
      title: titleOf(id),
      version: '0.1.0:0',
      description: { short: 'What it is, in a line', long: 'What it does, and for whom.' },
      releaseNotes: 'First release.',
      canMigrateFrom: '<=0.1.0:0',
      canMigrateTo: '=0.1.0:0',
      license: 'MIT',
      packageRepo: `https://example.com/${id}-startos`,
      upstreamRepo: `https://example.com/${id}`,
      osVersion: '0.4.0',
      images: {},
      volumes: ['main'],
      dependencies: {},
    }),
    'LICENSE.md': LICENSE,
    'instructions.md': `# ${titleOf(id)}\n\nSay here how to use it.\n`,
    'icon.png': ICON,
  },
  missing: {
    'javascript.squashfs': "the package's code, built with Start9's SDK and packed with mksquashfs",
  },
})

const bundle = (name: string): Template => ({
  files: {
    'erm.json': json({
      apiVersion: 2,
      groupId: 'com.example',
      name,
      version: '0.1.0',
      repositories: [],
      parents: [],
      partitions: [{ type: 'main', name: 'main', repositories: [], dependencies: [], options: {} }],
    }),
    'metadata.json': json({
      name: titleOf(name),
      description: 'What it does, and for whom.',
      developers: [],
      tags: [],
      app: 'minecraft',
    }),
  },
  missing: { 'main.jar': 'the classes of the partition "main"' },
})

const mpk = (name: string): Template => ({
  files: {
    'package.json': json({
      name,
      version: '0.1.0',
      arch: '1.8.9',
      dependencies: { packages: [] },
      installation: [{ source: `${name}.jar`, targets: [`mods/${name}.jar`] }],
    }),
  },
  missing: { [`${name}.jar`]: 'the mod' },
})

const bpkg = (name: string): Template => ({
  files: {
    'manifest.json': json({
      type: 'standalone',
      CoreletLibrary: `${name}.dylib`,
      strings: { en: { title: titleOf(name), summary: 'What it does, and for whom.' } },
    }),
    'description.json': json({
      name: titleOf(name).replaceAll(' ', ''),
      version: { major: 0, minor: 1, micro: 0 },
      documentation: 'What it does, and for whom.',
      functions: [],
    }),
  },
  missing: { [`${name}.dylib`]: "the service's library" },
  packOptions: '--key KEY, where KEY comes from "registry keygen bpkg"',
})

/** By the name of the format. Each takes the package's name: lower-case words joined by hyphens. */
export const TEMPLATES: Readonly<Record<string, (name: string) => Template>> = {
  s9pk,
  's9pk 2': s9pkV2,
  bundle,
  mpk,
  bpkg,
}
