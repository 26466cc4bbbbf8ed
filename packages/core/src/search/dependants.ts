import { pause } from '@registry/bytes'
import { batched } from '../batch.js'
import { DamageError } from '../errors.js'
import { isShortLived } from '../runtime.js'
import { Backlog, type Followed } from './backlog.js'

/** How long a page waits for packages to be read. */
const PATIENCE_MS = 100

/**
 * Which packages need which. That is in their files, so in a large repository the first answers are partial,
 * and the rest is read in the background.
 */
export class Dependants {
  readonly #backlog: Backlog
  readonly #readNeeds: (name: string) => Promise<readonly string[]>
  readonly #needs = new Map<string, readonly string[]>()
  readonly #neededBy = new Map<string, Set<string>>()
  readonly #goOn = batched(() => this.#work(), PATIENCE_MS)

  constructor(repository: Followed, readNeeds: (name: string) => Promise<readonly string[]>) {
    this.#backlog = new Backlog(repository)
    this.#readNeeds = readNeeds
  }

  async of(name: string): Promise<string[]> {
    await this.#work()
    return [...(this.#neededBy.get(name) ?? [])].sort()
  }

  async #work(): Promise<void> {
    const deadline = performance.now() + PATIENCE_MS
    const backlog = this.#backlog.update(this.#needs.keys())
    for (const name of backlog) {
      if (performance.now() > deadline) break
      backlog.delete(name)
      try {
        this.#set(name, await this.#readNeeds(name))
      } catch (error) {
        // A damaged package is reported when its own page is read. After an outage, this one is read again.
        if (error instanceof DamageError) continue
        backlog.add(name)
        throw error
      }
      await pause()
    }
    if (backlog.size > 0 && !isShortLived()) this.#goOn()
  }

  #set(name: string, needs: readonly string[]): void {
    for (const needed of this.#needs.get(name) ?? []) this.#neededBy.get(needed)?.delete(name)
    for (const needed of needs)
      this.#neededBy.set(needed, (this.#neededBy.get(needed) ?? new Set()).add(name))
    if (needs.length > 0) this.#needs.set(name, needs)
    else this.#needs.delete(name)
  }
}
