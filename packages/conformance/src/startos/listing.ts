import {
  compareTotal,
  formatVersion,
  isSdkReadable,
  parseBareVersion,
  parseVersion,
  satisfies,
} from '@registry/exver'
import * as z from 'zod'
import { ABSENT, distinct, each, need, SAMPLE_SIZE } from '../cases.js'
import { type Check, client, must } from '../check.js'
import type { Server } from '../server.js'
import {
  browse,
  call,
  deviceOf,
  eachPackage,
  examinedIds,
  type Listed,
  list,
  listingOf,
  notesSchema,
  resultOf,
  type VersionInfo,
  version,
  versionSchema,
} from './rpc.js'

const keysOf = (versions: object): string[] => Object.keys(versions).sort(compareTotal)

/** A way to ask for some of a package's versions. */
interface Filter {
  readonly params?: object
  readonly headers?: Record<string, string>
  keeps(version: string, info: VersionInfo): boolean
}

/** Tries the filters that leave some version out, since a server that ignored the others would pass. */
function expectFiltered(server: Server, what: string, filtersOf: (all: Listed) => Filter[]): Promise<void> {
  return eachPackage(server, (all) =>
    each(filtersOf(all).slice(0, SAMPLE_SIZE), what, async ({ params, headers, keeps }) => {
      const kept = keysOf(all.versions).filter((key) => keeps(key, all.versions[key] as VersionInfo))
      need(kept.length < keysOf(all.versions).length, what)
      const { answer, versions } = await list(server, all.id, params, headers)
      answer.expectEqual(keysOf(versions), kept, 'the versions')
    }),
  )
}

export const listingChecks: Check[] = [
  must('browse.shape', 'Browsing lists the packages, and a device can decode every one', async (server) => {
    const answer = await browse(server)
    const ids = Object.keys(resultOf(answer, z.record(z.string(), listingOf(notesSchema))))
    for (const id of await examinedIds(server)) answer.expect(ids.includes(id), `${id} among them`, ids)
    need(ids, 'a package')
  }),

  must('package.full', 'With otherVersions "full", every version is given whole', async (server) =>
    each(await examinedIds(server), 'a package', async (id) =>
      need(keysOf((await list(server, id)).best), 'a package'),
    ),
  ),

  must('package.short', 'By default the other versions have their release notes', (server) =>
    eachPackage(server, async ({ id, best, versions }) => {
      const others = need(
        keysOf(versions).filter((key) => !best[key]),
        'a package with two versions',
      )
      const answer = await call(server, 'package.get', { id, allRevisions: true })
      answer.expectEqual(keysOf(resultOf(answer, listingOf(notesSchema)).otherVersions), others, 'the others')
    }),
  ),

  must('package.none', 'With otherVersions "none", only the best are given', (server) =>
    eachPackage(server, async ({ id, best }) => {
      const answer = await call(server, 'package.get', { id, otherVersions: 'none' })
      const found = resultOf(answer, z.looseObject({ best: z.record(version, versionSchema) }))
      answer.expectEqual(keysOf(found.best), keysOf(best), 'the best')
      answer.expect(!('otherVersions' in found), 'no otherVersions', found.otherVersions)
    }),
  ),

  must('package.unknown', 'An unknown id is no error, but has no best version', async (server) => {
    const { answer, versions } = await list(server, ABSENT)
    answer.expectEqual(versions, {}, 'the versions')
  }),

  must('package.best', 'The best versions are the highest of each flavour', (server) =>
    eachPackage(server, ({ answer, best, versions }) => {
      need(keysOf(versions).length > 1, 'a package with two versions')
      const highest = new Map(keysOf(versions).map((key) => [parseVersion(key).flavor, key]))
      answer.expectEqual(keysOf(best), [...highest.values()], 'the best')
    }),
  ),

  must(
    'package.spelling',
    "Versions are spelled as devices display them, and the device's UI can parse them",
    (server) =>
      eachPackage(server, ({ answer, versions }) => {
        for (const key of keysOf(versions)) {
          answer.expectEqual(key, formatVersion(key), 'a version')
          answer.expect(isSdkReadable(key), 'a prerelease such as -rc.1, not -rc1', key)
        }
      }),
  ),

  must('package.target', 'targetVersion leaves out the versions that do not satisfy it', (server) =>
    expectFiltered(server, 'a package with two versions', ({ versions }) =>
      keysOf(versions).map((wanted) => ({
        params: { targetVersion: `=${wanted}` },
        keeps: (key) => key === wanted,
      })),
    ),
  ),

  must('package.source', 'sourceVersion leaves out the versions that cannot update it', (server) =>
    expectFiltered(server, 'a version that cannot update another', ({ versions }) =>
      keysOf(versions).map((sourceVersion) => ({
        params: { sourceVersion },
        keeps: (_, info) => satisfies(sourceVersion, info.sourceVersion ?? '*'),
      })),
    ),
  ),

  must('package.os', "The device's header leaves out the versions for another StartOS", (server) =>
    expectFiltered(server, 'a package', ({ versions }) =>
      distinct(Object.values(versions).map(({ osVersion }) => `<${osVersion}:0`)).map((compat) => ({
        headers: deviceOf('0.4.0', compat),
        keeps: (_, { osVersion }) => satisfies(parseBareVersion(osVersion), compat),
      })),
    ),
  ),

  client('package.alerts', 'Devices before 0.4.0-beta.10 are given "alerts" in each version', (server) =>
    eachPackage(server, async ({ id }) => {
      const answer = await call(server, 'package.get', { id }, deviceOf('0.4.0-beta.9', '*'))
      resultOf(answer, z.object({ best: z.record(version, z.object({ alerts: z.object({}) })) }))
    }),
  ),

  client('package.index', 'package.index has the same versions', (server) =>
    eachPackage(server, async ({ id, versions }) => {
      const answer = await call(server, 'package.index')
      const entry = z.object({ versions: z.record(version, z.unknown()) })
      const { packages } = resultOf(answer, z.object({ packages: z.record(z.string(), entry) }))
      answer.expectEqual(keysOf(packages[id]?.versions ?? {}), keysOf(versions), `the versions of ${id}`)
    }),
  ),
]
