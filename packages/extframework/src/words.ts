/** Scripts that put no space between words, or that join particles to them. */
const UNSPACED =
  '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\u30FC\\p{sc=Hangul}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}'
const WORD = new RegExp(
  `([${UNSPACED}]+)|(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\p{N}])+|\\p{Extended_Pictographic}`,
  'gu',
)
/** The accents of Latin, Greek and Cyrillic letters, the vowel points of Hebrew and Arabic, and emoji styles. */
const OPTIONAL_MARKS = /[\u0300-\u036F\u05B0-\u05BD\u064B-\u0652]|\uFE0F/g
const MAX_WORD_LENGTH = 40

/**
 * The words of a text, without case or accents, each as its pieces. Most words are one piece. Text without
 * spaces is one word of all its pairs of neighbouring characters, so any part of it is found without a dictionary.
 *
 * @param use - An index also gets the last character alone, so that every character begins a piece in it.
 */
export function wordsOf(text: string, use: 'index' | 'query'): string[][] {
  return [...fold(text).matchAll(WORD)].map(([word, unspaced]) => {
    if (!unspaced) return [word.slice(0, MAX_WORD_LENGTH)]
    const pairs = [...unspaced].map((character, index, all) => character + (all[index + 1] ?? ''))
    return use === 'query' && pairs.length > 1 ? pairs.slice(0, -1) : pairs
  })
}

/** Going through upper case makes `ß` into `ss` and `ı` into `i`. */
function fold(text: string): string {
  const plain = text.normalize('NFKD').replace(OPTIONAL_MARKS, '').normalize()
  return plain.toUpperCase().toLowerCase().replaceAll('ς', 'σ')
}
