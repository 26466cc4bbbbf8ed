import { parseWith } from '@registry/bytes'
import { type CallOptions, RegistryError } from '@registry/core'
import semver from 'semver'
import type { MpmClient } from './client.js'
import { comparePreference, type Instance, isCompatible, isVersion, variantOf } from './coordinates.js'
import { type PackageListing, rangeSchema } from './schemas.js'

/** Which build of a package is meant. */
export interface MpmPickOptions extends CallOptions {
  /** A version, or a range as npm writes them. Default: any, and a pre-release only if there is nothing else. */
  range?: string | undefined
  /** What it must suit. What is left out is no constraint. */
  instance?: Partial<Instance> | undefined
}

export async function pick(
  client: Pick<MpmClient, 'list' | 'package'>,
  ID: string,
  { range, instance = {}, signal }: MpmPickOptions,
): Promise<PackageListing> {
  const wanted = parseWith(rangeSchema.default('*'), range, 'The range')
  const suits = (build: PackageListing): boolean => {
    const { Arch = build.Arch, Platform = build.Platform, Side = build.Side } = instance
    return build.ID === ID && isCompatible(build, { Arch, Platform, Side })
  }
  const listed = (await client.list({ ID }, { signal })).Items.filter(suits)
  let builds = listed.filter(({ Version }) =>
    isVersion(wanted) ? Version === wanted : semver.satisfies(Version, wanted),
  )
  if (builds.length === 0 && range === undefined) builds = listed
  if (builds.length === 0 && isVersion(wanted)) {
    // Of what has left the listings, only what was yanked is still served.
    const { Removed = [] } = (await client.list({ ID }, { after: 1, signal })).Data
    for (const build of Removed.filter((build) => build.Version === wanted && suits(build))) {
      if (await client.package(build, { signal })) builds.push(build)
    }
  }

  const [best] = builds.sort(comparePreference)
  if (!best) {
    const asked = [range, instance.Arch, instance.Platform, instance.Side].filter(Boolean).join(', ')
    throw new RegistryError('not_found', `There is no package ${ID}${asked && ` that suits ${asked}`}`)
  }
  const rivals = builds.filter(({ Version }) => Version === best.Version)
  const open = (['Arch', 'Platform', 'Side'] as const).filter(
    (name) => !instance[name] && rivals.some((rival) => rival[name] !== best[name]),
  )
  if (open.length === 0) return best
  const choices = `${ID} ${best.Version} has the builds ${rivals.map(variantOf).join(', ')}`
  throw new RegistryError('bad_request', `${choices}; say which ${open.join(' and ').toLowerCase()}`)
}
