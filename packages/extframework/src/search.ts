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
const STOP_WORDS = new Set(
  'a an and are as at be by for from in is it of on or that the this to with'.split(' '),
)
/** The rest of a query is ignored. */
const MAX_QUERY_LENGTH = 100

/** Marks the stem of an English word, so that no beginning of a word matches it. */
const STEM = ' '

/** Which extensions have which words. It does no work until it is searched, and then only for what changed. */
export class SearchIndex {
  /** For each term, its weight in each extension that has it. */
  readonly #terms = new SearchableMap<Map<string, number>>()
  readonly #indexed = new Map<string, ExtframeworkRelease>()
  readonly #stale = new Set<string>()

  apply({ name }: ReleaseChange): void {
    this.#stale.add(name)
  }

  /** The extensions that have any word of the query, best first and then by name. No word finds them all. */
  async search(repository: ExtframeworkRepository, query: string): Promise<readonly string[]> {
    const words = wordsOf(query.slice(0, MAX_QUERY_LENGTH), 'query')
    if (words.length === 0) return repository.names()
    for (const id of this.#stale) {
      this.#stale.delete(id)
      this.#replace(id, preferredOf(repository.listed(id)))
      await pause()
    }

    const telling = words.filter((pieces) => !STOP_WORDS.has(pieces.join()))
    const scores = new Map<string, number>()
    for (const pieces of telling.length > 0 ? telling : words) {
      const matches = pieces.map((piece) => this.#match(piece)).reduce(intersect)
      for (const [id, score] of matches) scores.set(id, (scores.get(id) ?? 0) + score)
    }
    return [...scores].sort(([a, first], [b, second]) => second - first || (a < b ? -1 : 1)).map(([id]) => id)
  }

  /** The score of each extension's best match for one word, or piece of a word. */
  #match(word: string): Map<string, number> {
    const stem = stemmer(word)
    const scores = new Map<string, number>()
    for (const term of new Set([...this.#terms.atPrefix(word).keys(), stem, STEM + stem])) {
      const factor = term === word ? 2 : 1
      for (const [id, weight] of this.#terms.get(term) ?? []) {
        scores.set(id, Math.max(scores.get(id) ?? 0, weight * factor))
      }
    }
    return scores
  }

  #replace(id: string, release: ExtframeworkRelease | undefined): void {
    const old = this.#indexed.get(id)
    for (const term of old ? termsOf(old).keys() : []) {
      const weights = this.#terms.get(term)
      weights?.delete(id)
      if (weights?.size === 0) this.#terms.delete(term)
    }
    this.#indexed.delete(id)
    if (!release) return
    this.#indexed.set(id, release)
    for (const [term, weight] of termsOf(release)) this.#terms.fetch(term, () => new Map()).set(id, weight)
  }
}

/** The extensions that are in both, each with its lower score. */
function intersect(a: Map<string, number>, b: Map<string, number>): Map<string, number> {
  return new Map(
    [...a].filter(([id]) => b.has(id)).map(([id, score]) => [id, Math.min(score, b.get(id) ?? 0)]),
  )
}

function termsOf({ name, meta }: ExtframeworkRelease): Map<string, number> {
  const texts = { ...meta, ...parseIdentifier(name) }
  const terms = new Map<string, number>()
  for (const [field, weight] of Object.entries(WEIGHTS)) {
    const words = wordsOf(texts[field as keyof typeof WEIGHTS], 'index').flat()
    // A word that is its own stem needs no second entry: its other forms find it by that stem.
    const stems = words.flatMap((word) => (stemmer(word) === word ? [] : STEM + stemmer(word)))
    for (const term of new Set([...words, ...stems])) terms.set(term, (terms.get(term) ?? 0) + weight)
  }
  return terms
}
