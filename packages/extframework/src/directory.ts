import { createDirectory, type Directory, type Store } from '@registry/core'
import { ermSchema, metadataSchema } from '@registry/erm'
import { filePath, servedName } from './coordinates.js'
import { openDownloads } from './downloads.js'
import { CHECKSUMS, openRepository, readDocument } from './repository.js'
import { preferredOf } from './selection.js'

export function openDirectory(store: Store): Directory {
  const repository = openRepository(store)
  return createDirectory(repository, {
    latest: preferredOf,
    summarize: ({ meta }) => ({ title: meta.title, summary: meta.description }),
    keywords: ({ meta }) => meta.tags,

    async detail(release) {
      const { name: id, version, meta, files } = release
      const erm = ermSchema.parse(await readDocument(repository, release, 'erm.json'))
      const metadata = metadataSchema.parse(await readDocument(repository, release, 'metadata.json'))
      const description = metadata.description ?? ''
      const isCut = description !== meta.description
      const facts = {
        'Release type': meta.type,
        Application: metadata.apps?.join(', ') || (metadata.app ?? ''),
        Developers: metadata.developers.join(', '),
        Tags: metadata.tags.join(', '),
        Partitions: erm.partitions.map(({ name }) => name).join(', '),
        Downloads: String(await openDownloads(store).count(id)),
      }
      return {
        description: isCut ? description : undefined,
        facts,
        dependencies: erm.parents.map((parent) => ({
          name: `${parent.group}:${parent.extension}`,
          range: parent.version,
          note: 'parent',
        })),
        downloads: Object.entries(files)
          .filter(([name]) => name !== CHECKSUMS)
          .map(([name, file]) => ({
            ...file,
            name: servedName(id, version, name),
            path: filePath(id, version, name),
          })),
        usage: (baseUrl) => ({
          label: `Give the loader, Maven or Gradle this repository, and ask for ${id}:${version}`,
          text: `${baseUrl}/registry`,
        }),
      }
    },
  })
}
