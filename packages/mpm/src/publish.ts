import {
  type FileRef,
  type Published,
  RegistryError,
  type StagedBlob,
  type Writer,
  withStaging,
} from '@registry/core'
import { releaseChunks, useChunk } from './chunks.js'
import { describeKey, type PackageKey, releaseIdOf } from './coordinates.js'
import { digestOf } from './hashes.js'
import { warningsOf } from './last-client.js'
import { chunkName, type MpmRepository } from './repository.js'
import type { Package } from './schemas.js'

/** Stores a package. Each of its chunks has been uploaded, or is among `staged`. */
export function publish(
  repository: MpmRepository,
  writer: Writer,
  record: Package,
  staged: readonly StagedBlob[] = [],
): Promise<Published> {
  const id = releaseIdOf(record)
  const meta = record.Interfaces.length > 0 ? { provides: record.Interfaces.map(({ Name }) => Name) } : {}
  const warnings = warningsOf(record)
  return withStaging(repository.store, async (stage) => {
    const recordFile = await stage(JSON.stringify(record))
    return writer.update(repository, async (transaction) => {
      const spelling = (await transaction.setting('spelling', record.ID.toLowerCase())) ?? record.ID
      if (spelling !== record.ID) {
        throw new RegistryError('conflict', `${record.ID} differs only in case from the package ${spelling}`)
      }
      transaction.set('spelling', record.ID.toLowerCase(), spelling)

      // The record names its chunks, so against an existing release it alone decides.
      const existing = await transaction.release(id)
      const files: Record<string, FileRef> = { ...existing?.files }
      for (const [index, digest] of record.Hashes.map(digestOf).entries()) {
        const blob = staged.find((chunk) => chunk.digest === digest)
        const file = existing ? blob : await useChunk(transaction, digest, blob)
        if (file) files[chunkName(index)] = file
      }
      const created = await transaction.publish({ ...id, meta, files: { ...files, record: recordFile } })
      const yanked =
        existing?.status === 'yanked'
          ? [`${describeKey(record)} is yanked, and stays so until the yank is undone.`]
          : []
      return { ...id, created, warnings: [...yanked, ...warnings] }
    })
  })
}

/** Deletes a package. Its chunks stay, for other packages and for publishing it again. */
export function unpublish(repository: MpmRepository, writer: Writer, key: PackageKey): Promise<void> {
  return writer.update(repository, async (transaction) => {
    const release = await transaction.release(releaseIdOf(key))
    if (!release) throw new RegistryError('not_found', `${describeKey(key)} is not published`)
    await releaseChunks(transaction, release)
    transaction.remove(release)
  })
}
