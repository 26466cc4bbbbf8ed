import { checkArgument } from '@registry/bytes'

/** Makes a test of whether a text has every word of a query, in any order and any case. */
export function matchWords(query: string): (text: string) => boolean {
  checkArgument('query', query, 'string')
  const words = wordsOf(query)
  return (text) => {
    const folded = fold(text)
    return words.every((word) => folded.includes(word))
  }
}

/** Folded, and each only once. */
export function wordsOf(text: string): string[] {
  return [...new Set(fold(text).match(/\S+/g))]
}

export function fold(text: string): string {
  return text.normalize('NFKC').toLowerCase()
}
