import { pause } from '@registry/bytes'
import type { ReleaseChange } from '@registry/core'
import SearchableMap from 'minisearch/SearchableMap'
import { stemmer } from 'stemmer'
import { parseIdentifier } from './coordinates.js'
import { allOf, anyOf, placeOf } from './cursors.js'
import { bestOf, type Tier } from './ranking.js'
import { wordsOf } from './words.js'

/** What a word is worth in each place. A whole word is worth twice as much as a beginning or another form. */
const WEIGHTS = { title: 10, name: 10, tags: 4, group: 2, description: 1 }
const STOP_WORDS = /^([a-z]|an|and|are|as|at|be|by|for|from|in|is|it|of|on|or|that|the|this|to|with)$/
const MAY_BE_ENGLISH = /^[a-z]{3,}$/
// The rest of a query is ignored.
const MAX_QUERY_LENGTH = 100
const MAX_QUERY_WORDS = 10

/** The texts of the version that stands for an extension. */
type Texts = Readonly<Record<'title' | 'description' | 'tags', string>>

/** What is searched. */
export interface Searched {
  names(): readonly string[]
  textsOf(id: string): Texts | undefined
}

/** The extensions in which a word has a weight, in order of name. */
interface List {
  readonly word: string
  readonly weight: number
  readonly ids: string[]
}

/** Which extensions have which words. It does no work until it is asked to, and then only for what changed. */
export class SearchIndex {
  /** By `<word> <weight>`. */
  readonly #lists = new SearchableMap<List>()
  readonly #indexed = new Map<string, Texts | undefined>()
  readonly #stale = new Set<string>()

  apply({ name }: ReleaseChange): void {
    this.#stale.add(name)
  }

  /** Takes in what has changed. A search does this by itself. */
  async update({ textsOf }: Searched): Promise<void> {
    // In order, so that building the index only ever appends to a list.
    for (const id of [...this.#stale].sort()) {
      // Another search may have been here first.
      if (!this.#stale.delete(id)) continue
      this.#replace(id, textsOf(id))
      await pause()
    }
  }

  /** A page of the extensions that have any word of the query, best first and then by name. No word finds all. */
  async search(searched: Searched, query: string, start: number, end: number): Promise<string[]> {
    const written = wordsOf(query.slice(0, MAX_QUERY_LENGTH), 'query')
    const all = new Map(written.map((pieces) => [pieces.join(), pieces]))
    if (all.size === 0) return searched.names().slice(start, end)
    await this.update(searched)

    const telling = [...all].filter(([word]) => !STOP_WORDS.test(word))
    const words = telling.length > 0 ? telling.slice(0, MAX_QUERY_WORDS) : [...all].slice(0, 1)
    const tiers: Tier[] = []
    for (const [word, [, pieces]] of words.entries()) {
      const matches = [...new Set(pieces)].map((piece) => this.#match(piece))
      for (const score of new Set(matches.flatMap((match) => [...match.keys()]))) {
        // A word is worth as much as its worst piece.
        const counts = (worth: number): boolean => (matches.length > 1 ? worth >= score : worth === score)
        const lists = matches.map((match) => [...match].flatMap(([worth, ids]) => (counts(worth) ? ids : [])))
        await pause()
        tiers.push({ word, score, cursor: allOf(lists.map((ofPiece) => anyOf(ofPiece))) })
      }
    }
    return (await bestOf(tiers, end)).slice(start)
  }

  /** The lists of the words that match a piece, by what each is worth. */
  #match(piece: string): Map<number, string[][]> {
    const stem = MAY_BE_ENGLISH.test(piece) ? stemmer(piece) : undefined
    const byScore = new Map<number, string[][]>()
    // The forms of a word share all of its stem but the last letter: "library" and "libraries" have "librari".
    for (const { word, weight, ids } of this.#lists.atPrefix(stem?.slice(0, -1) || piece).values()) {
      if (!word.startsWith(piece) && !(MAY_BE_ENGLISH.test(word) && stemmer(word) === stem)) continue
      const score = word === piece ? weight * 2 : weight
      const lists = byScore.get(score)
      if (lists) lists.push(ids)
      else byScore.set(score, [ids])
    }
    return byScore
  }

  #replace(id: string, texts: Texts | undefined): void {
    for (const [word, weight] of weightsOf(id, this.#indexed.get(id))) {
      const { ids } = this.#lists.get(`${word} ${weight}`) as List
      ids.splice(placeOf(id, ids), 1)
      if (ids.length === 0) this.#lists.delete(`${word} ${weight}`)
    }
    this.#indexed.set(id, texts)
    for (const [word, weight] of weightsOf(id, texts)) {
      const ids = this.#lists.get(`${word} ${weight}`)?.ids
      if (ids) ids.splice(placeOf(id, ids), 0, id)
      else this.#lists.set(`${word} ${weight}`, { word, weight, ids: [id] })
    }
  }
}

function weightsOf(id: string, texts: Texts | undefined): Map<string, number> {
  const weights = new Map<string, number>()
  if (!texts) return weights
  const fields = { ...texts, ...parseIdentifier(id) }
  for (const [field, weight] of Object.entries(WEIGHTS)) {
    for (const word of new Set(wordsOf(fields[field as keyof typeof WEIGHTS], 'index').flat())) {
      weights.set(word, (weights.get(word) ?? 0) + weight)
    }
  }
  return weights
}
