import type { Commit, Release, ReleaseChange } from '@registry/core'
import { type PackageFilter, type PackageKey, parseVariant, variantOf } from './coordinates.js'

/** What listings need of a release besides its key. Its files are `record`, and the chunks. */
export interface Meta {
  /** The names of its interfaces, if it has any. */
  readonly provides?: readonly string[] | undefined
}

export type MpmRelease = Release<Meta>

/** The last change to a package that exists or once did. */
export interface Entry extends PackageKey, Commit {
  /** Nothing once it has been deleted. */
  readonly release: MpmRelease | undefined
}

const ORIGIN: Commit = { sequence: 0, time: 0 }
const MIN_SUPERSEDED = 1000

/** Every package's last change, by key and in order of commit, so that a sync costs what it transfers. */
export class ChangeLog {
  readonly #byKey = new Map<string, Entry>()
  /** The entries that have each of the {@link traitsOf}. */
  readonly #byTrait = new Map<string, Set<Entry>>()
  /** Oldest first. It also holds entries that a later one has superseded, until there are too many. */
  #entries: Entry[] = []
  readonly #superseded = new Set<Entry>()

  apply({ name, version, variant = '', sequence, time, release }: ReleaseChange<Meta>): void {
    const entry = { ID: name, Version: version, sequence, time, release, ...parseVariant(variant) }
    const before = this.get(entry)
    if (before) {
      this.#superseded.add(before)
      for (const trait of traitsOf(before, before.release?.meta.provides))
        this.#byTrait.get(trait)?.delete(before)
    }
    for (const trait of traitsOf(entry, release?.meta.provides)) {
      this.#byTrait.set(trait, (this.#byTrait.get(trait) ?? new Set<Entry>()).add(entry))
    }
    this.#byKey.set(idOf(entry), entry)
    this.#entries.push(entry)
    if (this.#superseded.size > Math.max(this.#entries.length / 2, MIN_SUPERSEDED)) {
      this.#entries = this.since(() => true)
      this.#superseded.clear()
    }
  }

  /** The last commit that changed a package. */
  get latest(): Commit {
    return this.#entries.at(-1) ?? ORIGIN
  }

  get(key: PackageKey): Entry | undefined {
    return this.#byKey.get(idOf(key))
  }

  /** In no order, the entries that share the rarest of a filter's ID, its arch and an interface. */
  candidates(filter: PackageFilter, provides?: string): Entry[] {
    const sets = traitsOf(filter, provides === undefined ? [] : [provides]).map(
      (trait) => this.#byTrait.get(trait) ?? new Set<Entry>(),
    )
    const [rarest = this.#byKey] = sets.sort((a, b) => a.size - b.size)
    return [...rarest.values()]
  }

  /** The entries after the last one that is not new. */
  since(isNew: (commit: Commit) => boolean): Entry[] {
    const start = this.#entries.findLastIndex((entry) => !isNew(entry)) + 1
    return this.#entries.slice(start).filter((entry) => !this.#superseded.has(entry))
  }

  /**
   * Whether a commit that was once {@link ChangeLog.latest} is known to be of this history. One from another
   * store is not, nor one that was lost when a backup was restored, although its number may be in use again.
   * Nor is one whose entries have been superseded and forgotten, which errs on the safe side.
   */
  has({ sequence, time }: Commit): boolean {
    const found = this.#entries.findLast((entry) => entry.sequence <= sequence) ?? ORIGIN
    return found.sequence === sequence && found.time === time
  }
}

function idOf(key: PackageKey): string {
  return `${key.ID}/${key.Version}/${variantOf(key)}`
}

/** What requests select by, and few packages may have. */
function traitsOf({ ID, Arch }: PackageFilter, provides: readonly string[] = []): string[] {
  const traits = provides.map((name) => `provides ${name}`)
  if (ID !== undefined) traits.push(`ID ${ID}`)
  if (Arch !== undefined) traits.push(`arch ${Arch}`)
  return traits
}
