import type { FileRef, Release } from './repository/records.js'
import type { Repository } from './repository/repository.js'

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
}

/** A protocol's packages, for pages and tools that do not know the protocol. */
export interface Directory {
  /** The packages that have every word of `query` in their name, title or summary, in order of name. */
  search(
    query: string,
    page: { offset: number; limit: number },
  ): Promise<{ total: number; packages: PackageSummary[] }>
  /** A listed or yanked release, or without a version the one that a client would get. */
  describe(name: string, version?: string, variant?: string): Promise<ReleaseDescription | undefined>
}

/** How a protocol puts its releases in neutral terms. */
export interface Describer<Meta> {
  /** What lists show. It runs for every package in a search, so it must be quick. */
  summarize(release: Release<Meta>): Omit<PackageSummary, 'name' | 'version'>
  /** What a package's page shows. */
  detail(release: Release<Meta>): ReleaseDetails | Promise<ReleaseDetails>
  /** Which of a package's listed releases stands for it. Default: the highest. */
  latest?(listed: readonly Release<Meta>[]): Release<Meta> | undefined
}

/** Makes the directory of a repository. */
export function createDirectory<Meta>(
  repository: Pick<Repository<Meta>, 'refresh' | 'names' | 'listed' | 'releases'>,
  describer: Describer<Meta>,
): Directory {
  function latestOf(name: string): Release<Meta> | undefined {
    const listed = repository.listed(name)
    return describer.latest && listed.length > 0 ? describer.latest(listed) : listed.at(-1)
  }

  function summaryOf(release: Release<Meta>): PackageSummary {
    return { name: release.name, version: release.version, ...describer.summarize(release) }
  }

  return {
    async search(query, { offset, limit }) {
      await repository.refresh()
      const hasWords = matchWords(query)
      const summarize = (name: string): PackageSummary => summaryOf(latestOf(name) as Release<Meta>)
      const matches = (name: string): boolean => {
        const { title, summary } = summarize(name)
        return hasWords(`${name} ${title} ${summary}`)
      }
      const names = query.trim() ? repository.names().filter(matches) : repository.names()
      return { total: names.length, packages: names.slice(offset, offset + limit).map(summarize) }
    },

    async describe(name, version, variant) {
      await repository.refresh()
      const isWanted = (release: Release): boolean =>
        release.status !== 'draft' && release.version === version && (!variant || release.variant === variant)
      const release = version === undefined ? latestOf(name) : repository.releases(name).findLast(isWanted)
      if (!release) return undefined
      const releases = repository.listed(name).toReversed()
      const details = await describer.detail(release)
      const facts = Object.fromEntries(Object.entries(details.facts).filter(([, value]) => value))
      return { ...summaryOf(release), ...details, facts, release, releases }
    },
  }
}

/** Makes a test of whether a text has every word of a query, in any order and any case. */
export function matchWords(query: string): (text: string) => boolean {
  const words = [...new Set(fold(query).split(/\s+/))]
  return (text) => {
    const folded = fold(text)
    return words.every((word) => folded.includes(word))
  }
}

function fold(text: string): string {
  return text.normalize('NFKC').toLowerCase()
}
