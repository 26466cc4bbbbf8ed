import { pause } from '@registry/bytes'
import type { Repository } from '../repository/repository.js'
import { Backlog } from './backlog.js'
import { WordIndex } from './word-index.js'
import { fold, wordsOf } from './words.js'

/** What an index knows of a package. */
export interface IndexEntry {
  /** The text in which it is searched for. */
  readonly text: string
  /** Labels by which it is found exactly, such as its categories. Default: none. */
  readonly labels?: readonly string[] | undefined
  /** When it last got a release, for the order `newest`. */
  readonly time?: number | undefined
}

/** Which packages to find. */
export interface IndexQuery {
  /** Words that must all be in the text, in any order and case, also inside other words. Default: none. */
  query?: string | undefined
  /** A label that they must have. Default: none. */
  label?: string | undefined
  /** Default: `name`. */
  order?: 'name' | 'newest' | undefined
}

interface Item {
  readonly name: string
  /** Folded. */
  readonly text: string
  labels: readonly string[]
  time: number
}

const ITEMS_PER_PAUSE = 64

/**
 * Finds a repository's listed packages by words and labels, at a cost that follows the number of results. It
 * looks again only at packages that have changed, and never holds up the event loop.
 */
export class PackageIndex {
  readonly #repository: Pick<Repository, 'names' | 'listed'>
  readonly #describe: (name: string) => IndexEntry
  readonly #backlog: Backlog
  readonly #items = new Map<string, Item>()
  readonly #labelled = new Map<string, Set<Item>>()
  /** The answers to queries without words, until something changes. */
  readonly #lists = new Map<string, readonly string[]>()
  #words = new WordIndex<Item>()
  /** How many items in `#words` have been superseded. */
  #stale = 0

  /** @param describe - Is given only packages that have a listed release. */
  constructor(
    repository: Pick<Repository, 'names' | 'listed'> & Partial<Pick<Repository, 'revision' | 'changedSince'>>,
    describe: (name: string) => IndexEntry,
  ) {
    this.#repository = repository
    this.#describe = describe
    this.#backlog = new Backlog(repository)
  }

  /** Takes in what has changed in the repository's view. {@link PackageIndex.find} does this by itself. */
  async update(): Promise<void> {
    const backlog = this.#backlog.update(this.#items.keys())
    if (this.#stale > this.#items.size + 1000) this.#startOver(backlog)
    let count = 0
    for (const name of backlog) {
      backlog.delete(name)
      this.#take(name, this.#repository.listed(name).length > 0 ? this.#describe(name) : undefined)
      if (++count % ITEMS_PER_PAUSE === 0) await pause()
    }
  }

  /** The names of the packages that match. Do not change the array. */
  async find({ query = '', label, order = 'name' }: IndexQuery = {}): Promise<readonly string[]> {
    const words = wordsOf(query)
    if (words.length === 0 && label === undefined && order === 'name') return this.#repository.names()
    await this.update()
    const labelled = label === undefined ? undefined : (this.#labelled.get(label) ?? new Set<Item>())
    if (words.length === 0) {
      const key = `${order} ${label === undefined ? '' : `#${label}`}`
      const names = this.#lists.get(key) ?? namesOf([...(labelled ?? this.#items.values())], order)
      if (names.length > 0) this.#lists.set(key, names)
      return names
    }

    const found: Item[] = []
    let count = 0
    // Gathering a candidate costs several times as much as trying one.
    const candidates = this.#words.candidates(words, (labelled ?? this.#items).size / 4) ?? labelled
    for (const item of [...(candidates ?? this.#items.values())]) {
      if (words.every((word) => item.text.includes(word)) && (labelled?.has(item) ?? true)) found.push(item)
      if (++count % ITEMS_PER_PAUSE === 0) await pause()
    }
    return namesOf(
      found.filter((item) => this.#items.get(item.name) === item),
      order,
    )
  }

  #take(name: string, entry: IndexEntry | undefined): void {
    this.#lists.clear()
    const before = this.#items.get(name)
    for (const label of before?.labels ?? []) this.#labelled.get(label)?.delete(before as Item)
    const text = entry && fold(entry.text)
    if (before && before.text !== text) {
      this.#items.delete(name)
      this.#stale++
    }
    if (!entry || text === undefined) return

    const item = this.#items.get(name) ?? { name, text, labels: [], time: 0 }
    if (item !== before) this.#words.add(item, wordsOf(text))
    this.#items.set(name, Object.assign(item, { labels: entry.labels ?? [], time: entry.time ?? 0 }))
    for (const label of item.labels)
      this.#labelled.set(label, (this.#labelled.get(label) ?? new Set()).add(item))
  }

  #startOver(backlog: Set<string>): void {
    for (const name of this.#items.keys()) backlog.add(name)
    this.#items.clear()
    this.#labelled.clear()
    this.#words = new WordIndex()
    this.#stale = 0
  }
}

function namesOf(items: Item[], order: 'name' | 'newest'): string[] {
  const byName = (a: Item, b: Item): number => (a.name < b.name ? -1 : 1)
  return items
    .sort(order === 'name' ? byName : (a, b) => b.time - a.time || byName(a, b))
    .map(({ name }) => name)
}
