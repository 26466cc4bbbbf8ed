import { type FileRef, RegistryError, withStaging } from '@registry/core'
import { countUse } from './chunks.js'
import { describeKey, type PackageKey } from './coordinates.js'
import { digestOf } from './hashes.js'
import { chunkName, type MpmRepository, releaseIdOf } from './repository.js'
import type { Package } from './schemas.js'

/** Stores a package whose chunks have been uploaded, and says whether it is new. */
export function publish(repository: MpmRepository, record: Package): Promise<boolean> {
  const id = releaseIdOf(record)
  const meta = record.Interfaces.length > 0 ? { provides: record.Interfaces.map(({ Name }) => Name) } : {}
  return withStaging(repository.store, async (stage) => {
    const staged = await stage(JSON.stringify(record))
    return repository.update(async (transaction) => {
      const spelling = (await transaction.setting('spelling', record.ID.toLowerCase())) ?? record.ID
      if (spelling !== record.ID) {
        throw new RegistryError('conflict', `${record.ID} differs only in case from the package ${spelling}`)
      }
      transaction.set('spelling', record.ID.toLowerCase(), spelling)

      // The record names its chunks, so against an existing release it alone decides.
      const existing = await transaction.release(id)
      const chunks: Record<string, FileRef> = { ...existing?.files }
      for (const [index, hash] of existing ? [] : record.Hashes.entries()) {
        chunks[chunkName(index)] = await countUse(transaction, digestOf(hash), 1)
      }
      return transaction.publish({ ...id, meta, files: { ...chunks, record: staged } })
    })
  })
}

/** Deletes a package. Its chunks stay, for other packages and for publishing it again. */
export function unpublish(repository: MpmRepository, key: PackageKey): Promise<void> {
  return repository.update(async (transaction) => {
    const release = await transaction.release(releaseIdOf(key))
    if (!release) throw new RegistryError('not_found', `${describeKey(key)} is not published`)
    const { record: _record, ...chunks } = release.files
    for (const { digest } of Object.values(chunks)) await countUse(transaction, digest, -1)
    transaction.remove(release)
  })
}
