import { formatSize } from '@registry/bytes'
import { createDirectory, type Directory, type ReleaseDetails, type Store } from '@registry/core'
import { parseVersion } from '@registry/exver'
import { fileNameOf } from './hardware.js'
import {
  categoriesOf,
  type Details,
  fileOf,
  filePathOf,
  openRepository,
  type StartOsRelease,
  variantsOf,
} from './repository.js'
import { translate } from './text.js'

export function openDirectory(store: Store): Directory {
  const repository = openRepository(store)
  return createDirectory(repository, {
    categoriesOf: (id) => categoriesOf(repository, id),
    categories: (languages) =>
      [...repository.settings('category')].map(([id, { name }]) => ({
        id,
        title: translate(name, languages),
      })),

    keywords: ({ meta: { summary } }) =>
      typeof summary === 'string' ? '' : Object.values(summary).join(' '),
    summarize: (release, languages) => ({
      title: release.meta.title,
      summary: translate(release.meta.summary, languages),
      icon: filePathOf(release, 'icon'),
    }),

    async detail(release, languages) {
      const { name, version, status, files } = release
      const details = await repository.readJson<Details>(fileOf(release, 'details'))
      return {
        description: translate(details.description.long, languages),
        notes: translate(details.releaseNotes, languages),
        instructions:
          files.instructions && new TextDecoder().decode(await repository.read(files.instructions)),
        facts: factsOf(release, details),
        dependencies: Object.entries(details.dependencyMetadata).map(([id, { versionRange, optional }]) => ({
          name: id,
          range: versionRange ?? '*',
          note: optional ? 'optional' : 'required',
        })),
        flavours: flavoursOf(repository.listed(name)),
        downloads: variantsOf(repository, name, version)
          .filter((variant) => variant.status === status)
          .map((variant) => ({
            ...fileOf(variant, 's9pk'),
            name: fileNameOf(variant),
            path: filePathOf(variant),
          })),
        usage: (baseUrl) => ({
          label: 'Add this registry in the marketplace of StartOS 0.4',
          text: URL.canParse(baseUrl) ? new URL('/', baseUrl).href : baseUrl,
        }),
      }
    },
  })
}

function flavoursOf(listed: readonly StartOsRelease[]): ReleaseDetails['flavours'] {
  const highest = new Map(listed.map(({ version }) => [/^#([^:]*)/.exec(version)?.[1], version]))
  return highest.size > 1
    ? [...highest].reverse().map(([name = 'Standard', version]) => ({ name, version }))
    : undefined
}

function factsOf({ version, meta: { hardware } }: StartOsRelease, details: Details): ReleaseDetails['facts'] {
  return {
    Flavour: parseVersion(version).flavor,
    Licence: details.license,
    Website: details.marketingUrl ?? '',
    Source: details.upstreamRepo ?? '',
    StartOS: details.osVersion,
    Architectures: hardware.arch?.join(', ') ?? 'all',
    Memory: hardware.ram ? formatSize(hardware.ram) : '',
    Hardware: hardware.device.map(({ description }) => description).join('; '),
  }
}
