import { type CallOptions, type PlanStep, RegistryError } from '@registry/core'
import { compareTotal, satisfies, tryParseRange, tryParseVersion } from '@registry/exver'
import { type Constraint, type Provider, ResolutionError, resolve } from '@registry/resolve'
import type { StartOsClient } from './client.js'
import { picksOf, type StartOsDevice, type StartOsPick } from './pick.js'

/** A package that is wanted, with a range in place of an exact version. */
export interface Request {
  readonly name: string
  readonly range: string | undefined
  readonly variant: string | undefined
}

/** A listing names a version's dependencies, but has their ranges only for packages from later SDKs. */
export async function planInstall(
  client: StartOsClient,
  device: StartOsDevice | undefined,
  wanted: readonly Request[],
  { signal }: CallOptions,
): Promise<PlanStep[]> {
  const provider: Provider<StartOsPick> = {
    compare: (a, b) => compareTotal(a.version, b.version),
    satisfies: ({ version }, range) => satisfies(version, range),
    format: ({ version }) => version,
    constraints: (_, { info }) => dependenciesOf(info),

    async versions(name) {
      const { variant } = wanted.find((request) => request.name === name) ?? {}
      const picks = picksOf(name, await client.package(name, { signal }), { device, variant })
      return [...new Map(picks.map((pick) => [pick.version, pick])).values()]
    },
  }

  try {
    const steps = await resolve(
      wanted.map(({ name, range }) => ({ name, range })),
      provider,
      { signal },
    )
    return steps.map(({ name, version: { version, variant } }) => ({ name, version, variant }))
  } catch (cause) {
    if (!(cause instanceof ResolutionError)) throw cause
    for (const request of wanted) await requireListed(client, request, signal)
    throw new RegistryError('conflict', cause.message, { cause })
  }
}

async function requireListed(
  client: StartOsClient,
  { name, range, variant }: Request,
  signal: AbortSignal | undefined,
): Promise<void> {
  const { version, isYanked } = await client.pick(name, { range, variant, signal })
  if (isYanked) throw new RegistryError('not_found', `${name} ${version} is yanked`)
}

function dependenciesOf({ dependencyMetadata }: StartOsPick['info']): Constraint<StartOsPick>[] {
  return Object.entries(dependencyMetadata).map(([name, { optional, versionRange }]) => {
    const range = tryParseRange(versionRange)
    const fits = (version: string): boolean =>
      Boolean(range && tryParseVersion(version) && satisfies(version, range))
    return {
      name,
      optional,
      where: range && (({ version, info }) => [version, ...info.satisfies].some(fits)),
    }
  })
}
