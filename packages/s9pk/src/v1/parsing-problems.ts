import { patternFault } from '../device-pattern.js'
import { proceduresOf } from './manifest.js'
import type { Manifest } from './manifest-types.js'

const ID_RULE = 'may have only lower-case letters and single hyphens'

/** How a range must begin for StartOS's parser, which ignores whatever it cannot read after that. */
const RANGE_START = /^(\([ \t]*)*(\*|([<>]=?|!?=|[~^])\d|(\d+\.){1,3}x|\d[\d.]*[ \t]*-[ \t]*\d)/

/** StartOS 0.3.4 and 0.3.5 take no digits in an id, although the specification does. */
export function idFault(id: string): string | undefined {
  return /^(?!-|.*--)[a-z-]*[a-z]$/.test(id) ? undefined : `the id ${JSON.stringify(id)} ${ID_RULE}`
}

/**
 * The values that keep StartOS from reading a manifest at all. The package's own id is not among them.
 *
 * @param packed - The manifest as it was packed, since `manifest` has its ranges respelled.
 */
export function* parsingProblems(manifest: Manifest, packed: Partial<Manifest>): Generator<string> {
  for (const [path, ids] of idsOf(manifest)) {
    for (const fault of ids.map(idFault)) if (fault) yield `${path}: ${fault}`
  }
  for (const [path, range] of rangesOf(packed)) {
    if (!RANGE_START.test(range)) yield `${path}: StartOS cannot read the range ${JSON.stringify(range)}`
  }
  for (const [name, pattern] of Object.entries(manifest['hardware-requirements'].device)) {
    const fault = patternFault(pattern)
    if (fault) yield `hardware-requirements.device.${name} ${fault}`
  }
}

function* idsOf(manifest: Manifest): Generator<[path: string, ids: string[]]> {
  const withoutBackup = (volumes: string[]): string[] => volumes.filter((id) => id !== 'BACKUP')
  for (const field of ['health-checks', 'interfaces', 'actions', 'dependencies'] as const)
    yield [field, Object.keys(manifest[field])]
  yield ['volumes', withoutBackup(Object.keys(manifest.volumes))]
  for (const [id, volume] of Object.entries(manifest.volumes)) {
    if (volume.type !== 'pointer') continue
    const owner = volume['package-id'] === manifest.id ? [] : [volume['package-id']]
    yield [`volumes.${id}`, [...owner, ...withoutBackup([volume['volume-id']])]]
  }
  for (const [path, procedure] of proceduresOf(manifest)) {
    if (procedure.type === 'docker')
      yield [path, [procedure.image, ...withoutBackup(Object.keys(procedure.mounts))]]
  }
}

function* rangesOf({ dependencies = {}, migrations }: Partial<Manifest>): Generator<[path: string, string]> {
  for (const [id, { version }] of Object.entries(dependencies)) yield [`dependencies.${id}.version`, version]
  for (const way of ['from', 'to'] as const) {
    for (const range of Object.keys(migrations?.[way] ?? {})) yield [`migrations.${way}`, range]
  }
}
