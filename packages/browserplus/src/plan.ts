import { type ErrorCode, RegistryError } from '@registry/core'
import {
  bestMatch,
  compareVersions,
  describeRequirement,
  meets,
  type Requirement,
  type ServiceVersion,
} from './versions.js'

/** A service as a plan sees it. */
export interface PlannedService extends ServiceVersion {
  /** Its provider, if it is dependent. */
  readonly requires?: Requirement | undefined
}

/** What a plan starts from. */
export interface PlanOptions {
  /** What is there already. Default: nothing. */
  installed?: readonly PlannedService[] | undefined
  /** Takes a listed version over an installed one that would do, if it is newer. Default: no. */
  update?: boolean | undefined
}

/** The listed services to install, each provider before what it runs. Versions coexist, so none conflict. */
export function planInstall<T extends PlannedService>(
  requirements: readonly Requirement[],
  listed: readonly T[],
  { installed = [], update = false, missingProvider }: PlanOptions & { missingProvider?: ErrorCode },
): T[] {
  const chosen: PlannedService[] = []
  const fetched = new Set<PlannedService>()
  const providers = new Map<PlannedService, PlannedService>()

  function choose(wanted: Requirement, dependent: PlannedService | undefined): PlannedService {
    const [present, offered] = [bestMatch(installed, wanted), bestMatch(listed, wanted)]
    const isNewer = present && offered && compareVersions(offered.version, present.version) > 0
    const choice = present && !(update && isNewer) ? present : offered
    if (!choice) throw notOffered(wanted, dependent, dependent && missingProvider)
    chosen.push(choice)
    if (choice !== present) fetched.add(choice)
    if (choice.requires) queue.push([choice.requires, choice])
    return choice
  }

  const queue = requirements.map((wanted): [Requirement, dependent?: PlannedService] => [wanted])
  for (const [wanted, dependent] of queue) {
    const choice = chosen.find((service) => meets(service, wanted)) ?? choose(wanted, dependent)
    if (dependent) providers.set(dependent, choice)
  }
  return providersFirst(chosen, providers).filter((service): service is T => fetched.has(service))
}

export function notOffered(
  wanted: Requirement,
  dependent?: ServiceVersion,
  code: ErrorCode = 'not_found',
): RegistryError {
  const reason = dependent ? `, which ${dependent.name} ${dependent.version} needs` : ''
  return new RegistryError(
    code,
    `There is no ${describeRequirement(wanted)}${reason}: no server lists it for this platform, or it is blacklisted`,
  )
}

function providersFirst<T extends ServiceVersion>(services: readonly T[], providers: ReadonlyMap<T, T>): T[] {
  const ordered = new Set<T>()
  for (const service of services) {
    const chain = new Set<T>()
    for (let next: T | undefined = service; next && !ordered.has(next); next = providers.get(next)) {
      if (chain.has(next)) {
        throw new RegistryError('conflict', `${next.name} ${next.version} is among its own providers`)
      }
      chain.add(next)
    }
    for (const link of [...chain].reverse()) ordered.add(link)
  }
  return [...ordered]
}
