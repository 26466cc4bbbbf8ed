import type { Content } from '@registry/bytes'
import { RegistryError, withStaging } from '@registry/core'
import type { Identity } from './names.js'
import type { PokRepository } from './repository.js'
import { comparePrecedence, isStable } from './versions.js'

export interface Publication {
  readonly identity: Identity
  readonly version: string
  readonly payload: Content | AsyncIterable<Uint8Array>
  readonly fileName: string | undefined
  /** Whether to move the latest pointer here. Default: if the version is new, stable and higher. */
  readonly latest: boolean | undefined
}

/** Stores a release, claims the bare name if it is free, and moves the pointer. Says whether it is new. */
export function publish(
  repository: PokRepository,
  { identity, version, payload, fileName, latest }: Publication,
): Promise<boolean> {
  const { id } = identity
  const bareName = identity.name.toLowerCase()
  return withStaging(repository.store, async (stage) => {
    const files = { payload: await stage(payload) }
    return repository.update(async (transaction) => {
      const record = (await transaction.setting('package', id)) ?? {
        ...identity,
        latest: version,
        releaseCount: 0,
      }
      // Imported names such as `my-tool` and `mytool` give one id, and must not become one package.
      if (record.name.toLowerCase() !== bareName) {
        throw new RegistryError('conflict', `The id ${id} belongs to the package ${record.name}`)
      }
      if (!(await transaction.setting('holder', bareName))) transaction.set('holder', bareName, id)

      const meta = { order: record.releaseCount, fileName }
      const created = await transaction.publish({ name: id, version, files, meta })
      const moves = latest ?? (created && isStable(version) && comparePrecedence(version, record.latest) > 0)
      transaction.set('package', id, {
        ...record,
        latest: moves ? version : record.latest,
        releaseCount: record.releaseCount + Number(created),
      })
      return created
    })
  })
}
