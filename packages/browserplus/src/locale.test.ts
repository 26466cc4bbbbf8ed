import { expect, test } from 'vitest'
import { localize } from './locale.js'

test('locales are tried from the most exact to English', () => {
  const order = ['zh-Hant-TW.Big5@stroke', 'zh-Hant-TW.Big5', 'zh-Hant-TW', 'zh-Hant', 'zh', 'en', undefined]
  for (const [index, expected] of order.entries()) {
    const translations = Object.fromEntries(order.slice(index, -1).map((tag) => [tag, tag]))
    expect(localize(translations, 'zh_Hant_TW.Big5@stroke')).toBe(expected)
  }
})

test.each(['DE', '', 'constructor'])('%j falls back to English', (locale) => {
  expect(localize({ de: 'Flut', en: 'Flood' }, locale)).toBe('Flood')
})
