/** A reader that is further behind than this looks at every package. */
const LOG_LENGTH = 10_000

/** Counts a view's changes, and remembers which package each concerned. */
export class Revisions {
  current = 0
  /** The last revision that concerned every package. */
  #general = 0
  readonly #byName = new Map<string, number>()
  #log: { name: string; revision: number }[] = []
  /** The log has every change after this revision. */
  #loggedAfter = 0

  advance(): void {
    this.current++
  }

  touch(name: string): void {
    this.#byName.set(name, this.current)
    if (this.#log.push({ name, revision: this.current }) < 2 * LOG_LENGTH) return
    this.#loggedAfter = Math.max(this.#loggedAfter, this.#log[LOG_LENGTH]?.revision ?? 0)
    this.#log = this.#log.slice(LOG_LENGTH)
  }

  touchAll(): void {
    this.#general = this.#loggedAfter = this.current
    this.#byName.clear()
    this.#log = []
  }

  of(names: readonly string[]): number {
    let latest = this.#general
    for (const name of names) latest = Math.max(latest, this.#byName.get(name) ?? 0)
    return latest
  }

  since(revision: number): string[] | undefined {
    if (revision < this.#loggedAfter) return undefined
    const start = this.#log.findLastIndex((entry) => entry.revision <= revision) + 1
    return this.#log.slice(start).map(({ name }) => name)
  }
}
