import { defineRepository, type Repository, type Store } from '@registry/core'

const FLUSH_MS = 1000
/** The extensions in one transaction. */
const BATCH_SIZE = 200

/** A repository of its own, since every write to the releases' repository empties the cache of answers. */
const openTotals = defineRepository<never, { downloads: number }>({
  name: 'extframework-downloads',
  compare: () => 0,
})

const counters = new WeakMap<Store, DownloadCounter>()

/** The one counter that a store has in this process. */
export function openDownloads(store: Store): DownloadCounter {
  const counter = counters.get(store) ?? new DownloadCounter(openTotals(store))
  counters.set(store, counter)
  return counter
}

/** Counts in memory, and a moment later adds its counts to the totals that all replicas share. */
export class DownloadCounter {
  readonly #totals: Repository<never, { downloads: number }>
  readonly #unwritten = new Map<string, number>()
  #writing: Promise<void> | undefined
  #isScheduled = false

  constructor(totals: Repository<never, { downloads: number }>) {
    this.#totals = totals
  }

  add(id: string): void {
    this.#adjust(id, 1)
    if (this.#isScheduled) return
    this.#isScheduled = true
    inBackground(FLUSH_MS, () => {
      this.#isScheduled = false
      // What cannot be written now stays counted, and goes out with the next download.
      this.flush().catch(() => {})
    })
  }

  async count(id: string): Promise<number> {
    await this.#totals.refresh()
    // During a write, a download may be in both terms of the sum.
    while (this.#writing) await this.#writing.catch(() => {})
    return (this.#totals.settings('downloads').get(id) ?? 0) + (this.#unwritten.get(id) ?? 0)
  }

  /** Writes everything that has been counted so far. */
  async flush(): Promise<void> {
    const ids = [...this.#unwritten.keys()]
    while (ids.length > 0) {
      while (this.#writing) await this.#writing.catch(() => {})
      this.#writing = this.#write(ids.splice(0, BATCH_SIZE)).finally(() => {
        this.#writing = undefined
      })
      await this.#writing
    }
  }

  async #write(ids: readonly string[]): Promise<void> {
    const batch = ids.map((id) => [id, this.#unwritten.get(id) ?? 0] as const)
    await this.#totals.update(async (transaction) => {
      for (const [id, count] of batch) {
        transaction.set('downloads', id, ((await transaction.setting('downloads', id)) ?? 0) + count)
      }
    })
    for (const [id, count] of batch) this.#adjust(id, -count)
  }

  #adjust(id: string, change: number): void {
    const count = (this.#unwritten.get(id) ?? 0) + change
    if (count > 0) this.#unwritten.set(id, count)
    else this.#unwritten.delete(id)
  }
}

/** A timer that does not keep the process alive. Where a timer is a number, only Deno can do that. */
function inBackground(milliseconds: number, work: () => void): void {
  const timer: number | { unref(): void } = setTimeout(work, milliseconds)
  if (typeof timer === 'object') timer.unref()
  else (globalThis as { Deno?: { unrefTimer(id: number): void } }).Deno?.unrefTimer(timer)
}
