import { pause } from '@registry/bytes'
import type { ReleaseChange } from '@registry/core'
import { type PokRepository, recordOf } from './repository.js'
import { idOf } from './selection.js'

/** Marks both ends of a name, which cannot hold it. Whole names and prefixes are then substrings too. */
const EDGE = '/'
const GRAM_LENGTH = 3

interface Entry {
  readonly id: string
  readonly name: string
  /** The name in lower case, between edges. */
  readonly text: string
  readonly holdsName: boolean
}

/**
 * Which names have which runs of up to three characters. Each list is kept in the order that breaks ties,
 * so a search reads only the list of its term's rarest run, and only as far as the first match. The index
 * is built when an inexact search first needs it.
 */
export class SearchIndex {
  readonly #lists = new Map<string, Entry[]>()
  /** A package's entry never changes, so it is made once. Searches pass over those that are yanked. */
  readonly #known = new Set<string>()
  readonly #waiting: string[] = []
  #indexing: Promise<void> = Promise.resolve()

  apply({ name: id }: ReleaseChange): void {
    if (!this.#known.has(id)) this.#waiting.push(id)
    this.#known.add(id)
  }

  /** The id of the best match: by id, name, name in any case, prefix, and last of all substring. */
  async search(repository: PokRepository, term: string): Promise<string | undefined> {
    const isListed = (id: string): boolean => repository.listed(id).length > 0
    const exact = idOf(repository, term)
    if (isListed(exact)) return exact
    if (term.includes(EDGE)) return undefined
    this.#indexing = this.#indexing.then(() => this.#catchUp(repository))
    await this.#indexing

    const find = (part: string, name?: string): Entry | undefined =>
      this.#candidates(part).find(
        (entry) => entry.text.includes(part) && entry.name === (name ?? entry.name) && isListed(entry.id),
      )
    const part = term.toLowerCase()
    const whole = EDGE + part + EDGE
    return (find(whole, term) ?? find(whole) ?? find(EDGE + part) ?? find(part))?.id
  }

  #candidates(part: string): readonly Entry[] {
    return gramsOf(part, Math.min(part.length, GRAM_LENGTH))
      .map((gram) => this.#lists.get(gram) ?? [])
      .reduce((shortest, list) => (list.length < shortest.length ? list : shortest))
  }

  async #catchUp(repository: PokRepository): Promise<void> {
    const entries = this.#waiting.splice(0).map((id) => entryOf(repository, id))
    for (const entry of entries.sort(byPreference)) {
      for (let length = 1; length <= GRAM_LENGTH; length++) {
        for (const gram of gramsOf(entry.text, length)) {
          const list = this.#lists.get(gram)
          if (list) insert(list, entry)
          else this.#lists.set(gram, [entry])
        }
      }
      await pause()
    }
  }
}

function entryOf(repository: PokRepository, id: string): Entry {
  const { name } = recordOf(repository, id)
  return { id, name, text: EDGE + name.toLowerCase() + EDGE, holdsName: idOf(repository, name) === id }
}

/** The holder of a bare name, then the shorter name, then the order of ids. */
function byPreference(a: Entry, b: Entry): number {
  return Number(b.holdsName) - Number(a.holdsName) || a.name.length - b.name.length || (a.id < b.id ? -1 : 1)
}

function gramsOf(text: string, length: number): string[] {
  const grams: string[] = []
  for (let end = length; end <= text.length; end++) grams.push(text.slice(end - length, end))
  return grams
}

/** Adds an entry to a sorted list that lacks it. The search starts at the end, where a first load adds all. */
function insert(list: Entry[], entry: Entry): void {
  let [low, high] = [0, list.length]
  for (let probe = high - 1; low < high; probe = (low + high) >>> 1) {
    if (list[probe] === entry) return
    if (byPreference(list[probe] as Entry, entry) < 0) low = probe + 1
    else high = probe
  }
  if (low === list.length) list.push(entry)
  else list.splice(low, 0, entry)
}
