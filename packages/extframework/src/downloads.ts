import { batched, defineRepository, type Repository, type Store } from '@registry/core'

const FLUSH_MS = 1000
/** The extensions in one transaction. */
const BATCH_SIZE = 200

/** A repository of its own, so that counting leaves the releases' history and cached answers alone. */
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

/**
 * Counts in memory, and a moment later adds its counts to the totals that all replicas share. No request waits
 * for another's write, since on Cloudflare Workers that would never end if the other were abandoned.
 */
export class DownloadCounter {
  readonly #totals: Repository<never, { downloads: number }>
  readonly #unwritten = new Map<string, number>()
  /** What the totals will be at least, once the writes under way have ended. */
  readonly #expected = new Map<string, number>()
  readonly #writes = new Set<Promise<void>>()
  readonly #writeSoon = batched(() => this.#writeAll(), FLUSH_MS)

  constructor(totals: Repository<never, { downloads: number }>) {
    this.#totals = totals
  }

  add(id: string): Promise<void> | undefined {
    this.#remember(id, 1)
    return this.#writeSoon()
  }

  async load(): Promise<void> {
    await this.#totals.refresh()
  }

  async count(id: string): Promise<number> {
    await this.load()
    return this.#written(id) + (this.#unwritten.get(id) ?? 0)
  }

  /** Writes everything that has been counted so far. */
  async flush(): Promise<void> {
    await Promise.allSettled(this.#writes)
    await this.#writeAll()
  }

  async #writeAll(): Promise<void> {
    const ids = [...this.#unwritten.keys()]
    while (ids.length > 0) {
      const write = this.#write(ids.splice(0, BATCH_SIZE))
      this.#writes.add(write)
      await write.finally(() => this.#writes.delete(write))
    }
  }

  async #write(ids: readonly string[]): Promise<void> {
    await this.#totals.refresh()
    const batch = ids.map((id) => [id, this.#unwritten.get(id) ?? 0] as const)
    for (const [id, count] of batch) {
      this.#expected.set(id, this.#written(id) + count)
      this.#unwritten.delete(id)
    }
    try {
      await this.#totals.update(async (transaction) => {
        for (const [id, count] of batch) {
          transaction.set('downloads', id, ((await transaction.setting('downloads', id)) ?? 0) + count)
        }
      })
    } catch (error) {
      // They go out with the next download.
      for (const [id, count] of batch) this.#remember(id, count)
      throw error
    } finally {
      for (const id of ids) this.#expected.delete(id)
    }
  }

  #written(id: string): number {
    return Math.max(this.#totals.settings('downloads').get(id) ?? 0, this.#expected.get(id) ?? 0)
  }

  #remember(id: string, count: number): void {
    this.#unwritten.set(id, (this.#unwritten.get(id) ?? 0) + count)
  }
}
