import { chunksOf, toSource } from '@registry/bytes'
import { blameInput, createWriter, type Intake, type Store, type Writer, withStaging } from '@registry/core'
import { openBundle } from '@registry/erm'
import { createExtframeworkClient } from './client.js'
import { requireCoordinates } from './coordinates.js'
import { publish, storeBundle } from './publish.js'
import { publishedOf } from './published.js'
import { fetchFiles, limitTotal } from './release-files.js'
import { openRepository } from './repository.js'

export function openIntake(store: Store, allowReplace: boolean): Intake {
  const repository = openRepository(store)
  return {
    repository,

    async take(file, { writer = createWriter() } = {}) {
      const zip = limitTotal(maxBytesOf(writer))(
        isStream(file) ? file : chunksOf(toSource(file, 'file').stream()),
      )
      const { bundle, outcome } = await publish(repository, writer, zip, allowReplace).catch(blameInput)
      return publishedOf(bundle, outcome)
    },

    // The remote's download would hold all files in memory, to make a zip that is not kept.
    copy: ({ name, version }, { upstream, writer, ...transfer }) =>
      withStaging(store, async (stage) => {
        const client = createExtframeworkClient(upstream)
        const limited = limitTotal(maxBytesOf(writer))
        const folder = await fetchFiles(
          (file) => client.download(name, version, file, transfer),
          async (body) => (await stage(limited(chunksOf(body)))).content,
        )
        const bundle = await openBundle(folder, writer.limits)
        requireCoordinates(bundle.erm, name, version)
        await storeBundle(repository, writer, bundle, false)
      }),
  }
}

function maxBytesOf({ limits }: Writer): number {
  return Math.min(limits.uploadBytes, limits.unpackedBytes)
}

function isStream(file: unknown): file is AsyncIterable<Uint8Array> {
  return Symbol.asyncIterator in Object(file)
}
