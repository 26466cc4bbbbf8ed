const GRAM_LENGTH = 3

interface Word<Item> {
  readonly text: string
  readonly items: Item[]
}

/** Which items have which words, and which words have which runs of three characters. It only grows. */
export class WordIndex<Item> {
  readonly #words = new Map<string, Word<Item>>()
  readonly #grams = new Map<string, Word<Item>[]>()

  add(item: Item, words: readonly string[]): void {
    for (const text of words) {
      const known = this.#words.get(text)
      if (known) known.items.push(item)
      else this.#learn({ text, items: [item] })
    }
  }

  /**
   * The items that have the rarest of some parts within one of their words, unless there are more than `most`.
   * The cost follows the size of the result and not that of the index.
   */
  candidates(parts: readonly string[], most: number): Set<Item> | undefined {
    let rarest: Word<Item>[] | undefined
    let count = most + 1
    // A short part is seldom the rarest, and is the dearest to look up.
    const long = parts.filter((part) => part.length >= GRAM_LENGTH)
    const lists = (long.length > 0 ? long : parts.slice(0, 1)).map((part) => ({
      part,
      words: this.#wordsThatMayHave(part),
    }))
    for (const { part, words } of lists.sort((a, b) => a.words.length - b.words.length)) {
      if (rarest && words.length >= count) break
      const matching = words.filter(({ text }) => text.includes(part))
      const total = matching.reduce((sum, { items }) => sum + items.length, 0)
      if (total < count) [rarest, count] = [matching, total]
    }
    return rarest && new Set(rarest.flatMap(({ items }) => items))
  }

  #learn(word: Word<Item>): void {
    this.#words.set(word.text, word)
    // The last two runs are shorter, so that every character starts one.
    for (let start = 0; start < word.text.length; start++) {
      const gram = word.text.slice(start, start + GRAM_LENGTH)
      const words = this.#grams.get(gram)
      if (!words) this.#grams.set(gram, [word])
      else if (words.at(-1) !== word) words.push(word)
    }
  }

  #wordsThatMayHave(part: string): readonly Word<Item>[] {
    if (part.length < GRAM_LENGTH) {
      return [...this.#grams.keys()].flatMap((gram) => (gram.startsWith(part) && this.#grams.get(gram)) || [])
    }
    let fewest: readonly Word<Item>[] | undefined
    for (let end = GRAM_LENGTH; end <= part.length; end++) {
      const words = this.#grams.get(part.slice(end - GRAM_LENGTH, end)) ?? []
      if (!fewest || words.length < fewest.length) fewest = words
    }
    return fewest ?? []
  }
}
