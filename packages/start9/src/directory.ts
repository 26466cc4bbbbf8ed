import { createDirectory, type Directory, type Store } from '@registry/core'
import { categoriesOf, categoryNames } from './categories.js'
import { fileOf, openRepository, readManifest, readText } from './repository.js'

export function openDirectory(store: Store): Directory {
  const repository = openRepository(store)
  return createDirectory(repository, {
    categories: () => categoryNames(repository).map((id) => ({ id, title: id })),
    categoriesOf: (id) => categoriesOf(repository, id),

    summarize: ({ name, version, meta }) => ({
      title: meta.title,
      summary: meta.description.short,
      icon: `/icon/${name}?spec=${version}`,
    }),

    async detail(release) {
      const { name, version, meta } = release
      const manifest = await readManifest(repository, release)
      return {
        description: meta.description.long,
        notes: manifest['release-notes'],
        instructions: await readText(repository, release, 'instructions'),
        facts: {
          Licence: manifest.license,
          Source: manifest['upstream-repo'],
          StartOS: meta.osVersion,
          Architectures: meta.arches?.join(', ') ?? 'all',
          'Signing key': meta.publicKey,
        },
        dependencies: Object.entries(manifest.dependencies ?? {}).map(([id, dependency]) => ({
          name: id,
          range: dependency.version,
          note: dependency.requirement.type,
        })),
        downloads: [
          { ...fileOf(release, 's9pk'), name: `${name}.s9pk`, path: `/${name}.s9pk?spec=${version}` },
        ],
        usage: (baseUrl) => ({
          label: 'Add this custom registry in the StartOS marketplace',
          text: `${baseUrl}/`,
        }),
      }
    },
  })
}
