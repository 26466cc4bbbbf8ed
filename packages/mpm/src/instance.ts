import { type CallOptions, RegistryError } from '@registry/core'
import { type Instance, isCompatible, normalizeVariant, type PackageKey, variantOf } from './coordinates.js'
import { choose, findCandidates, type Lister } from './pick.js'
import type { MpmWanted } from './plan.js'

/**
 * Fills in what was not said of the instance to plan for, so that each wanted package gets the build that a
 * download would pick. Throws if one of them is missing or yanked.
 */
export async function completeInstance(
  client: Lister,
  wanted: readonly MpmWanted[],
  given: Partial<Instance>,
  { signal }: CallOptions,
): Promise<Instance> {
  const Arch = given.Arch ?? (await onlyArch(client, wanted, { signal }))
  const picks: (readonly PackageKey[])[] = []
  for (const { name, range, variant } of wanted) {
    const { builds, isYanked } = await findCandidates(client, name, {
      range,
      variant,
      instance: { ...given, Arch },
      signal,
    })
    if (isYanked) throw new RegistryError('not_found', `${name} ${builds[0].Version} is yanked`)
    picks.push(builds)
  }
  const platforms = given.Platform
    ? [given.Platform]
    : (['Universal', ...new Set(picks.flat().map(({ Platform }) => Platform))] as const)
  const sides = given.Side ? [given.Side] : (['Client', 'Server'] as const)
  const instances = platforms.flatMap((Platform) => sides.map((Side) => ({ Arch, Platform, Side })))
  const suitsAll = (instance: Instance): boolean =>
    picks.every((builds) => builds.some((build) => isCompatible(build, instance)))
  return instances.find(suitsAll) ?? (instances[0] as Instance)
}

/** The one arch for which all the wanted packages are published. */
async function onlyArch(client: Lister, wanted: readonly MpmWanted[], call: CallOptions): Promise<string> {
  let common: string[] | undefined
  for (const { name, range, variant } of wanted) {
    const isVariant = (build: PackageKey): boolean =>
      !variant || variantOf(build) === normalizeVariant(variant)
    const listed = (await client.list({ ID: name }, call)).Items.filter(isVariant)
    const allowed = range === undefined ? listed : choose(listed, range)
    const { builds } =
      allowed.length > 0
        ? { builds: allowed }
        : await findCandidates(client, name, { range, variant, ...call })
    const arches = new Set(builds.map(({ Arch }) => Arch))
    common = common?.filter((arch) => arches.has(arch)) ?? [...arches]
  }
  const [only, ...others] = common ?? []
  if (!only) throw new RegistryError('conflict', 'These packages are for different versions of Minecraft')
  if (others.length > 0)
    throw new RegistryError('bad_request', `Choose a version of Minecraft: ${common?.join(', ')}`)
  return only
}
