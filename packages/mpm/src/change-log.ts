import type { Commit, ReleaseChange } from '@registry/core'
import type { Arch, PackageKey, Platform, Side } from './coordinates.js'
import type { Meta, MpmRelease } from './repository.js'

/** The last change to a package that exists or once did. */
export interface Entry extends PackageKey, Commit {
  /** Nothing once it has been deleted. */
  readonly release: MpmRelease | undefined
}

const ORIGIN: Commit = { sequence: 0, time: 0 }
const MIN_SUPERSEDED = 1000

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
    if (this.#superseded > Math.max(this.#entries.length / 2, MIN_SUPERSEDED)) {
      this.#entries = this.since(() => true)
      this.#superseded = 0
    }
  }

  /** The last commit that changed a package. */
  get latest(): Commit {
    return this.#entries.at(-1) ?? ORIGIN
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
   * Whether a commit that was once {@link ChangeLog.latest} is known to be of this history. One from another
   * store is not, nor one that was lost when a backup was restored, although its number may be in use again.
   * Nor is one whose entries have been superseded and forgotten, which errs on the safe side.
   */
  has({ sequence, time }: Commit): boolean {
    const found = this.#entries.findLast((entry) => entry.sequence <= sequence) ?? ORIGIN
    return found.sequence === sequence && found.time === time
  }
}

export function parseVariant(variant: string): Pick<PackageKey, 'Arch' | 'Platform' | 'Side'> {
  const [Arch, Platform, Side] = variant.split('/') as [Arch, Platform, Side]
  return { Arch, Platform, Side }
}

function idWithinArch({ ID, Version, Platform, Side }: PackageKey): string {
  return [ID, Version, Platform, Side].join('/')
}
