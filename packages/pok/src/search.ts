import { pause } from '@registry/bytes'
import type { ReleaseChange } from '@registry/core'

/** Marks both ends of a name, which cannot hold it. Whole names and prefixes are then substrings too. */
const EDGE = '/'
const GRAM_LENGTH = 3
/** Of a longer term, the start narrows the search enough. */
const TELLING_LENGTH = 64

/** What never changes about a package. */
export interface Naming {
  readonly name: string
  /** Whether its bare name leads to it. */
  readonly holdsName: boolean
}

interface Entry extends Naming {
  readonly id: string
  /** The name in lower case, between edges. */
  readonly text: string
}

/**
 * Which names have which runs of up to three characters. Each list is kept in the order that breaks ties,
 * so a search reads only the list of its term's rarest run, and only as far as the first match.
 */
export class SearchIndex {
  readonly #lists = new Map<string, Entry[]>()
  /** A package's entry never changes, so it is made once. Searches pass over those that are yanked. */
  readonly #known = new Set<string>()
  readonly #waiting: string[] = []
  /** Entries that are not in the lists yet. */
  readonly #unlisted: Entry[] = []

  apply({ name: id }: ReleaseChange): void {
    if (!this.#known.has(id)) this.#waiting.push(id)
    this.#known.add(id)
  }

  /** Takes in the new packages. Callers share the work, so none depends on another's finishing. */
  async update(namingOf: (id: string) => Naming): Promise<void> {
    for (let id = this.#waiting.pop(); id !== undefined; id = this.#waiting.pop()) {
      const { name, holdsName } = namingOf(id)
      this.#unlisted.push({ id, name, holdsName, text: EDGE + name.toLowerCase() + EDGE })
      await pause()
    }
    this.#unlisted.sort((a, b) => byPreference(b, a))
    for (let entry = this.#unlisted.pop(); entry; entry = this.#unlisted.pop()) {
      this.#add(entry)
      await pause()
    }
  }

  /** The id of the best match: by name, name in any case, prefix, substring, and last of all by words. */
  find(term: string, isListed: (id: string) => boolean): string | undefined {
    if (term.includes(EDGE)) return undefined
    const having = (parts: readonly string[], name?: string): Entry | undefined =>
      this.#candidates(parts).find(
        (entry) =>
          parts.every((part) => entry.text.includes(part)) &&
          entry.name === (name ?? entry.name) &&
          isListed(entry.id),
      )
    const part = term.toLowerCase()
    const whole = EDGE + part + EDGE
    const words = /\s/.test(part) ? [...new Set(part.match(/\S+/g))] : []
    return (
      having([whole], term) ??
      having([whole]) ??
      having([EDGE + part]) ??
      having([part]) ??
      having(words)
    )?.id
  }

  #candidates(parts: readonly string[]): readonly Entry[] {
    const grams = parts.flatMap((part) =>
      gramsOf(part.slice(0, TELLING_LENGTH), Math.min(part.length, GRAM_LENGTH)),
    )
    const [first = [], ...others] = grams.map((gram) => this.#lists.get(gram) ?? [])
    return others.reduce((shortest, list) => (list.length < shortest.length ? list : shortest), first)
  }

  #add(entry: Entry): void {
    for (let length = 1; length <= GRAM_LENGTH; length++) {
      for (const gram of gramsOf(entry.text, length)) {
        const list = this.#lists.get(gram)
        if (list) insert(list, entry)
        else this.#lists.set(gram, [entry])
      }
    }
  }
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
