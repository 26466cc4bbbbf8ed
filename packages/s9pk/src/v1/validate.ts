import { checkArgument, encodeText, FormatError } from '@registry/bytes'
import { compare, tryParseVersion } from '@registry/emver'
import { limitsOf, type S9pkLimits } from '../limits.js'
import { readImageTags } from './images.js'
import { proceduresOf } from './manifest.js'
import type { DockerProcedure, Manifest } from './manifest-types.js'
import type { S9pk } from './open.js'
import { idFault, parsingProblems } from './parsing-problems.js'

const MAX_ICON_BYTES = 102_400
const SYSTEM_IMAGES = ['compat', 'utils']
const NEEDS_IO_FORMAT = /^(config|properties|migrations|actions)\b/

/**
 * The reasons for which StartOS would refuse to install a package; none if it would accept it. Of the
 * images, only the tar headers and tag lists are read. The signature is not checked here, and the package's
 * own id is held only to the specification, which allows digits.
 */
export async function validateS9pk(s9pk: S9pk, limits?: S9pkLimits): Promise<string[]> {
  checkArgument('s9pk', s9pk, 'object')
  checkArgument('s9pk.section', s9pk.section, 'function')
  const { manifest } = s9pk
  const problems = [
    ...parsingProblems(manifest, s9pk.packedManifest as Partial<Manifest>),
    ...textProblems(manifest),
    ...procedureProblems(manifest),
    ...layoutProblems(manifest),
  ]
  const { size } = s9pk.section('icon')
  if (size > MAX_ICON_BYTES) problems.push(`icon: is ${size} bytes; the limit is ${MAX_ICON_BYTES}`)
  try {
    for (const [archive, tags] of await readImageTags(s9pk.section('docker_images'), limitsOf(limits))) {
      for (const problem of imageProblems(manifest, archive, tags)) problems.push(problem)
    }
  } catch (error) {
    if (!(error instanceof FormatError)) throw error
    problems.push(error.message)
  }
  return problems
}

function* textProblems({ title, description, replaces }: Manifest): Generator<string> {
  if (encodeText(title).length >= 30) yield 'title: must be under 30 bytes'
  if ([...description.short].length > 160) yield 'description.short: must be at most 160 characters'
  if ([...description.long].length > 5000) yield 'description.long: must be at most 5000 characters'
  if (replaces.length >= 10) yield 'replaces: must have under 10 items'
  for (const item of replaces) {
    if (encodeText(item).length >= 10) yield `replaces: ${JSON.stringify(item)} must be under 10 bytes`
  }
}

/** StartOS checks neither scripts nor the procedures of dependencies. */
function checkedProcedures(manifest: Manifest): [path: string, procedure: DockerProcedure][] {
  return proceduresOf(manifest).filter(
    (entry): entry is [string, DockerProcedure] =>
      entry[1].type === 'docker' && !entry[0].startsWith('dependencies.'),
  )
}

function* procedureProblems(manifest: Manifest): Generator<string> {
  if (manifest.containers !== null) yield 'containers: must be null'
  if (manifest.main.type !== 'docker') yield 'main: must be a docker procedure'
  for (const [path, procedure] of checkedProcedures(manifest)) {
    if (procedure.system && !SYSTEM_IMAGES.includes(procedure.image)) {
      yield `${path}: a system image must be "compat" or "utils", not ${JSON.stringify(procedure.image)}`
    }
    for (const volume of Object.keys(procedure.mounts)) {
      if (volume !== 'BACKUP' && !Object.hasOwn(manifest.volumes, volume)) {
        yield `${path}: mounts ${JSON.stringify(volume)}, which is not a declared volume`
      }
    }
    if (NEEDS_IO_FORMAT.test(path) && !procedure['io-format']) yield `${path}: needs an io-format`
  }
}

function* layoutProblems({ interfaces, volumes }: Manifest): Generator<string> {
  for (const [id, { protocols, ui, ...config }] of Object.entries(interfaces)) {
    const lacks = (...wanted: string[]): boolean => !wanted.some((protocol) => protocols.includes(protocol))
    if (config['tor-config'] && lacks('tcp')) yield `interfaces.${id}: tor-config needs the protocol tcp`
    if (config['lan-config'] && lacks('http')) yield `interfaces.${id}: lan-config needs the protocol http`
    if (config['lan-config']?.[443]?.ssl === false)
      yield `interfaces.${id}: lan-config port 443 needs ssl: true`
    if (config['lan-config']?.[80]?.ssl) yield `interfaces.${id}: lan-config port 80 needs ssl: false`
    if (ui && lacks('http', 'https')) yield `interfaces.${id}: ui needs the protocol http or https`
  }
  for (const [id, volume] of Object.entries(volumes)) {
    if (volume.type === 'backup') yield `volumes.${id}: the type backup is reserved`
    if (volume.type === 'certificate' && !Object.hasOwn(interfaces, volume['interface-id'])) {
      yield `volumes.${id}: there is no interface ${JSON.stringify(volume['interface-id'])}`
    }
  }
}

function* imageProblems(manifest: Manifest, archive: string, tags: string[]): Generator<string> {
  const images = new Set<string | undefined>()
  for (const tag of tags) {
    const [, id, image, version = ''] = /^start9\/([^/]+)\/([^:]+):(.+)$/.exec(tag) ?? []
    images.add(image)
    const fault = image && idFault(image)
    if (fault) yield `${archive}: in the tag ${JSON.stringify(tag)}, ${fault}`
    if (id !== manifest.id || !tryParseVersion(version) || compare(version, manifest.version) !== 0) {
      yield `${archive}: the tag ${JSON.stringify(tag)} must be start9/${manifest.id}/<image>:${manifest.version}`
    }
  }
  for (const [path, procedure] of checkedProcedures(manifest)) {
    if (!procedure.system && !images.has(procedure.image)) {
      yield `${path}: ${archive} has no image ${JSON.stringify(procedure.image)}`
    }
  }
}
