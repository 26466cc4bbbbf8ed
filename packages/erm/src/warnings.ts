import { quote } from './layout.js'
import type { Erm, Prm, Settings } from './model.js'
import { ermSchema, isInline, parentSchema, prmSchema } from './schemas.js'
import { releaseTypeOf } from './version.js'

const MAX_SHOWN = 20

// The specification allows more than the real loader reads. These take a document that fits its schema, but
// as it was written: with its unknown keys, without defaults, and with any values in its settings.

export function warningsOfErm(erm: Partial<Erm> & Pick<Erm, 'version'>): string[] {
  const { apiVersion = 0, repositories = [], parents = [], partitions = [], attributes = {} } = erm
  const wantsInline = apiVersion >= 2
  const shape = wantsInline ? 'its whole runtime model' : 'only its type and name'
  const faults = [
    ...unknownKeys(erm, ermSchema.shape, ''),
    ...repositories.flatMap((repository, index) => [
      ...(repository.location ? [] : [`repositories[${index}] has no location`]),
      ...nestedValues(repository, `repositories[${index}].`),
    ]),
    ...parents.flatMap((parent, index) => unknownKeys(parent, parentSchema.shape, `parents[${index}].`)),
    ...partitions.flatMap((partition, index) => [
      ...(isInline(partition) === wantsInline
        ? []
        : [`partitions[${index}] must have ${shape} for apiVersion ${apiVersion}`]),
      ...faultsOfPartition(partition, `partitions[${index}].`),
    ]),
    ...nestedValues(attributes, 'attributes.'),
  ]
  return [...warningsOfVersion(erm.version), ...refusals('erm.json', faults)]
}

export function warningsOfPrm(prm: Prm, name: string): string[] {
  return refusals(name, faultsOfPartition(prm, ''))
}

export function warningsOfIgnored(paths: readonly string[]): string[] {
  const more = paths.length > MAX_SHOWN ? ` and ${paths.length - MAX_SHOWN} more` : ''
  const shown = paths.slice(0, MAX_SHOWN).map(quote).join(', ')
  return shown ? [`Left out as undeclared partitions, hidden or in other folders: ${shown}${more}`] : []
}

export function abridge(warnings: readonly string[]): readonly string[] {
  const more = warnings.length - MAX_SHOWN
  return more > 0 ? [...warnings.slice(0, MAX_SHOWN), `There are ${more} more like these`] : warnings
}

function warningsOfVersion(version: string): string[] {
  const [type, shown] = [releaseTypeOf(version), JSON.stringify(version)]
  if (!type) return [`No repository takes the version ${shown}: its suffix may be -beta or -rc`]
  const isMistaken = type === 'release' && /^[^+]*[\d._](alpha|beta|rc|snapshot)(?![a-z])/i.test(version)
  return isMistaken
    ? [`${shown} counts as a release: only -beta or -rc, with the dash, makes a prerelease`]
    : []
}

function refusals(name: string, reasons: readonly string[]): string[] {
  return reasons.map((reason) => `The loader would refuse ${name}: ${reason}`)
}

function faultsOfPartition(partition: Partial<Prm>, path: string): string[] {
  const { repositories = [], dependencies = [], options = {} } = partition
  return [
    ...unknownKeys(partition, prmSchema.shape, path),
    ...repositories.flatMap((repository, index) => [
      ...unknownKeys(
        repository,
        prmSchema.shape.repositories.element.shape,
        `${path}repositories[${index}].`,
      ),
      ...nestedValues(repository.settings, `${path}repositories[${index}].settings.`),
    ]),
    ...dependencies.flatMap((dependency, index) =>
      nestedValues(dependency, `${path}dependencies[${index}].`),
    ),
    ...nestedValues(options, `${path}options.`),
  ]
}

function unknownKeys(value: object, known: object, path: string): string[] {
  return Object.keys(value)
    .filter((key) => !Object.hasOwn(known, key))
    .map((key) => `${path}${show(key)} is not a key that it knows`)
}

/** The loader reads a number or a boolean as its text. */
function nestedValues(settings: Settings, path: string): string[] {
  return Object.keys(settings)
    .filter((key) => settings[key] !== null && typeof settings[key] === 'object')
    .map((key) => `${path}${show(key)} is a list or an object, where it reads only text`)
}

function show(key: string): string {
  return /^[\w-]{1,80}$/.test(key) ? key : quote(key)
}
