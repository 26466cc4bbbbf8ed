import type { Catalog, CatalogRecord, Commit } from '../store/contracts.js'

/** Should all of these be overwritten between two looks, the view reloads without need. */
const LENGTH = 64

/**
 * The last records that a view took in. They tell whether a catalog that has moved on is still on the view's
 * history: after a failover or a restore, the numbers of lost commits are used again, but not their times.
 */
export class Trail {
  /** By key, oldest first. */
  readonly #commits = new Map<string, Commit>()
  #reachesOrigin = true

  add(records: readonly CatalogRecord[]): void {
    if (records.length > LENGTH) this.#reachesOrigin = false
    for (const { key, sequence, time } of records.slice(-LENGTH)) {
      this.#commits.delete(key)
      this.#commits.set(key, { sequence, time })
    }
    for (const key of this.#commits.keys()) {
      if (this.#commits.size <= LENGTH) break
      this.#commits.delete(key)
      this.#reachesOrigin = false
    }
  }

  /** Whether a view at `head` becomes the catalog's present state by taking in the changes after `head`. */
  async leadsOn(catalog: Catalog, repository: string, head: Commit): Promise<boolean> {
    const agreed = await this.#lastAgreement(catalog, repository, head)
    if (agreed === undefined) return false
    if (agreed === head.sequence) return true
    const [next] = (await catalog.changes(repository, agreed, 1)).records
    return !next || next.sequence > head.sequence
  }

  /** The last commit that the catalog is seen to share, provided that it has overwritten all later records. */
  async #lastAgreement(catalog: Catalog, repository: string, head: Commit): Promise<number | undefined> {
    for (const [key, commit] of [...this.#commits].reverse()) {
      const now = await catalog.get(repository, key)
      if (now && isSameCommit(now, commit)) return commit.sequence
      if (!now || now.sequence <= head.sequence) return undefined
    }
    return this.#reachesOrigin ? 0 : undefined
  }
}

export function isSameCommit(a: Commit, b: Commit): boolean {
  return a.sequence === b.sequence && a.time === b.time
}
