import type { Repository } from '../repository/repository.js'

export type Followed = Pick<Repository, 'names'> & Partial<Pick<Repository, 'revision' | 'changedSince'>>

/** The packages that an index has yet to look at, because they have changed. */
export class Backlog {
  readonly #repository: Followed
  readonly #names = new Set<string>()
  #revision = -1

  constructor(repository: Followed) {
    this.#repository = repository
  }

  /**
   * Brings the backlog up to date and gives it. The caller deletes each name that it has dealt with.
   *
   * @param indexed - The packages in the index, some of which may have gone.
   */
  update(indexed: Iterable<string>): Set<string> {
    const repository = this.#repository
    const changed = repository.changedSince?.(this.#revision) ?? [...repository.names(), ...indexed]
    for (const name of changed) this.#names.add(name)
    this.#revision = repository.revision?.() ?? -1
    return this.#names
  }
}
