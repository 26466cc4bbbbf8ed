import { DamageError } from '../errors.js'
import type { CatalogRecord, ChangePage, Commit } from '../store/contracts.js'
import { type Release, tryRecord } from './records.js'
import { ReleaseIndex } from './release-index.js'
import type { ChangeListener, RepositoryDefinition } from './repository.js'
import type { Revisions } from './revisions.js'
import { Trail } from './trail.js'
import { scopeOf } from './transaction.js'

/** A repository in memory, as it was at one commit of one history. */
export class View<Meta, Index> {
  head: Commit = { sequence: 0, time: 0 }
  readonly index: (Index & ChangeListener<Meta>) | undefined
  readonly releases: ReleaseIndex<Meta>
  readonly trail = new Trail()
  readonly faults: DamageError[] = []
  readonly #settings = new Map<string, Map<string, unknown>>()
  readonly #definition: RepositoryDefinition<Meta, Index>
  readonly #revisions: Revisions

  constructor(definition: RepositoryDefinition<Meta, Index>, revisions: Revisions) {
    this.index = definition.createIndex?.()
    this.releases = new ReleaseIndex(definition.compare)
    this.#definition = definition
    this.#revisions = revisions
  }

  settings(kind: string): Map<string, unknown> {
    const settings = this.#settings.get(kind) ?? new Map()
    this.#settings.set(kind, settings)
    return settings
  }

  apply({ records, head, more }: ChangePage): void {
    this.#revisions.advance()
    for (const record of records) this.#take(record)
    this.trail.add(records)
    const { sequence, time } = (more && records.at(-1)) || head
    this.head = { sequence, time }
  }

  #take(record: CatalogRecord): void {
    const { key, content } = tryRecord(record) ?? {}
    if (!key) {
      this.faults.push(new DamageError(`The record ${record.key} of ${this.#definition.name} cannot be read`))
    } else if (key[0] === 'release') {
      const [, name, version, variant] = key
      const { sequence, time } = record
      const change = { name, version, variant, sequence, time, release: content as Release<Meta> | undefined }
      this.#revisions.touch(name)
      this.releases.apply(change)
      this.index?.apply(change)
    } else {
      const [, kind, name] = key
      const scope = scopeOf(this.#definition, kind)
      if (scope === 'registry') this.#revisions.touchAll()
      if (scope === 'package') this.#revisions.touch(name)
      if (record.value === null) this.settings(kind).delete(name)
      else this.settings(kind).set(name, content)
    }
  }
}
