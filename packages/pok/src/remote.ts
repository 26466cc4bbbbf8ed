import { checkArgument } from '@registry/bytes'
import {
  type CallOptions,
  type ClientOptions,
  type HttpClient,
  type PlanStep,
  RegistryError,
  type Remote,
  type RemoteRelease,
  type Wanted,
} from '@registry/core'
import { createPokClient } from './client.js'
import { pokIdOf, requireUpload } from './names.js'
import { atPayload, connect, findPackage, hasPayload, openPayload, searchPackage } from './requests.js'
import type { PokPackage } from './schemas.js'
import { compareVersions } from './versions.js'

/** What {@link createPokRemote} takes. */
export interface PokRemoteOptions extends ClientOptions {
  /** Whether what is published becomes the latest. Default: the server decides by its version. */
  latest?: boolean | undefined
}

/** A release as {@link Remote.versions} gives it. */
export interface PokRemoteRelease extends RemoteRelease {
  /** The package's name as the server spells it, which its id does not tell. */
  readonly bareName?: string | undefined
}

/** A package on a server. */
interface Located extends PokPackage {
  /** Its name in a store. */
  readonly id: string
  /** What the server's routes know it by. */
  readonly address: string
}

/**
 * Connects to a POK server in the words that all protocols share. POK cannot list its packages, so a search
 * needs a term and gives one package at most. It has no ranges, so a `range` is an exact version.
 *
 * @example
 * ```ts
 * import { createPokRemote } from '@registry/pok'
 *
 * const remote = createPokRemote({ baseUrl: 'http://localhost:15060', token: process.env.REGISTRY_TOKEN })
 * await remote.publish('any file', { name: 'Example.Tides', version: '1.4.0' })
 * console.log(await remote.versions('Tides'))
 * ```
 */
export function createPokRemote(options: PokRemoteOptions): Remote {
  const [http, client] = [connect(options), createPokClient(options)]
  const bareNames = new Map<string, string>()

  async function find(name: string, call?: CallOptions): Promise<Located | undefined> {
    checkArgument('name', name, 'string')
    const found = await locate(http, name, bareNames.get(name), call)
    if (found) bareNames.set(found.id, found.name)
    return found
  }

  /** The version that is meant. It need not be listed. */
  async function pick({ name, range = 'latest' }: Wanted, call?: CallOptions) {
    checkArgument('range', range, 'string')
    const found = await find(name, call)
    const version = range === 'latest' ? found?.versions.at(-1) : range
    if (version === undefined) throw missing(name)
    const { id = name.includes('.') ? name.toLowerCase() : name, address = name } = found ?? {}
    return { id, address, version, isListed: Boolean(found?.versions.includes(version)) }
  }

  return {
    async search(query, call) {
      checkArgument('query', query, 'string')
      if (!query.trim()) {
        throw new RegistryError('bad_request', 'POK cannot list its packages; name the ones that you want')
      }
      const found = await searchPackage(http, query.trim(), call)
      const version = found?.versions.at(-1)
      if (!found || version === undefined) return []
      return [
        { name: pokIdOf(found) ?? found.name, version, title: found.name, summary: `By ${found.author}` },
      ]
    },

    async versions(name, call): Promise<PokRemoteRelease[]> {
      const found = await find(name, call)
      if (!found?.versions.length) throw missing(name)
      const versions = [...new Set(found.versions)].sort(compareVersions)
      return versions.map((version) => ({
        name: found.id,
        version,
        ...(found.address.includes('.') ? {} : { bareName: found.name }),
      }))
    },

    async download(name, { range, variant: _, ...transfer } = {}) {
      const { id, address, version } = await pick({ name, range }, { signal: transfer.signal })
      const { size, body } = await openPayload(http, address, version, transfer)
      return { name: id, version, fileName: `${name}-${version}`, size, body }
    },

    async publish(file, { name, version, fileName, signal, onProgress } = {}) {
      const given = requireUpload({ name, version })
      const upload = { latest: options.latest, fileName, signal, onProgress }
      const { id, created, warnings = [] } = await client.publish(given.name, given.version, file, upload)
      return { name: id, version: given.version, created, warnings }
    },

    yank: client.yank,
    delete: client.delete,

    async plan(wanted, call) {
      checkArgument('wanted', wanted, 'array')
      const steps = new Map<string, PlanStep>()
      const pinned = new Set<string>()
      for (const { name, range } of wanted) {
        const { id, address, version, isListed } = await pick({ name, range }, call)
        if (!isListed) {
          const state = (await hasPayload(http, address, version, call)) ? 'is yanked' : 'is not published'
          throw new RegistryError('not_found', `${name} ${version} ${state}`)
        }
        const other = steps.get(id)?.version
        if (!pinned.has(id)) steps.set(id, { name: id, version })
        else if (range !== undefined && other !== version) {
          throw new RegistryError('conflict', `${id} is wanted both as ${other} and as ${version}`)
        }
        if (range !== undefined) pinned.add(id)
      }
      return [...steps.values()]
    },

    async fingerprint({ name, version }, call) {
      const { address } = await pick({ name, range: version }, call)
      return atPayload(address, version, (path) => http.fingerprint(path, call))
    },
  }
}

/** Finds a package by name or id. The original servers know no ids, so they are asked for its bare name. */
export async function locate(
  http: HttpClient,
  pkg: string,
  bareName: string | undefined,
  call?: CallOptions,
): Promise<Located | undefined> {
  const direct = await findPackage(http, pkg, call)
  if (direct) return { ...direct, id: pokIdOf(direct) ?? direct.name, address: pkg }
  const address = bareName ?? pkg.split('.')[1]
  const found = address ? await findPackage(http, address, call) : undefined
  const id = pkg.toLowerCase()
  return address && found && pokIdOf(found) === id ? { ...found, id, address } : undefined
}

function missing(name: string): RegistryError {
  return new RegistryError('not_found', `There is no package ${name}`)
}
