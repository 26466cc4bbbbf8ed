import { type CallOptions, ignoreMissing, RegistryError } from '@registry/core'
import { compare, formatRange, formatVersion, type RangeLike, satisfies } from '@registry/emver'
import { parsePkgId } from '@registry/ids'
import { type Constraint, type Provider, ResolutionError, resolve } from '@registry/resolve'
import type { Manifest } from '@registry/s9pk'
import type { Start9Client, Start9Device } from './client.js'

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

export async function planInstall(
  clientFor: (device: Start9Device) => Start9Client,
  { osCompat = '*', ...hardware }: Start9Device,
  wanted: readonly Start9Wanted[],
  { optIn = [], optOut = [], priority, signal, ...options }: Start9PlanOptions,
): Promise<Start9Step[]> {
  const request = wanted.map(({ id, range }) => dependencyOn(parsePkgId(id), range))
  const installed = new Map<string, string>(
    Object.entries(options.installed ?? {}).map(([id, version]) => [parsePkgId(id), formatVersion(version)]),
  )
  const osRange = formatRange(osCompat)
  // Asking for every device brings the unsuitable versions too, so that a failure can say what is wrong with them.
  const marketplace = clientFor({})

  async function suitsHardware(id: string, version: string): Promise<boolean> {
    if (Object.values(hardware).every((value) => value === undefined)) return true
    // Start9's own server filters by hardware only in its index.
    const [item] = await clientFor(hardware).index({ ids: [id], signal })
    return item?.versions.some((suitable) => compare(suitable, version) === 0) ?? false
  }

  function dependenciesOf(id: string, { dependencies }: Manifest): Constraint<string>[] {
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
      return Object.keys(notes ?? {}).map((version) => formatVersion(version))
    },

    async constraints(id, version) {
      const manifest = await marketplace.manifest(id, { range: `=${version}`, signal }).catch(ignoreMissing)
      if (installed.get(id) === version) return manifest ? dependenciesOf(id, manifest) : []
      if (!manifest) return [{ unusable: 'has no manifest on this marketplace' }]
      const os = manifest['eos-version']
      if (!satisfies(os, osRange)) return [{ unusable: `is built for StartOS ${os}, outside ${osRange}` }]
      if (!(await suitsHardware(id, version))) return [{ unusable: "does not suit the device's hardware" }]
      return dependenciesOf(id, manifest)
    },
  }

  try {
    const prefer = priority === 'min' ? 'lowest' : 'highest'
    const steps = await resolve(request, provider, { installed, prefer, signal })
    return steps.map(({ name, ...step }) => ({ id: name, ...step }))
  } catch (cause) {
    throw cause instanceof ResolutionError ? new RegistryError('conflict', cause.message, { cause }) : cause
  }
}

function dependencyOn(name: string, range: RangeLike | undefined): Constraint<string> {
  return { name, range: range === undefined ? undefined : formatRange(range) }
}
