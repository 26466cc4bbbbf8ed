import { checkArgument } from '@registry/bytes'
import { pkgIdSchema } from '@registry/ids'
import * as z from 'zod'
import { nullable, url } from '../fields.js'
import { duration, port, portNumber, range, version } from './fields.js'
import type { Manifest, Procedure } from './manifest-types.js'

/** The last StartOS that reads format 1, and what a manifest without `eos-version` is taken to target. */
const OS_VERSION = '0.3.5.1'

/** The fields are in the order in which upstream's packer writes them. */
function createSchema(unknownKeys: 'keep' | 'drop') {
  const object = (unknownKeys === 'keep' ? z.looseObject : z.object) as <T extends z.ZodRawShape>(
    shape: T,
  ) => z.ZodObject<T>
  const text = z.string()
  const texts = z.array(text)
  const flag = z.boolean().default(false)
  const map = <T extends z.ZodType>(value: T) => z.record(text, value)

  const docker = {
    type: z.literal('docker'),
    image: text,
    system: flag,
    entrypoint: text,
    args: texts.default([]),
    inject: flag,
    mounts: map(text).default({}),
    'io-format': nullable(z.enum(['json', 'json-pretty', 'yaml', 'cbor', 'toml', 'toml-pretty'])),
    'sigterm-timeout': nullable(duration),
    'shm-size-mb': nullable(z.int().nonnegative()),
    'gpu-acceleration': flag,
  }
  const script = { type: z.literal('script'), args: z.array(z.unknown()).default([]) }
  const procedure = z.discriminatedUnion('type', [object(docker), object(script)])

  const healthCheck = <T extends z.ZodRawShape>(fields: T) =>
    object({ name: text, 'success-message': nullable(text), ...fields, timeout: nullable(duration) })

  const volume = z.discriminatedUnion('type', [
    object({ type: z.literal(['data', 'assets', 'backup']) }),
    object({ type: z.literal('certificate'), 'interface-id': text }),
    object({
      type: z.literal('pointer'),
      'package-id': text,
      'volume-id': text,
      path: text,
      readonly: z.boolean(),
    }),
  ])

  const lanPort = z.preprocess(renameMapping, object({ ssl: z.boolean(), internal: portNumber }))
  const networkInterface = object({
    name: text,
    description: text,
    'tor-config': nullable(object({ 'port-mapping': z.record(port, port) })),
    'lan-config': nullable(z.record(port, lanPort)),
    ui: z.boolean(),
    protocols: texts,
  })

  const action = object({
    name: text,
    description: text,
    warning: nullable(text),
    implementation: procedure,
    'allowed-statuses': z.array(z.enum(['running', 'stopped'])),
    'input-spec': map(z.unknown()).default({}),
  })

  const dependency = object({
    version: range,
    requirement: z.discriminatedUnion('type', [
      object({ type: z.literal('required') }),
      object({ type: z.literal(['opt-in', 'opt-out']), how: text }),
    ]),
    description: nullable(text),
    config: nullable(object({ check: procedure, 'auto-configure': procedure })),
  })

  const maybeText = nullable(text)
  const migrations = z.record(range, procedure)
  return object({
    'eos-version': version.default(OS_VERSION),
    id: pkgIdSchema,
    'git-hash': maybeText,
    title: text,
    version,
    description: object({ short: text, long: text }),
    assets: object({
      license: maybeText,
      instructions: maybeText,
      icon: maybeText,
      'docker-images': maybeText,
      assets: maybeText,
      scripts: maybeText,
    }).prefault({}),
    build: nullable(texts),
    'release-notes': text,
    license: text,
    'wrapper-repo': url,
    'upstream-repo': url,
    'support-site': nullable(url),
    'marketing-site': nullable(url),
    'donation-url': nullable(url),
    alerts: object({
      install: maybeText,
      uninstall: maybeText,
      restore: maybeText,
      start: maybeText,
      stop: maybeText,
    }).prefault({}),
    main: procedure,
    'health-checks': map(z.discriminatedUnion('type', [healthCheck(docker), healthCheck(script)])),
    config: nullable(object({ get: procedure, set: procedure })),
    properties: nullable(procedure),
    volumes: map(volume),
    interfaces: map(networkInterface),
    backup: object({ create: procedure, restore: procedure }),
    migrations: object({ from: migrations, to: migrations }).prefault({ from: {}, to: {} }),
    actions: map(action).default({}),
    dependencies: z.record(pkgIdSchema, dependency).default({}),
    containers: nullable(z.unknown()),
    replaces: texts.default([]),
    'hardware-requirements': object({
      device: map(text).default({}),
      ram: nullable(z.int().nonnegative()),
      arch: nullable(texts),
    }).prefault({}),
  })
}

/** `mapping` is the older name of a LAN port's `internal`. */
function renameMapping(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || !('mapping' in value)) return value
  const { mapping, ...rest } = value
  return { internal: mapping, ...rest }
}

/** Reads a {@link Manifest}: fills in defaults, puts ranges, URLs and durations in normal form, keeps unknown keys. */
export const manifestSchema: z.ZodObject<{ [Field in keyof Manifest]: z.ZodType<Manifest[Field]> }> =
  createSchema('keep')

/** The same for the packer, which drops unknown keys. */
export const packerSchema: typeof manifestSchema = createSchema('drop')

/** Every procedure of a manifest, under the path of its field. */
export function proceduresOf(manifest: Manifest): [path: string, procedure: Procedure][] {
  const below = (parent: string, group: Record<string, Procedure>): [string, Procedure][] =>
    Object.entries(group).map(([key, procedure]) => [`${parent}.${key}`, procedure])
  const { main, config, properties, backup, migrations, actions, dependencies } = manifest
  const all: [string, Procedure | null | undefined][] = [
    ['main', main],
    ...below('health-checks', manifest['health-checks']),
    ['config.get', config?.get],
    ['config.set', config?.set],
    ['properties', properties],
    ['backup.create', backup.create],
    ['backup.restore', backup.restore],
    ...below('migrations.from', migrations.from),
    ...below('migrations.to', migrations.to),
  ]
  for (const [id, action] of Object.entries(actions)) all.push([`actions.${id}`, action.implementation])
  for (const [id, dependency] of Object.entries(dependencies)) {
    for (const key of ['check', 'auto-configure'] as const) {
      all.push([`dependencies.${id}.config.${key}`, dependency.config?.[key]])
    }
  }
  return all.filter((entry): entry is [string, Procedure] => Boolean(entry[1]))
}

const IMAGE_TYPES = new Map([
  ['jpg', 'image/jpeg'],
  ['jpeg', 'image/jpeg'],
  ['gif', 'image/gif'],
  ['svg', 'image/svg+xml'],
  ['webp', 'image/webp'],
  ['ico', 'image/x-icon'],
])

/** The media type of a package's icon, which only its file name in the manifest tells. Default: PNG. */
export function iconType(manifest: Manifest): string {
  checkArgument('manifest', manifest, 'object')
  checkArgument('manifest.assets', manifest.assets, 'object')
  return IMAGE_TYPES.get(manifest.assets.icon?.split('.').at(-1)?.toLowerCase() ?? '') ?? 'image/png'
}
