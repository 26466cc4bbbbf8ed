import type { Content } from '@registry/bytes'
import { type Published, RegistryError, type Writer, withStaging } from '@registry/core'
import { choose, overtakes } from './latest.js'
import type { Identity } from './names.js'
import type { PokRepository } from './repository.js'

export interface Publication {
  readonly identity: Identity
  readonly version: string
  readonly payload: Content | AsyncIterable<Uint8Array>
  readonly fileName: string | undefined
  /** Whether to make it the latest. Default: its version decides. */
  readonly latest: boolean | undefined
}

/** Stores a release, claims the bare name if it is free, and moves the pointer. */
export async function publish(
  repository: PokRepository,
  writer: Writer,
  { identity, version, payload, fileName, latest }: Publication,
): Promise<Published> {
  const { id } = identity
  const bareName = identity.name.toLowerCase()
  await writer.authorize(id)
  return withStaging(repository.store, async (stage) => {
    const files = { payload: await stage(payload) }
    return writer.update(repository, async (transaction) => {
      const known = (await transaction.setting('package', id)) ?? {
        ...identity,
        latest: version,
        releaseCount: 0,
      }
      // Imported names such as `my-tool` and `mytool` give one id, and must not become one package.
      if (known.name.toLowerCase() !== bareName) {
        throw new RegistryError('conflict', `The id ${id} belongs to the package ${known.name}`)
      }
      if (!(await transaction.setting('holder', bareName))) transaction.set('holder', bareName, id)

      const meta = { order: known.releaseCount, fileName, isHeldBack: latest === false || undefined }
      const created = await transaction.publish({ name: id, version, files, meta })
      const record = { ...known, releaseCount: known.releaseCount + Number(created) }
      if (latest === undefined && created && overtakes(version, record)) record.latest = version
      if (latest) choose(transaction, record, version)
      else transaction.set('package', id, record)

      const isYanked = (await transaction.release({ name: id, version }))?.status === 'yanked'
      const warnings = isYanked ? [`${id} ${version} is yanked, and stays so until the yank is undone.`] : []
      return { name: id, version, created, warnings }
    })
  })
}
