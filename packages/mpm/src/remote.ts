import { checkArgument, encodeText, hashToHex } from '@registry/bytes'
import {
  blameInput,
  type ClientOptions,
  matchWords,
  type PackageSummary,
  RegistryError,
  type Remote,
} from '@registry/core'
import { ResolutionError } from '@registry/resolve'
import { createMpmClient, type MpmClient } from './client.js'
import {
  checkCoordinates,
  compareKeys,
  compareVersions,
  type Instance,
  isCompatible,
  keyOf,
  releaseIdOf,
} from './coordinates.js'
import { completeInstance } from './instance.js'
import { idsOf, openMpk } from './mpk.js'
import { findCandidates } from './pick.js'
import { checkWanted } from './plan.js'
import type { MpmStorage } from './storage.js'

/** What {@link createMpmRemote} takes. */
export interface MpmRemoteOptions extends ClientOptions {
  /**
   * What searches, downloads and plans must suit. What is left out is no constraint, except that a plan is for
   * a client on any platform unless a wanted package has no such build.
   */
  instance?: Partial<Instance> | undefined
  /** Where plans keep listings and packages between runs. Default: in memory. */
  storage?: MpmStorage | undefined
}

/**
 * Connects to an MPM repository in the words that all protocols share. A variant is `Arch/Platform/Side`. To
 * open an `.mpk` that does not tell its ID, `publish` tries `name` and the starts of `fileName`.
 *
 * @example
 * ```ts
 * import { createMpmRemote } from '@registry/mpm'
 *
 * const instance = { Arch: '1.8.9', Side: 'Server' } as const
 * const remote = createMpmRemote({ baseUrl: 'http://127.0.0.1:8080/mpm', instance })
 * console.log(await remote.plan([{ name: 'torches', range: '^1' }]))
 * ```
 */
export function createMpmRemote(options: MpmRemoteOptions): Remote {
  checkArgument('options', options, 'object')
  const { instance = {}, storage = new Map(), ...connection } = options
  checkCoordinates('instance', instance)
  // A client's cache is right only after a sync, so every call but `plan` starts without one.
  const connect = (): MpmClient => createMpmClient(connection)
  const { list, yank, delete: remove } = connect()

  return {
    async search(query, call) {
      checkArgument('query', query, 'string')
      const hasWords = matchWords(query)
      const found = new Map<string, PackageSummary>()
      // The highest version for each arch comes first.
      for (const build of (await list({ Arch: instance.Arch }, call)).Items.sort(compareKeys)) {
        const { ID, Version, Arch } = build
        const { Platform = build.Platform, Side = build.Side } = instance
        if (found.has(`${ID}/${Arch}`) || !hasWords(ID) || !isCompatible(build, { Arch, Platform, Side }))
          continue
        found.set(`${ID}/${Arch}`, {
          name: ID,
          version: Version,
          title: ID,
          summary: `For Minecraft ${Arch}`,
        })
      }
      return [...found.values()]
    },

    async versions(ID, call) {
      checkArgument('name', ID, 'string')
      const builds = (await list({ ID }, call)).Items.filter((build) => build.ID === ID)
      // This says whether it is unknown or yanked.
      if (builds.length === 0) await findCandidates(connect(), ID, { ...call })
      return builds
        .sort((a, b) => compareVersions(a.Version, b.Version) || compareKeys(a, b))
        .map((build) => ({ ...releaseIdOf(build), publishedAt: build.Updated * 1000 }))
    },

    async download(ID, { range, variant, ...transfer } = {}) {
      const client = connect()
      const build = await client
        .pick(ID, { range, variant, instance, signal: transfer.signal })
        .catch(blameInput)
      const fileName = `${ID}-${build.Version}.mpk`
      return { ...(await client.download(build, transfer)), ...releaseIdOf(build), fileName }
    },

    async publish(content, { signal, onProgress, ...upload } = {}) {
      const { file, manifest } = await openMpk(content, idsOf(upload)).catch(blameInput)
      const { created, warnings = [] } = await connect()
        .publish(manifest, file, { signal, onProgress })
        .catch(blameInput)
      return { ...releaseIdOf(manifest), created, warnings }
    },

    yank,
    delete: remove,

    async plan(wanted, { signal } = {}) {
      checkWanted(wanted)
      if (wanted.length === 0) return []
      try {
        const whole = await completeInstance(connect(), wanted, instance, { signal })
        const client = createMpmClient({ ...connection, storage, arch: whole.Arch })
        return (await client.plan(wanted, { instance: whole, signal })).map(releaseIdOf)
      } catch (cause) {
        if (cause instanceof ResolutionError) throw new RegistryError('conflict', cause.message, { cause })
        blameInput(cause)
      }
    },

    // The record names its chunks by their hashes.
    async fingerprint(release, call) {
      const record = await connect().package(keyOf(release), call)
      return record && hashToHex('sha256', encodeText(JSON.stringify(record)))
    },
  }
}
