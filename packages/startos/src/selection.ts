import { pause } from '@registry/bytes'
import { parseBareVersion, type Range, satisfies, type Version } from '@registry/exver'
import type { DeviceInfo } from './device.js'
import { compareHardware, suitable } from './hardware.js'
import type { StartOsRelease } from './repository.js'

/** Which versions a request wants. What is left out is no constraint. */
export interface Criteria {
  readonly target?: Range | undefined
  /** The version that is installed. */
  readonly source?: Version | undefined
  readonly device?: DeviceInfo | undefined
}

/** The releases of one version, in the order in which a device tries them. */
export type Variants = readonly [StartOsRelease, ...StartOsRelease[]]

/** The versions among a package's releases that meet the criteria, highest first. */
export async function selectVersions(
  releases: readonly StartOsRelease[],
  { target, source, device }: Criteria,
): Promise<Variants[]> {
  const isWanted = ({ version, meta }: StartOsRelease): boolean =>
    (!target || satisfies(version, target)) &&
    (!source || satisfies(source, meta.sourceVersion)) &&
    (!device || satisfies(parseBareVersion(meta.osVersion), device.compat))

  const byVersion = new Map<string, StartOsRelease[]>()
  for (const release of releases) {
    await pause()
    if (isWanted(release))
      byVersion.set(release.version, [...(byVersion.get(release.version) ?? []), release])
  }
  const arrange = (variants: StartOsRelease[]): readonly StartOsRelease[] =>
    device?.hardware
      ? suitable(variants, ({ meta }) => meta.hardware, device.hardware)
      : variants.sort((a, b) => compareHardware(a.meta.hardware, b.meta.hardware))
  return [...byVersion.values()]
    .reverse()
    .map(arrange)
    .filter((variants): variants is Variants => variants.length > 0)
}
