import { chunksOf } from '@registry/bytes'
import { createWriter, type Intake, RegistryError, type Store, withinLimit } from '@registry/core'
import { choose, latestOf } from './latest.js'
import { checkSegment, deriveIdentity, parseIdentity, requireUpload } from './names.js'
import { publish } from './publish.js'
import { locate, type PokRemoteRelease } from './remote.js'
import { openRepository } from './repository.js'
import { connect, openPayload } from './requests.js'
import { checkOpaqueVersion, checkSemver } from './versions.js'

export function openIntake(store: Store): Intake {
  const repository = openRepository(store)
  const storedName = (id: string): string | undefined => repository.settings('package').get(id)?.name

  return {
    repository,

    async take(file, { writer = createWriter(), fileName, ...upload } = {}) {
      const { name, version } = requireUpload(upload)
      return publish(repository, writer, {
        identity: parseIdentity(name),
        version: checkSemver(version),
        fileName: fileName === undefined ? undefined : checkSegment('filename', fileName),
        latest: undefined,
        payload: withinLimit(file, writer.limits.uploadBytes),
      })
    },

    // An id does not tell how its author and name are spelled, and the original servers have other versions
    // than SemVer. So a copy follows the rules of an import.
    async copy({ name: id, version, bareName }: PokRemoteRelease, { upstream, writer, ...transfer }) {
      await writer.authorize(id)
      const http = connect(upstream)
      const found = await locate(http, id, bareName ?? storedName(id), { signal: transfer.signal })
      if (found?.id !== id) throw new RegistryError('not_found', `There is no package ${id}`)
      const identity = deriveIdentity(found.author, found.name)
      const { body, fileName } = await openPayload(http, found.address, checkOpaqueVersion(version), transfer)
      await publish(repository, writer, {
        identity,
        version,
        fileName,
        latest: undefined,
        payload: withinLimit(chunksOf(body), writer.limits.uploadBytes),
      })
    },

    async copySettings(ids, { upstream, writer, signal }) {
      const http = connect(upstream)
      for (const id of ids) {
        const latest = (await locate(http, id, storedName(id), { signal }))?.versions.at(-1)
        if (latest === undefined || latest === latestOf(repository, id)?.version) continue
        await writer.update(repository, async (transaction) => {
          const record = await transaction.setting('package', id)
          const release = await transaction.release({ name: id, version: latest })
          if (record && release?.status === 'listed') choose(transaction, record, latest)
        })
      }
    },
  }
}
