import type { Release, ReleaseChange } from './records.js'

interface Package<Meta> {
  /** Ascending. */
  readonly releases: readonly Release<Meta>[]
  readonly listed: readonly Release<Meta>[]
}

/** Every release of a repository by package and in order. The arrays that it hands out never change. */
export class ReleaseIndex<Meta> {
  readonly #compare: (a: string, b: string) => number
  readonly #packages = new Map<string, Package<Meta>>()
  /** Changes wait here until their package is read, so that loading sorts each package once at most. */
  readonly #pending = new Map<string, ReleaseChange<Meta>[]>()
  #names: readonly string[] = []
  /** Packages that may have entered or left `#names`. */
  readonly #touched = new Set<string>()

  constructor(compare: (a: string, b: string) => number) {
    this.#compare = compare
  }

  apply(change: ReleaseChange<Meta>): void {
    const pending = this.#pending.get(change.name)
    if (pending) pending.push(change)
    else this.#pending.set(change.name, [change])
    this.#touched.add(change.name)
  }

  package(name: string): Package<Meta> | undefined {
    const changes = this.#pending.get(name)
    if (changes) {
      this.#pending.delete(name)
      this.#settle(name, changes)
    }
    return this.#packages.get(name)
  }

  names(): readonly string[] {
    if (this.#touched.size === 0) return this.#names
    const added: string[] = []
    const removed = new Set<string>()
    for (const name of this.#touched) {
      const isListed = Boolean(this.package(name)?.listed.length)
      const wasListed = this.#names[lowerBound(this.#names, name)] === name
      if (isListed && !wasListed) added.push(name)
      if (wasListed && !isListed) removed.add(name)
    }
    this.#touched.clear()
    if (removed.size > 0) this.#names = this.#names.filter((name) => !removed.has(name))
    const [only] = added
    if (added.length > 1) this.#names = this.#names.concat(added).sort()
    else if (only !== undefined) this.#names = this.#names.toSpliced(lowerBound(this.#names, only), 0, only)
    return this.#names
  }

  #settle(name: string, changes: readonly ReleaseChange<Meta>[]): void {
    const idOf = ({ version, variant = '' }: Release | ReleaseChange): string => `${version}\0${variant}`
    const byId = new Map(this.#packages.get(name)?.releases.map((release) => [idOf(release), release]))
    for (const change of changes) {
      if (change.release) byId.set(idOf(change), change.release)
      else byId.delete(idOf(change))
    }
    const releases = [...byId.values()].sort(
      (a, b) => this.#compare(a.version, b.version) || (idOf(a) < idOf(b) ? -1 : 1),
    )
    const listed = releases.filter(({ status }) => status === 'listed')
    if (releases.length === 0) this.#packages.delete(name)
    else this.#packages.set(name, { releases, listed: listed.length === releases.length ? releases : listed })
  }
}

/** Where `name` is, or would go, in sorted names. */
function lowerBound(names: readonly string[], name: string): number {
  let [low, high] = [0, names.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if ((names[middle] as string) < name) low = middle + 1
    else high = middle
  }
  return low
}
