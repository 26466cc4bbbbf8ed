import { chunksOf } from '@registry/bytes'
import { blameInput, createWriter, type Intake, type Store, withinLimit } from '@registry/core'
import { createStartOsClient } from './client.js'
import { verifiedSignatures } from './download.js'
import { publish } from './publish.js'
import { openRepository } from './repository.js'
import { checkUnicode } from './text.js'

export function openIntake(store: Store): Intake {
  const repository = openRepository(store)
  return {
    repository,

    async take(file, { writer = createWriter() } = {}) {
      await repository.refresh()
      const { id, ...published } = await publish(repository, withinLimit(file, writer.limits.uploadBytes), {
        limits: writer.limits,
        writerFor: () => writer,
      }).catch(blameInput)
      return { name: id, ...published }
    },

    /** The time and the signatures are in the listing, not in the file. */
    async copy({ name, version, variant }, { upstream, writer, ...transfer }) {
      const download = await createStartOsClient(upstream).download(name, {
        ...transfer,
        range: `=${version}`,
        variant,
      })
      await publish(repository, chunksOf(download.body), {
        limits: writer.limits,
        writerFor: () => writer,
        commitment: download.asset.commitment,
        signatures: verifiedSignatures(download),
        publishedAt: Date.parse(download.asset.publishedAt),
      })
    },

    async copySettings(names, { upstream, writer, signal }) {
      const client = createStartOsClient(upstream)
      const defined = new Map(Object.entries((await client.info({ signal })).categories))
      const listings = new Map(Object.entries(await client.packages({ signal })))
      for (const name of names) {
        const categories = listings.get(name)?.categories.toSorted()
        if (!categories) continue
        await writer.update(repository, async (transaction) => {
          await transaction.setting('categories', name)
          transaction.set('categories', name, categories.length > 0 ? categories : undefined)
          for (const id of categories) {
            const category = defined.get(id)
            checkUnicode({ [id]: category }, 'categories')
            if (category && !(await transaction.setting('category', id)))
              transaction.set('category', id, { name: category.name })
          }
        })
      }
    },
  }
}
