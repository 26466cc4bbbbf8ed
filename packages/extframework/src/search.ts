import { pause } from '@registry/bytes'
import type { ReleaseChange } from '@registry/core'
import SearchableMap from 'minisearch/SearchableMap'
import { stemmer } from 'stemmer'
import { parseIdentifier } from './coordinates.js'
import type { ExtframeworkRelease, ExtframeworkRepository } from './repository.js'
import { preferredOf } from './selection.js'
import { wordsOf } from './words.js'

/** What a word is worth in each place. A whole word is worth twice as much as a beginning or another form. */
const WEIGHTS = { title: 10, name: 10, tags: 4, group: 2, description: 1 }
const STOP_WORDS = /^(an?|and|are|as|at|be|by|for|from|in|is|it|of|on|or|that|the|this|to|with)$/
const MAY_BE_ENGLISH = /^[a-z]{3,}$/
/** The rest of a query is ignored. */
const MAX_QUERY_LENGTH = 100

type Scores = Map<string, number>

/** Which extensions have which words. It does no work until it is searched, and then only for what changed. */
export class SearchIndex {
  /** Under `<word> <weight>`, the extensions in which that word has that weight, in order of name. */
  readonly #lists = new SearchableMap<string[]>()
  readonly #indexed = new Map<string, ExtframeworkRelease | undefined>()
  readonly #stale = new Set<string>()

  apply({ name }: ReleaseChange): void {
    this.#stale.add(name)
  }

  /** A page of the extensions that have any word of the query, best first and then by name. No word finds all. */
  async search(
    repository: ExtframeworkRepository,
    query: string,
    start: number,
    end: number,
  ): Promise<string[]> {
    const all = wordsOf(query.slice(0, MAX_QUERY_LENGTH), 'query')
    if (all.length === 0) return repository.names().slice(start, end)
    await this.#catchUp(repository)

    const telling = all.filter((pieces) => !STOP_WORDS.test(pieces.join()))
    const words = telling.length > 0 ? telling : all
    // With no scores to combine, whatever lies further down a list is outranked by all that lie above it.
    const depth = words.flat().length === 1 ? end : undefined
    const scores: Scores = new Map()
    for (const pieces of words) {
      const matches = pieces.map((piece) => this.#match(piece, depth)).reduce(intersect)
      for (const [id, score] of matches) scores.set(id, (scores.get(id) ?? 0) + score)
      await pause()
    }
    const ranked = [...scores].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1))
    return ranked.slice(start, end).map(([id]) => id)
  }

  /** The score of each extension's best match for a word, among the first `depth` of each list. */
  #match(word: string, depth: number | undefined): Scores {
    const stem = MAY_BE_ENGLISH.test(word) ? stemmer(word) : undefined
    const scores: Scores = new Map()
    // The forms of a word share all of its stem but the last letter: "library" and "libraries" have "librari".
    for (const [key, ids] of this.#lists.atPrefix(stem?.slice(0, -1) || word)) {
      const [found = '', weight] = key.split(' ')
      if (!found.startsWith(word) && stemmer(found) !== stem) continue
      const score = Number(weight) * (found === word ? 2 : 1)
      for (const id of ids.slice(0, depth)) scores.set(id, Math.max(scores.get(id) ?? 0, score))
    }
    return scores
  }

  async #catchUp(repository: ExtframeworkRepository): Promise<void> {
    // In order, so that building the index only ever appends to a list.
    for (const id of [...this.#stale].sort()) {
      // Another search may have been here first.
      if (!this.#stale.delete(id)) continue
      this.#replace(id, preferredOf(repository.listed(id)))
      await pause()
    }
  }

  #replace(id: string, release: ExtframeworkRelease | undefined): void {
    for (const key of keysOf(this.#indexed.get(id))) {
      const ids = this.#lists.get(key) as string[]
      ids.splice(placeOf(id, ids), 1)
      if (ids.length === 0) this.#lists.delete(key)
    }
    this.#indexed.set(id, release)
    for (const key of keysOf(release)) {
      const ids = this.#lists.get(key)
      if (ids) ids.splice(placeOf(id, ids), 0, id)
      else this.#lists.set(key, [id])
    }
  }
}

function keysOf(release: ExtframeworkRelease | undefined): string[] {
  if (!release) return []
  const texts = { ...release.meta, ...parseIdentifier(release.name) }
  const weights = new Map<string, number>()
  for (const [field, weight] of Object.entries(WEIGHTS)) {
    for (const word of new Set(wordsOf(texts[field as keyof typeof WEIGHTS], 'index').flat())) {
      weights.set(word, (weights.get(word) ?? 0) + weight)
    }
  }
  return [...weights].map(([word, weight]) => `${word} ${weight}`)
}

/** The extensions that are in both, each with its lower score. */
function intersect(a: Scores, b: Scores): Scores {
  return new Map(
    [...a].filter(([id]) => b.has(id)).map(([id, score]) => [id, Math.min(score, b.get(id) ?? 0)]),
  )
}

/** Where an id is, or belongs, in a sorted list. */
function placeOf(id: string, ids: readonly string[], low = 0, high = ids.length): number {
  if (low === high) return low
  const middle = (low + high) >>> 1
  return (ids[middle] as string) < id ? placeOf(id, ids, middle + 1, high) : placeOf(id, ids, low, middle)
}
