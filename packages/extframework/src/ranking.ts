import { pause } from '@registry/bytes'
import { type Cursor, END, seek } from './cursors.js'

/** Some of the extensions that have a word of the query, and what that is worth to each. */
export interface Tier {
  /** Which word. Only an extension's best tier for each word counts. */
  readonly word: number
  readonly score: number
  readonly cursor: Cursor
}

/**
 * The `count` ids with the highest sums of scores, best first and then in order. Once it has that many, it leaps
 * over all ids that cannot beat them (the WAND algorithm), so it seldom reads much of a common word's list.
 */
export async function bestOf(tiers: Tier[], count: number): Promise<string[]> {
  const leaders = new Leaders(count)
  for (let from = '\0'; ; ) {
    for (const { cursor } of tiers) seek(cursor, from)
    tiers.sort(({ cursor: a }, { cursor: b }) => (a.id < b.id ? -1 : Number(a.id > b.id)))
    const { id, score } = firstThatMayBeat(tiers, leaders.toBeat)
    if (id === END) return leaders.ranked()
    // Until every tier has come this far, the score is only a bound.
    const isExact = tiers[0]?.cursor.id === id
    if (isExact) leaders.add(id, score)
    from = isExact ? `${id}\0` : id
    await pause()
  }
}

/** An id can only be in the tiers that have not gone past it, and these are sorted by how far they have gone. */
function firstThatMayBeat(tiers: readonly Tier[], toBeat: number): { id: string; score: number } {
  const ofWords: number[] = []
  let score = 0
  for (const [index, { word, score: worth, cursor }] of tiers.entries()) {
    const before = ofWords[word] ?? 0
    ofWords[word] = Math.max(before, worth)
    score += Math.max(worth - before, 0)
    if (score > toBeat && tiers[index + 1]?.cursor.id !== cursor.id) return { id: cursor.id, score }
  }
  return { id: END, score }
}

/** The best ids so far. They are added in order, so among equals the last one has to go. */
class Leaders {
  toBeat = 0
  readonly #byScore = new Map<number, string[]>()
  #room: number

  constructor(count: number) {
    this.#room = count
  }

  add(id: string, score: number): void {
    const equals = this.#byScore.get(score) ?? []
    equals.push(id)
    this.#byScore.set(score, equals)
    if (this.#room > 0) this.#room--
    else this.#dropLast()
    if (this.#room === 0) this.toBeat = Math.min(...this.#byScore.keys())
  }

  ranked(): string[] {
    return [...this.#byScore].sort(([a], [b]) => b - a).flatMap(([, ids]) => ids)
  }

  #dropLast(): void {
    const lowest = this.#byScore.get(this.toBeat) as string[]
    lowest.pop()
    if (lowest.length === 0) this.#byScore.delete(this.toBeat)
  }
}
