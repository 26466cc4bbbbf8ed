import { checkArgument, toSource } from '@registry/bytes'
import {
  blameInput,
  type CallOptions,
  ignoreMissing,
  matchWords,
  type PackageSummary,
  type PlanStep,
  RegistryError,
  type Remote,
  type Wanted,
} from '@registry/core'
import { createBrowserPlusClient } from './client.js'
import type { BrowserPlusClient, BrowserPlusClientOptions, ListedService } from './client-types.js'
import { notOffered, planInstall } from './plan.js'
import { publishedOf } from './receipt.js'
import { followRules } from './rules.js'
import { checkPlatform, PLATFORMS, pathOf, SERVICE_PLATFORMS, type ServicePlatform } from './schemas.js'
import { connectAll, mergeListings } from './servers.js'
import { bestMatch, compareVersions, isVersion, type Requirement } from './versions.js'

/** What {@link createBrowserPlusRemote} takes. */
export interface BrowserPlusRemoteOptions extends BrowserPlusClientOptions {
  /**
   * Whose builds to use where a call names no `variant`. By default `search` and `versions` cover every platform,
   * `download` and `plan` are for `osx`, and `publish` takes only dependent services, as `ind`.
   */
  platform?: ServicePlatform | undefined
  /** Has `search` give each version and platform of a service, and not only its highest version. Default: no. */
  everyBuild?: boolean | undefined
}

/**
 * Connects to a distribution server in the words that all protocols share. A variant is a platform. In a range,
 * `4` is any 4.x.y, `>=4.2` is that version or a later one, and `4>=4.2` is both.
 *
 * @example
 * ```ts
 * import { readFile } from 'node:fs/promises'
 * import { parseCertificates } from '@registry/bpkg'
 * import { createBrowserPlusRemote } from '@registry/browserplus'
 *
 * const remote = createBrowserPlusRemote({
 *   baseUrl: 'http://127.0.0.1:8080/browserplus',
 *   trust: parseCertificates(await readFile('publisher.crt')),
 * })
 * console.log(await remote.plan([{ name: 'Tides', range: '1>=1.2', variant: 'win32' }]))
 * ```
 */
export function createBrowserPlusRemote(options: BrowserPlusRemoteOptions): Remote {
  const client = createBrowserPlusClient(options)
  const servers = connectAll(options)
  const rules = followRules(servers[0].http, options)
  const { platform: ownPlatform, trust = [], everyBuild } = options
  const allPlatforms = !ownPlatform
  const clients = new Map<string, BrowserPlusClient>([[ownPlatform ?? 'osx', client]])

  function clientFor(platform: string = ownPlatform ?? 'osx'): BrowserPlusClient {
    checkPlatform(platform, SERVICE_PLATFORMS, 'bad_request')
    const found = clients.get(platform) ?? createBrowserPlusClient({ ...options, platform })
    clients.set(platform, found)
    return found
  }

  /** An `ind` build runs on every platform, and may have another provider on each. One of them must do. */
  async function planFor(variant: string, wanted: readonly Wanted[], call: CallOptions): Promise<PlanStep[]> {
    const from = clientFor(variant)
    const available = await from.available(call)
    const picks: ListedService[] = []
    for (const requirement of wanted.map(requirementOf)) {
      const service = bestMatch(available, requirement)
      if (!service) throw await explainMiss(from, requirement, call)
      picks.push(service)
    }
    const hosts = variant !== 'ind' ? [variant] : ownPlatform ? [ownPlatform] : PLATFORMS
    const plans = await Promise.allSettled(
      hosts.map(async (host) => {
        const providers = host === variant ? available : await clientFor(host).available(call)
        return planInstall(picks, [...picks, ...providers], { missingProvider: 'conflict' })
      }),
    )
    const faults = plans.flatMap((plan) => (plan.status === 'rejected' ? [plan.reason] : []))
    const fault = faults.find(({ code }) => code !== 'conflict' || faults.length === plans.length)
    if (fault) throw fault
    return plans
      .flatMap((plan) => (plan.status === 'fulfilled' ? plan.value : []))
      .map((service) => ({ ...service, variant: service.platform }))
  }

  return {
    async search(query, { signal } = {}) {
      checkArgument('query', query, 'string')
      const hasWords = matchWords(query)
      // The blacklist is signed, so it can be applied only for a user who trusts someone.
      const isAllowed = trust.length > 0 ? await rules.serviceFilter({ signal }) : () => true
      const listed = await mergeListings(servers, options, { allPlatforms, signal, withTitles: true })
      const services = listed.filter(isAllowed)
      return (everyBuild ? services : highestOfEach(services))
        .filter(({ name, title = '', documentation }) => hasWords(`${name} ${title} ${documentation}`))
        .map(({ name, version, platform, title, documentation }): PackageSummary => {
          const build = platform ? `${name} (${platform})` : name
          return { name, version, title: everyBuild ? build : title || name, summary: documentation }
        })
    },

    async versions(name, { signal } = {}) {
      checkArgument('name', name, 'string')
      const services = await mergeListings(servers, options, { allPlatforms, signal, name })
      if (services.length === 0) throw notOffered({ name })
      return services
        .sort((a, b) => compareVersions(a.version, b.version))
        .map(({ version, platform = ownPlatform ?? 'ind' }) => ({ name, version, variant: platform }))
    },

    async download(name, { range, variant, signal, onProgress } = {}) {
      const [from, requirement] = [clientFor(variant), requirementOf({ name, range })]
      const listed = bestMatch(await from.available({ signal }), requirement)
      // A yanked version is in no listing, and still on the server.
      const version = listed?.version ?? exactVersion(requirement)
      if (!version) throw notOffered(requirement)
      const { file } = await from.download(listed ?? { name, version }, { signal, onProgress })
      const fileName = `${name}-${version}.bpkg`
      return {
        name,
        version,
        variant: listed?.platform,
        fileName,
        size: file.length,
        body: toSource(file).stream(),
      }
    },

    async publish(file, { variant = ownPlatform, signal, onProgress } = {}) {
      if (variant !== undefined) checkPlatform(variant, SERVICE_PLATFORMS, 'bad_request')
      const { name, version, ...receipt } = await client
        .publish(file, { platform: variant, signal, onProgress })
        .catch(blameInput)
      return publishedOf({ name, version, variant: variant ?? 'ind' }, receipt)
    },

    yank: client.yank,
    delete: client.delete,

    async plan(wanted, { signal } = {}) {
      checkArgument('wanted', wanted, 'array')
      for (const item of wanted) checkArgument('Each of wanted', item, 'object')
      const platformOf = ({ variant }: Wanted): string => variant ?? ownPlatform ?? 'osx'
      const steps = new Map<string, PlanStep>()
      for (const platform of new Set(wanted.map(platformOf))) {
        const share = wanted.filter((item) => platformOf(item) === platform)
        for (const step of await planFor(platform, share, { signal })) {
          steps.set(`${step.name}/${step.version}/${step.variant}`, step)
        }
      }
      // The native providers of all platforms go ahead of a service that those platforms share.
      return [...steps.values()].sort((a, b) => Number('requires' in a) - Number('requires' in b))
    },

    fingerprint: ({ name, version, variant = ownPlatform ?? 'osx' }, { signal } = {}) =>
      servers[0].http
        .fingerprint(pathOf('corelet/package', name, version, variant), { signal })
        .catch(ignoreMissing),
  }
}

function requirementOf({ name, range = '' }: Wanted): Requirement {
  checkArgument('name', name, 'string')
  checkArgument('range', range, 'string')
  const match = /^(?:\*|(\d+(?:\.\d+){0,2}))? *(?:>= *(\d+(?:\.\d+){0,2}))?$/.exec(range)
  if (match) return { name, version: match[1], minversion: match[2] }
  throw new RegistryError(
    'bad_request',
    `${JSON.stringify(range)} is not a version such as 4, 4.2.5, >=4.2 or 4>=4.2`,
  )
}

function exactVersion({ version = '', minversion }: Requirement): string | undefined {
  return isVersion(version) && !minversion ? version : undefined
}

/** A version that no server lists, while the primary still describes it, is yanked. */
async function explainMiss(
  client: BrowserPlusClient,
  wanted: Requirement,
  call: CallOptions,
): Promise<RegistryError> {
  const [{ name }, version] = [wanted, exactVersion(wanted)]
  const isYanked =
    version &&
    !bestMatch(await client.listing(call), wanted) &&
    (await client.metadata({ name, version }, call).catch(ignoreMissing))
  return isYanked ? new RegistryError('not_found', `${name} ${version} is yanked`) : notOffered(wanted)
}

function highestOfEach<T extends ListedService>(services: readonly T[]): T[] {
  const highest = new Map<string, T>()
  for (const service of services) {
    const known = highest.get(service.name)
    if (!known || compareVersions(service.version, known.version) > 0) highest.set(service.name, service)
  }
  return [...highest.values()]
}
