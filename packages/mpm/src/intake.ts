import { chunksOf, parseWith } from '@registry/bytes'
import {
  blameInput,
  createWriter,
  type Intake,
  RegistryError,
  type StagedBlob,
  type Store,
  withinLimit,
  withStaging,
} from '@registry/core'
import { createMpmClient } from './client.js'
import { describeKey, keyOf } from './coordinates.js'
import { digestOf, hashOf } from './hashes.js'
import { idsOf, openMpk } from './mpk.js'
import { publish } from './publish.js'
import { openRepository } from './repository.js'
import { packageSchema } from './schemas.js'
import { connect, downloadChunk } from './transfer.js'

export function openIntake(store: Store): Intake {
  const repository = openRepository(store)
  return {
    repository,

    take: (content, { writer = createWriter(), ...upload } = {}) =>
      withStaging(store, async (stage) => {
        const { uploadBytes, unpackedBytes } = writer.limits
        const chunk = await stage(withinLimit(content, Math.min(uploadBytes, unpackedBytes)))
        const { manifest } = await openMpk(chunk.content, idsOf(upload), writer.limits)
        const record = parseWith(
          packageSchema,
          { ...manifest, Hashes: [hashOf(chunk.digest)] },
          'The package',
        )
        await writer.authorize(record.ID)
        return publish(repository, writer, record, [chunk])
      }).catch(blameInput),

    // A record may differ from the manifest in its file, and have any number of chunks.
    async copy(release, { upstream, writer, ...transfer }) {
      const key = keyOf(release)
      await writer.authorize(key.ID)
      const record = await createMpmClient(upstream).package(key, { signal: transfer.signal })
      if (!record) throw new RegistryError('not_found', `${describeKey(key)} is not published`)
      const http = connect(upstream)
      await withStaging(store, async (stage) => {
        const chunks: StagedBlob[] = []
        for (const hash of new Set(record.Hashes)) {
          if (repository.settings('chunk').has(digestOf(hash))) continue
          const { body } = await downloadChunk(http, hash, transfer)
          chunks.push(await stage(withinLimit(chunksOf(body), writer.limits.uploadBytes)))
        }
        await publish(repository, writer, record, chunks)
      })
    },
  }
}
