import {
  blameInput,
  type CopyOptions,
  createWriter,
  type Intake,
  type Store,
  withinLimit,
} from '@registry/core'
import { categoriesOf, isCategoryName } from './categories.js'
import { connect } from './connection.js'
import { publish } from './publish.js'
import { openRepository, type Start9Repository, type Start9Transaction } from './repository.js'
import { infoSchema } from './schemas.js'
import { readSummaries } from './summaries.js'
import { warningsFor } from './warnings.js'

/** As many ids as keep a URL short. */
const IDS_AT_ONCE = 40

export function openIntake(store: Store, pinSigningKeys: boolean): Intake {
  const repository = openRepository(store)
  return {
    repository,

    async take(file, { writer = createWriter(), name: claimed } = {}) {
      const chunks = withinLimit(file, writer.limits.uploadBytes)
      const options = { writer, pinSigningKeys, name: claimed, list: true }
      const { name, version, before } = await publish(repository, chunks, options).catch(blameInput)
      // A mirror brings the categories afterwards.
      const isMirrored = repository.releases(name).some(({ origin }) => origin)
      const categories = isMirrored ? undefined : categoriesOf(repository, name)
      const warnings = warningsFor({ name, version, isYanked: before === 'yanked' }, categories)
      return { name, version, created: before === undefined || before === 'draft', warnings }
    },

    copySettings: (names, options) => copyCategories(repository, names, options),
  }
}

async function copyCategories(
  repository: Start9Repository,
  ids: readonly string[],
  { upstream, writer, signal }: CopyOptions,
): Promise<void> {
  const connection = connect(upstream)
  const { http, prefix, reading } = connection
  const names = storedNames((await http.json(`${prefix}/info`, infoSchema, reading({ signal }))).categories)
  await writer.update(repository, async (transaction) => {
    for (const [priority, name] of names.entries()) {
      if (!(await transaction.setting('category', name))) transaction.set('category', name, { priority })
    }
  })

  for (let start = 0; start < ids.length; start += IDS_AT_ONCE) {
    const batch = ids.slice(start, start + IDS_AT_ONCE)
    const items = await readSummaries(connection, { ids: batch }, { signal })
    await writer.update(repository, async (transaction) => {
      for (const { manifest, categories } of items) {
        if (batch.includes(manifest.id)) await follow(transaction, manifest.id, storedNames(categories))
      }
    })
  }
}

/** Repeats what upstream has changed since the last run, so that the operator's own choices stay. */
async function follow(transaction: Start9Transaction, id: string, upstream: string[]): Promise<void> {
  const copied = (await transaction.setting('copiedCategories', id)) ?? []
  const present = (await transaction.setting('categories', id)) ?? []
  const kept = present.filter((name) => upstream.includes(name) || !copied.includes(name))
  const names = [...new Set([...kept, ...upstream.filter((name) => !copied.includes(name))])]
  transaction.set('categories', id, names.length > 0 ? names : undefined)
  transaction.set('copiedCategories', id, upstream.length > 0 ? upstream : undefined)
}

function storedNames(names: readonly string[]): string[] {
  return [...new Set(names.filter(isCategoryName).map((name) => name.toLowerCase()))]
}
