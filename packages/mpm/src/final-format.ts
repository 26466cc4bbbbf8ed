import { readableRange } from './last-client.js'
import type { Condition, Conflict, Names, PackageMetadata } from './schemas.js'

/**
 * Metadata as MPM's last revision spells it, irregular as that is. Every side is written out, since that
 * reader takes a missing one for `client`. Members that are undefined vanish in JSON.
 */
export function toFinalFormat(metadata: PackageMetadata): Record<string, unknown> {
  const { Packages, Interfaces } = metadata.Dependencies
  return {
    name: metadata.ID,
    version: metadata.Version,
    givenVersion: metadata.GivenVersion,
    arch: metadata.Arch,
    side: metadata.Side.toLowerCase(),
    authors: metadata.Authors.map(({ Name, Email }) => ({ name: Name, email: Email })),
    interfaces: metadata.Interfaces.map(({ Name, Version }) => ({ InterfaceName: Name, Version })),
    dependencies: {
      packages: Packages.map(({ Name, Version, Side }) => ({
        PackageName: Name,
        VersionSpec: readableRange(Version),
        Side: Side.toLowerCase(),
      })),
      interfaces: Interfaces.map(({ Name, Version, Side }) => ({
        name: Name,
        version: readableRange(Version),
        interfaces: Side.toLowerCase(),
      })),
    },
    conflicts: metadata.Conflicts.map(spellConflict),
    tweakClass: metadata.TweakClass,
  }
}

function spellConflict({ Condition, Resolution }: Conflict): object {
  const { Dependencies, Install } = Resolution ?? {}
  return {
    Condition: spellCondition(Condition),
    Resolution: Resolution && {
      Dependency: Dependencies && {
        Force: spellNames(Dependencies.Force),
        Decline: spellNames(Dependencies.Decline),
      },
      Installation: spellNames(Install),
    },
  }
}

function spellCondition({ Package, Interface, And, Or }: Condition): object {
  return {
    PackageName: Package,
    InterfaceName: Interface,
    And: And?.map(spellCondition),
    Or: Or?.map(spellCondition),
  }
}

function spellNames(names: Names | undefined): object | undefined {
  return names && { PackageNames: names.Packages, InterfaceNames: names.Interfaces }
}
