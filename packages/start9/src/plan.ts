import { checkArgument } from '@registry/bytes'
import { type CallOptions, type ErrorCode, ignoreMissing, RegistryError } from '@registry/core'
import { compare, formatRange, formatVersion, type RangeLike, satisfies } from '@registry/emver'
import { parsePkgId } from '@registry/ids'
import { type Dependency, type Provider, ResolutionError, resolve } from '@registry/resolve'
import type { Manifest } from '@registry/s9pk'
import type { Start9Device } from './connection.js'

/** A package to plan for. */
export interface Start9Wanted {
  /** Its id. */
  id: string
  /** Default: any version. */
  range?: RangeLike | undefined
}

/** How to plan. A dependency that is not required still keeps to its range whenever the device would have it. */
export interface Start9PlanOptions extends CallOptions {
  /** The versions that the device has, by id. One changes only if nothing else fits. */
  installed?: Readonly<Record<string, string>> | undefined
  /** The `opt-in` dependencies to add. Default: none. */
  optIn?: readonly string[] | undefined
  /** The `opt-out` dependencies to leave out. Those of installed packages are left out unless `optIn` names them. */
  optOut?: readonly string[] | undefined
  /** The lowest or, by default, the highest versions that fit. */
  priority?: 'min' | 'max' | undefined
}

/** One package to install. */
export interface Start9Step {
  /** Its id. */
  id: string
  /** The version to install. */
  version: string
  /** The installed version that it takes the place of, if there is one. */
  replaces?: string
}

/** The methods of the typed client that planning needs. */
interface Marketplace {
  index(options: CallOptions & { ids: string[] }): Promise<{ versions: string[] }[]>
  releaseNotes(id: string, options: CallOptions): Promise<Record<string, string>>
  version(id: string, options: CallOptions & { range: string }): Promise<string>
  manifest(id: string, options: CallOptions & { range: string }): Promise<Manifest>
}

/** How many ranges without a listed version a failed plan asks the marketplace about. */
const MAX_INQUIRIES = 8

/** @param missingCode - The code of the error if a wanted package has no version at all in its range. */
export async function planInstall(
  clientFor: (device: Start9Device) => Marketplace,
  { osCompat = '*', ...hardware }: Start9Device = {},
  wanted: readonly Start9Wanted[],
  { optIn = [], optOut = [], priority, signal, ...options }: Start9PlanOptions,
  missingCode: ErrorCode = 'conflict',
): Promise<Start9Step[]> {
  for (const [name, list] of Object.entries({ wanted, optIn, optOut })) checkArgument(name, list, 'array')
  checkArgument('installed', options.installed, 'object?')
  const request = wanted.map(({ id, range }) => dependencyOn(parsePkgId(id), range))
  const installed = new Map<string, string>(
    Object.entries(options.installed ?? {}).map(([id, version]) => [parsePkgId(id), formatVersion(version)]),
  )
  const osRange = formatRange(osCompat)
  // Asking for every device brings the unsuitable versions too, so that a failure can say what is wrong with them.
  const marketplace = clientFor({})
  const listed = new Map<string, string[]>()
  const needs = [...request]

  async function suitsHardware(id: string, version: string): Promise<boolean> {
    if (Object.values(hardware).every((value) => value === undefined)) return true
    // Start9's own server filters by hardware only in its index.
    const [item] = await clientFor(hardware).index({ ids: [id], signal })
    return item?.versions.some((suitable) => compare(suitable, version) === 0) ?? false
  }

  function dependenciesOf(id: string, { dependencies }: Manifest): Dependency<string>[] {
    return Object.entries(dependencies).map(([name, { version, requirement }]) => {
      const isLeftOut = {
        required: false,
        'opt-in': !optIn.includes(name),
        'opt-out': optOut.includes(name) || (installed.has(id) && !optIn.includes(name)),
      }
      return { ...dependencyOn(name, version), optional: isLeftOut[requirement.type] }
    })
  }

  const provider: Provider<string> = {
    compare,
    satisfies,

    async versions(id) {
      const notes = await marketplace.releaseNotes(id, { signal }).catch(ignoreMissing)
      const versions = Object.keys(notes ?? {}).map((version) => formatVersion(version))
      listed.set(id, versions)
      return versions
    },

    async constraints(id, version) {
      const manifest = await marketplace.manifest(id, { range: `=${version}`, signal }).catch(ignoreMissing)
      if (installed.get(id) === version) return manifest ? dependenciesOf(id, manifest) : []
      if (!manifest) return [{ unusable: 'has no manifest on this marketplace' }]
      const os = manifest['eos-version']
      if (!satisfies(os, osRange)) return [{ unusable: `is built for StartOS ${os}, outside ${osRange}` }]
      if (!(await suitsHardware(id, version))) return [{ unusable: "does not suit the device's hardware" }]
      const dependencies = dependenciesOf(id, manifest)
      for (const dependency of dependencies) if (!dependency.optional) needs.push(dependency)
      return dependencies
    },
  }

  function isUnlisted({ name, range = '*' }: Dependency<string>): boolean {
    return listed.get(name)?.every((version) => !satisfies(version, range)) ?? false
  }

  /** Only an exact range reaches a yanked version. For any other, our server's refusal names it. */
  async function yankNote({ name, range = '*' }: Dependency<string>): Promise<string[]> {
    try {
      return [`${name} ${await marketplace.version(name, { range, signal })} is yanked.`]
    } catch (error) {
      ignoreMissing(error)
      const { message } = error as RegistryError
      return message.includes(' is yanked') ? [`${message}.`] : []
    }
  }

  try {
    const prefer = priority === 'min' ? 'lowest' : 'highest'
    const steps = await resolve(request, provider, { installed, prefer, signal })
    return steps.map(({ name, ...step }) => ({ id: name, ...step }))
  } catch (cause) {
    if (!(cause instanceof ResolutionError)) throw cause
    const notes = await Promise.all(needs.filter(isUnlisted).slice(0, MAX_INQUIRIES).map(yankNote))
    const message = [cause.message, ...new Set(notes.flat())].join(' ')
    throw new RegistryError(request.some(isUnlisted) ? missingCode : 'conflict', message, { cause })
  }
}

function dependencyOn(name: string, range: RangeLike | undefined): Dependency<string> {
  return { name, range: range === undefined ? undefined : formatRange(range) }
}
