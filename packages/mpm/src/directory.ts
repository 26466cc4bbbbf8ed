import { createDirectory, type Directory, type FileRef, type Store } from '@registry/core'
import { keyOf, pathOf } from './coordinates.js'
import { chunkPath } from './hashes.js'
import { chunkName, openRepository, readPackage } from './repository.js'
import type { Dependency } from './schemas.js'

export function openDirectory(store: Store): Directory {
  const repository = openRepository(store)
  return createDirectory(repository, {
    summarize: (release) => ({ title: release.name, summary: `For Minecraft ${keyOf(release).Arch}` }),

    async detail(release) {
      const record = await readPackage(repository, release)
      const { ID, Version, Hashes, Dependencies } = record
      const facts = {
        Minecraft: record.Arch,
        Platform: record.Platform,
        Side: record.Side,
        'Given version': record.GivenVersion,
        Authors: record.Authors.map(({ Name }) => Name).join(', '),
        Provides: record.Interfaces.map(({ Name, Version }) => `${Name} ${Version}`).join(', '),
      }
      return {
        facts,
        dependencies: [
          ...Dependencies.Packages.map((dependency) => describe(dependency)),
          ...Dependencies.Interfaces.map((dependency) => describe(dependency, 'interface')),
        ],
        downloads: Hashes.map((hash, index) => ({
          ...(release.files[chunkName(index)] as FileRef),
          name: `${ID}-${Version}.mpk${Hashes.length > 1 ? `.${index + 1}` : ''}`,
          path: chunkPath(hash),
        })),
        usage: (baseUrl) => ({
          label: 'An MPM client finds this package at',
          text: baseUrl + pathOf(record),
        }),
      }
    },
  })
}

function describe(
  { Name, Version, Side }: Dependency,
  kind?: string,
): { name: string; range: string; note?: string | undefined } {
  const notes = [kind, Side !== 'Universal' && `${Side.toLowerCase()} only`]
  return { name: Name, range: Version, note: notes.filter(Boolean).join(', ') || undefined }
}
