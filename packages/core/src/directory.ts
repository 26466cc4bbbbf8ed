import { pause } from '@registry/bytes'
import { DamageError, type RegistryError } from './errors.js'
import type { FileRef, Release } from './repository/records.js'
import type { Repository } from './repository/repository.js'
import { Dependants } from './search/dependants.js'
import { PackageIndex } from './search/package-index.js'

/** A package in a list, in terms that fit every protocol. All of it is publishers' plain text. */
export interface PackageSummary {
  /** What the protocol's clients call it. */
  readonly name: string
  /** The version that is described. */
  readonly version: string
  /** Its name for people. */
  readonly title: string
  /** A line about it. May be empty. */
  readonly summary: string
  /** The path of its icon, below the protocol's base. */
  readonly icon?: string | undefined
  /** When the package last got a release, in milliseconds since 1970. A search in the order `newest` gives it. */
  readonly updatedAt?: number | undefined
}

/** What a protocol knows about one release, beyond its summary. */
export interface ReleaseDetails {
  /** The long description, in plain text. */
  readonly description?: string | undefined
  /** The release notes, in Markdown. */
  readonly notes?: string | undefined
  /** How to use it, in Markdown. */
  readonly instructions?: string | undefined
  /** Short facts such as the licence or a home page, by label. A value may be a URL. Empty ones are left out. */
  readonly facts: Readonly<Record<string, string>>
  /** What it needs. `name` may be a package that this repository lacks. */
  readonly dependencies: readonly { name: string; range: string; note?: string | undefined }[]
  /** If the package has several lines of versions that do not compare, the highest version of each. */
  readonly flavours?: readonly { name: string; version: string }[] | undefined
  /** What can be downloaded, each with its path below the protocol's base. */
  readonly downloads: readonly (FileRef & { name: string; path: string })[]
  /** What to paste into the real client, given the protocol's base URL without a closing slash. */
  usage(baseUrl: string): { label: string; text: string }
}

/** One release in full, with the other releases of its package. */
export interface ReleaseDescription extends PackageSummary, ReleaseDetails {
  /** The release itself. */
  readonly release: Release
  /** Every listed release of the package, highest first. */
  readonly releases: readonly Release[]
  /** The ids of the package's categories. */
  readonly categories?: readonly string[] | undefined
  /** Why the details are empty, if a stored file that holds them is lost or damaged. */
  readonly damage?: RegistryError | undefined
}

/** A group of packages. */
export interface Category {
  /** What packages refer to it by. */
  readonly id: string
  /** Its name for people. */
  readonly title: string
}

/** Which page of a search to give. */
export interface DirectoryQuery {
  /** How many packages to pass over. */
  offset: number
  /** How many to give at most. */
  limit: number
  /** Only packages in the category with this id. */
  category?: string | undefined
  /** Default: `name`. */
  order?: 'name' | 'newest' | undefined
  /** The reader's languages, such as `de-CH`, best first. */
  languages?: readonly string[] | undefined
}

/** A protocol's packages, for pages and tools that do not know the protocol. */
export interface Directory {
  /** The packages that have every word of `query` in their name, title or summary. */
  search(query: string, page: DirectoryQuery): Promise<{ total: number; packages: PackageSummary[] }>
  /** A listed or yanked release, or without a version the one that a client would get. */
  describe(
    name: string,
    version?: string,
    variant?: string,
    languages?: readonly string[],
  ): Promise<ReleaseDescription | undefined>
  /** The categories, if the protocol has them. */
  categories?(languages?: readonly string[]): Promise<readonly Category[]>
  /** The packages whose latest release needs this one. Just after a large registry starts, some may be missing. */
  dependants?(name: string): Promise<string[]>
  /** Builds the search index, so that the first search need not wait for it. */
  prepare?(): Promise<void>
}

/** How a protocol puts its releases in neutral terms. `languages` are the reader's, best first, and may be none. */
export interface Describer<Meta> {
  /** What lists show. It runs for every package to build the search index, so it must be quick. */
  summarize(release: Release<Meta>, languages?: readonly string[]): Omit<PackageSummary, 'name' | 'version'>
  /** What a package's page shows. */
  detail(release: Release<Meta>, languages?: readonly string[]): ReleaseDetails | Promise<ReleaseDetails>
  /** Which of a package's listed releases stands for it. Default: the highest. */
  latest?(listed: readonly Release<Meta>[]): Release<Meta> | undefined
  /** More text by which a package is found, such as its summary in other languages. */
  keywords?(release: Release<Meta>): string
  /** Every category, in the order in which to show them. */
  categories?(languages?: readonly string[]): readonly Category[]
  /** The ids of a package's categories. */
  categoriesOf?(name: string): readonly string[]
}

const SUMMARIES_PER_PAUSE = 64

/** Makes the directory of a repository. */
export function createDirectory<Meta>(
  repository: Pick<Repository<Meta>, 'refresh' | 'names' | 'listed' | 'releases'>,
  describer: Describer<Meta>,
): Directory {
  function latestOf(name: string): Release<Meta> | undefined {
    const listed = repository.listed(name)
    return describer.latest && listed.length > 0 ? describer.latest(listed) : listed.at(-1)
  }

  function summaryOf(release: Release<Meta>, languages?: readonly string[]): PackageSummary {
    return { name: release.name, version: release.version, ...describer.summarize(release, languages) }
  }

  function updatedAt(name: string): number {
    return repository.listed(name).reduce((time, { publishedAt }) => Math.max(time, publishedAt), 0)
  }

  async function detailsOf(
    release: Release<Meta>,
    languages?: readonly string[],
  ): Promise<ReleaseDetails & Pick<ReleaseDescription, 'damage'>> {
    try {
      const details = await describer.detail(release, languages)
      return {
        ...details,
        facts: Object.fromEntries(Object.entries(details.facts).filter(([, value]) => value)),
      }
    } catch (damage) {
      if (!(damage instanceof DamageError)) throw damage
      const usage = (text: string) => ({ label: 'The address of this repository', text })
      return { facts: {}, dependencies: [], downloads: [], usage, damage }
    }
  }

  const index = new PackageIndex(repository, (name) => {
    const latest = latestOf(name)
    const { title = '', summary = '' } = latest ? summaryOf(latest) : {}
    return {
      text: `${name} ${title} ${summary} ${(latest && describer.keywords?.(latest)) ?? ''}`,
      labels: describer.categoriesOf?.(name),
      time: updatedAt(name),
    }
  })

  const dependants = new Dependants(repository, async (name) => {
    const latest = latestOf(name)
    return latest ? (await describer.detail(latest)).dependencies.map((dependency) => dependency.name) : []
  })

  return {
    async search(query, { offset, limit, category, order, languages }) {
      await repository.refresh()
      const names = await index.find({ query, label: category, order })
      const [total, packages] = [names.length, [] as PackageSummary[]]
      for (const name of names.slice(offset, offset + limit)) {
        const latest = latestOf(name)
        if (!latest) continue
        const summary = summaryOf(latest, languages)
        packages.push(order === 'newest' ? { ...summary, updatedAt: updatedAt(name) } : summary)
        if (packages.length % SUMMARIES_PER_PAUSE === 0) await pause()
      }
      return { total, packages }
    },

    async describe(name, version, variant, languages) {
      await repository.refresh()
      const isWanted = (release: Release): boolean =>
        release.status !== 'draft' && release.version === version && (!variant || release.variant === variant)
      const release = version === undefined ? latestOf(name) : repository.releases(name).findLast(isWanted)
      if (!release) return undefined
      const releases = repository.listed(name).toReversed()
      const details = await detailsOf(release, languages)
      const categories = describer.categoriesOf?.(name)
      return { ...summaryOf(release, languages), ...details, release, releases, categories }
    },

    async categories(languages) {
      await repository.refresh()
      return describer.categories?.(languages) ?? []
    },

    async dependants(name) {
      await repository.refresh()
      return dependants.of(name)
    },

    async prepare() {
      await repository.refresh()
      await index.update()
    },
  }
}
