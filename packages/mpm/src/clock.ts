import type { MpmRepository } from './repository.js'

/** How far `Now` may fall behind the wall clock while nothing changes. */
const IDLE_SECONDS = 10
const RETRY_MS = 1000

export const secondOf = (time: number): number => Math.floor(time / 1000)

/**
 * Keeps the repository's own time moving, which listings give as `Now`.
 *
 * The wall clock will not do for `Now`: it may step back, and a replica may not yet have seen a change from
 * before it. The time of the last commit in the view is safe, as no later commit has an earlier one. But
 * `After` is inclusive, so a client would get that second's changes again and again. Once the second is
 * over, the next listing therefore makes an empty commit.
 */
export class Clock {
  readonly #repository: MpmRepository
  #restsUntil = 0

  constructor(repository: MpmRepository) {
    this.#repository = repository
  }

  /** Makes the empty commit if it is due, at most once a second. Other requests go on with the old `Now`. */
  async advance(): Promise<void> {
    if (this.#dueIn() <= 0 && performance.now() >= this.#restsUntil) {
      this.#restsUntil = performance.now() + RETRY_MS
      await this.#commit()
    }
  }

  /** How long an answer with the present `Now` may be reused. */
  get maxAgeMs(): number {
    const dueIn = Math.max(this.#dueIn(), this.#restsUntil - performance.now())
    return Math.min(Math.max(dueIn, 0), IDLE_SECONDS * 1000)
  }

  #dueIn(): number {
    const { head, index } = this.#repository
    const now = secondOf(head.time)
    const hasChanges = secondOf(index.latest.time) === now
    return (now + (hasChanges ? 1 : IDLE_SECONDS)) * 1000 - Date.now()
  }

  async #commit(): Promise<void> {
    const repository = this.#repository
    try {
      await repository.store.catalog.write(repository.name, { records: [], conditions: [] })
      await repository.refresh(true)
    } catch {
      // A store that is full or read-only still serves listings. The old `Now` only costs repeats.
    }
  }
}
