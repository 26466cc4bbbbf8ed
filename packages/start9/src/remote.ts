import { checkArgument } from '@registry/bytes'
import { blameInput, type CallOptions, matchWords, RegistryError, type Remote } from '@registry/core'
import { compare, formatVersion } from '@registry/emver'
import { parsePkgId } from '@registry/ids'
import { createStart9Client } from './client.js'
import { connect, type Start9ClientOptions } from './connection.js'
import { planInstall, type Start9PlanOptions } from './plan.js'
import { readSummaries, type Summary } from './summaries.js'
import { warningsFor } from './warnings.js'

/** What {@link createStart9Remote} takes. `priority` holds for downloads as well as for plans. */
export interface Start9RemoteOptions extends Start9ClientOptions, Omit<Start9PlanOptions, 'signal'> {
  /** Searches find only the packages in this category. */
  category?: string | undefined
}

/**
 * Connects to a marketplace, ours or another, with the verbs that all protocols share.
 *
 * @example
 * ```ts
 * import { createStart9Remote } from '@registry/start9'
 *
 * const remote = createStart9Remote({ baseUrl: 'http://127.0.0.1:8080/start9', device: { arch: 'aarch64' } })
 * for (const { name, version } of await remote.plan([{ name: 'tide-tables' }])) console.log(name, version)
 * ```
 */
export function createStart9Remote(options: Start9RemoteOptions): Remote {
  const connection = connect(options)
  const { http, prefix, reading } = connection
  const client = createStart9Client(options)
  const { installed, optIn, optOut, priority } = options
  checkArgument('category', options.category, 'string?')
  const category = options.category?.toLowerCase()

  /** Start9's own server looks for the query as one phrase, and refuses most categories. */
  async function candidates(words: string, call: CallOptions | undefined): Promise<Summary[]> {
    const [query] = words.match(/\S+/g)?.sort((a, b) => b.length - a.length) ?? []
    try {
      return await readSummaries(connection, { query, category }, call)
    } catch (error) {
      if (!category || !(error instanceof RegistryError) || error.code !== 'bad_request') throw error
      return readSummaries(connection, { query }, call)
    }
  }

  return {
    async search(query, call) {
      checkArgument('query', query, 'string')
      const hasWords = matchWords(query)
      return (await candidates(query, call))
        .filter(({ categories }) => !category || categories.some((name) => name.toLowerCase() === category))
        .map(({ manifest }) => manifest)
        .filter(({ id, title, description: { short, long } }) => hasWords([id, title, short, long].join(' ')))
        .map(({ id, version, title, description }) => ({
          name: id,
          version: formatVersion(version),
          title,
          summary: description.short,
        }))
    },

    async versions(name, call) {
      const versions = Object.keys(await client.releaseNotes(name, call).catch(blameInput)).map((text) =>
        formatVersion(text),
      )
      // The notes of an unknown package are empty. This route fails, and says why.
      if (versions.length === 0) await client.version(name, call)
      return versions.sort(compare).map((version) => ({ name, version }))
    },

    async download(name, { range, signal, onProgress } = {}) {
      const version = formatVersion(await client.version(name, { range, priority, signal }).catch(blameInput))
      const download = await client.download(name, { range: `=${version}`, signal, onProgress })
      return { ...download, name, version, fileName: `${name}.s9pk` }
    },

    async publish(file, transfer) {
      const { id: name, version, before } = await connection.publish(file, transfer).catch(blameInput)
      // The package is published, even if its publisher may not read the index.
      const [item] = await readSummaries(connection, { ids: [name] }, transfer).catch(() => [])
      const warnings = warningsFor({ name, version, isYanked: before === 'yanked' }, item?.categories)
      return { name, version, created: !before, warnings }
    },

    yank: http.yank,
    delete: http.delete,

    async plan(wanted, { signal } = {}) {
      checkArgument('wanted', wanted, 'array')
      const steps = await planInstall(
        (device) => createStart9Client({ ...options, device }),
        options.device,
        wanted.map(({ name, range }) => ({ id: name, range })),
        { installed, optIn, optOut, priority, signal },
        'not_found',
      ).catch(blameInput)
      return steps.map(({ id, ...step }) => ({ name: id, ...step }))
    },

    fingerprint: async ({ name, version }, call) =>
      http.fingerprint(`${prefix}/${parsePkgId(name)}.s9pk`, reading(call, { spec: `=${version}` })),
  }
}
