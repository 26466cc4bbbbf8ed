import { RegistryError } from '@registry/core'
import { parseRange, parseVersion } from '@registry/exver'
import * as z from 'zod'
import { readDevice } from './device.js'
import { jsonObject } from './json-text.js'
import { Listing } from './listing.js'
import { type Call, type Methods, method } from './method.js'
import type { StartOsRepository } from './repository.js'
import { idSchema, rangeSchema, versionSchema } from './schemas.js'
import type { Signers } from './signers.js'

const none = z.object({})

const getSchema = z.object({
  id: idSchema.nullish(),
  targetVersion: rangeSchema.nullish(),
  sourceVersion: versionSchema.nullish(),
  otherVersions: z.enum(['none', 'short', 'full']).nullish(),
  /** Ours: with `id`, the yanked releases in place of the listed ones. */
  yanked: z.boolean().optional(),
})

/** Only the registry that a device takes its OS from needs entries, but later devices ask all of them. */
const OS_INDEX = { versions: {} }

export function readMethods(
  repository: StartOsRepository,
  signers: Signers,
  defaultName: string | null,
): Methods {
  const info = (name: string): unknown => repository.settings('info').get(name) ?? null
  const identity = (): object => ({
    name: info('name') ?? defaultName,
    icon: info('icon'),
    description: info('description'),
  })
  const categories = (): object => Object.fromEntries(repository.settings('category'))

  async function get(params: z.output<typeof getSchema>, call: Call): Promise<unknown> {
    const { id, targetVersion, sourceVersion, otherVersions, yanked } = params
    const listing = new Listing(call, {
      target: targetVersion ? parseRange(targetVersion) : undefined,
      source: sourceVersion ? parseVersion(sourceVersion) : undefined,
      device: readDevice(call.device),
    })
    if (!id) return listing.packages(otherVersions ?? 'short')
    const releases = yanked
      ? repository.releases(id).filter(({ status }) => status === 'yanked')
      : repository.listed(id)
    return (await listing.package(id, releases, otherVersions ?? 'short')).json
  }

  function signersOf({ id }: { id: string }): object {
    const ranges = repository.settings('authorized').get(id)
    if (!ranges && repository.releases(id).length === 0)
      throw new RegistryError('not_found', `There is no package ${id}`)
    return Object.fromEntries(
      Object.entries(ranges ?? {}).map(([signer, range]) => [signer, [signers.describe(signer), range]]),
    )
  }

  async function index(_: object, call: Call): Promise<unknown> {
    const packages = await new Listing(call).index()
    return jsonObject(
      Object.entries({ ...identity(), package: packages, os: OS_INDEX, signers: signers.list() }),
    )
  }

  const noOs = method('read', none, () => {
    throw new RegistryError('not_found', 'This registry has no versions of StartOS itself')
  })

  return {
    info: method('read', none, () => ({ ...identity(), categories: categories() })),
    index: method('signer', none, index),
    'package.get': { ...method('read', getSchema, get), isAboutPackage: true },
    'package.index': method('read', none, (_, call) => new Listing(call).index()),
    'package.category.list': method('read', none, categories),
    'package.signer.list': { ...method('read', z.object({ id: idSchema }), signersOf), isAboutPackage: true },
    'package.record-install': method('read', none, () => null),
    'os.index': method('read', none, () => OS_INDEX),
    'os.version.get': method('read', none, () => ({})),
    'os.version.signer.list': noOs,
    'os.asset.get.iso': noOs,
    'os.asset.get.img': noOs,
    'os.asset.get.squashfs': noOs,
  }
}
