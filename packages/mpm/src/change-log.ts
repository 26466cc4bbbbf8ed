import type { Commit, ReleaseChange } from '@registry/core'
import type { Arch, PackageKey, Platform, Side } from './coordinates.js'
import type { Meta, MpmRelease } from './repository.js'

/** The last change to a package that exists or once did. */
export interface Entry extends PackageKey, Commit {
  /** Nothing once it has been deleted. */
  readonly release: MpmRelease | undefined
}

/** Every package's last change, by key and in order of commit, so that a sync costs what it transfers. */
export class ChangeLog {
  readonly #byArch = new Map<Arch, Map<string, Entry>>()
  /** Oldest first. It also holds entries that a later one has superseded, until there are too many. */
  #entries: Entry[] = []
  #superseded = 0

  apply({ name, version, variant = '', sequence, time, release }: ReleaseChange<Meta>): void {
    const entry = { ID: name, Version: version, ...parseVariant(variant), sequence, time, release }
    const ofArch = this.#byArch.get(entry.Arch) ?? new Map<string, Entry>()
    const id = idWithinArch(entry)
    if (ofArch.has(id)) this.#superseded++
    this.#byArch.set(entry.Arch, ofArch.set(id, entry))
    this.#entries.push(entry)
    if (this.#superseded * 2 > this.#entries.length) {
      this.#entries = this.since(() => true)
      this.#superseded = 0
    }
  }

  get latest(): Entry | undefined {
    return this.#entries.at(-1)
  }

  get(key: PackageKey): Entry | undefined {
    return this.#byArch.get(key.Arch)?.get(idWithinArch(key))
  }

  /** The entries of one arch or of all, in no order. */
  all(arch?: Arch): Entry[] {
    const maps = arch === undefined ? [...this.#byArch.values()] : [this.#byArch.get(arch) ?? new Map()]
    return maps.flatMap((entries) => [...entries.values()])
  }

  /** The entries after the last one that is not new. */
  since(isNew: (commit: Commit) => boolean): Entry[] {
    const start = this.#entries.findLastIndex((entry) => !isNew(entry)) + 1
    return this.#entries.slice(start).filter((entry) => this.get(entry) === entry)
  }

  /**
   * Whether a commit can belong to this history: its time lies between those of its neighbours by number.
   * One from another store, or one that was lost when a backup was restored, does not.
   */
  fits({ sequence, time }: Commit): boolean {
    const index = this.#entries.findLastIndex((entry) => entry.sequence <= sequence)
    return (this.#entries[index]?.time ?? 0) <= time && time <= (this.#entries[index + 1]?.time ?? time)
  }
}

export function parseVariant(variant: string): Pick<PackageKey, 'Arch' | 'Platform' | 'Side'> {
  const [Arch, Platform, Side] = variant.split('/') as [Arch, Platform, Side]
  return { Arch, Platform, Side }
}

function idWithinArch({ ID, Version, Platform, Side }: PackageKey): string {
  return [ID, Version, Platform, Side].join('/')
}
