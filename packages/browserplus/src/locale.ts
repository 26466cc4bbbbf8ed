import { checkArgument } from '@registry/bytes'

/**
 * Picks the translation for a locale as BrowserPlus does: the whole tag, then ever shorter ones, then `en`.
 *
 * @example
 * ```ts
 * import assert from 'node:assert'
 * import { localize } from '@registry/browserplus'
 *
 * assert.equal(localize({ en: 'Tides', de: 'Gezeiten' }, 'de_AT.UTF-8'), 'Gezeiten')
 * ```
 */
export function localize<T>(translations: Readonly<Record<string, T>>, locale: string): T | undefined {
  checkArgument('translations', translations, 'object')
  checkArgument('locale', locale, 'string')
  const tag = locale.replaceAll('_', '-')
  const segments = tag.replace(/[.@].*/s, '').split('-')
  const shorter = segments.map((_, dropped) => segments.slice(0, segments.length - dropped).join('-'))
  const found = [tag, tag.replace(/@.*/s, ''), ...shorter, 'en'].find((key) =>
    Object.hasOwn(translations, key),
  )
  return found === undefined ? undefined : translations[found]
}
