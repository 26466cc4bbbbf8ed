import { createDirectory, type Directory, type Store } from '@registry/core'
import { latestOf } from './latest.js'
import { fileNameOf, identityOf, openRepository, type PokRelease, payloadOf } from './repository.js'

export function openDirectory(store: Store): Directory {
  const repository = openRepository(store)
  return createDirectory(repository, {
    latest: (listed) => latestOf(repository, (listed[0] as PokRelease).name),

    summarize(release) {
      const { name, author } = identityOf(repository, release.name)
      return { title: name, summary: `By ${author}` }
    },

    detail(release) {
      const { id, author } = identityOf(repository, release.name)
      const { version } = release
      const path = `/${id}/${encodeURIComponent(version)}`
      return {
        facts: { Author: author },
        dependencies: [],
        downloads: [{ ...payloadOf(release), name: fileNameOf(repository, release), path }],
        usage: (baseUrl) => ({
          label: 'Download it with pok-client',
          text: `pok-client --address ${baseUrl} ${id} ${quoted(version)}`,
        }),
      }
    },
  })
}

/** An imported version may hold anything, and the line is pasted into a shell. */
function quoted(word: string): string {
  return /^[\w.+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`
}
