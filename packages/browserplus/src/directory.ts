import { parseJson } from '@registry/bytes'
import { createDirectory, type Directory, type Store } from '@registry/core'
import type { Metadata } from './generated/metadata.js'
import { fileNameOf, fileOf, openRepository } from './repository.js'
import { API } from './schemas.js'

export function openDirectory(store: Store): Directory {
  const repository = openRepository(store)
  return createDirectory(repository, {
    summarize: ({ meta }) => ({ title: meta.title, summary: meta.documentation }),

    async detail(release) {
      const { name, version, variant, status, meta } = release
      const { requires } = meta
      // A mirror keeps the upstream's bytes, which may have comments.
      const json = await repository.read(fileOf(release, 'metadata'))
      const { documentation, functions = [] } = parseJson(json, { name: 'The metadata' }) as Metadata
      const builds = repository
        .releases(name)
        .filter((build) => build.version === version && build.status === status)
      return {
        description: documentation,
        facts: {
          Type: meta.type,
          Platform: variant === 'ind' ? 'all' : String(variant),
          Functions: functions.map(({ name }) => name).join(', '),
        },
        dependencies: [requires ?? []].flat().map(({ Name, Version, Minversion }) => ({
          name: Name,
          range: Version || '*',
          note: Minversion ? `at least ${Minversion}` : undefined,
        })),
        downloads: builds.map((build) => ({
          ...fileOf(build, 'package'),
          name: fileNameOf(build),
          path: `${API}/corelet/package/${encodeURIComponent(name)}/${version}/${build.variant}`,
        })),
        usage: (baseUrl) => ({ label: 'Add this to the distribution servers of BrowserPlus', text: baseUrl }),
      }
    },
  })
}
