import { FormatError } from '@registry/bytes'
import type { LocalizedText } from '@registry/s9pk'

/**
 * The translation that a device would show: that of the locale, or else the first of its language, or else
 * the first of all.
 *
 * @param locale - Such as `de_DE`, `de-AT` or `de`. Default: `en_US`.
 */
export function localize(text: LocalizedText, locale = 'en_US'): string {
  if (typeof text === 'string') return text
  if (typeof text !== 'object' || text === null)
    throw new TypeError('text must be a string, or strings by locale')
  if (typeof locale !== 'string') throw new TypeError('locale must be a string such as en_US')
  const wanted = locale.replace('-', '_').toLowerCase()
  const entries = Object.entries(text)
  const entry =
    entries.find(([key]) => key.toLowerCase() === wanted) ??
    entries.find(([key]) => languageOf(key) === languageOf(wanted))
  return (entry ?? entries[0])?.[1] ?? ''
}

/** The translation for a reader who takes any of `languages`, best first. Failing those, it is the English one. */
export function translate(text: LocalizedText, languages: readonly string[] = []): string {
  const offered = typeof text === 'string' ? [] : Object.keys(text).map(languageOf)
  return localize(
    text,
    languages.find((wanted) => offered.includes(languageOf(wanted))),
  )
}

function languageOf(locale: string): string {
  return locale.replace(/[-_].*/s, '').toLowerCase()
}

/** JSON can spell half of a surrogate pair, and a device refuses the whole answer that holds one. */
export function checkUnicode(value: unknown, path: string): void {
  if (typeof value === 'string' && /\p{Cs}/u.test(value))
    throw new FormatError(`${path}: has half of a surrogate pair, which devices cannot read`)
  if (typeof value !== 'object' || value === null) return
  for (const [key, item] of Object.entries(value)) {
    checkUnicode(key, path)
    checkUnicode(item, `${path}.${key}`)
  }
}
