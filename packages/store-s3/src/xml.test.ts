import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { assertTypedFailures, mutatedText } from '../../../tests/support/mutate.js'
import { element, elementsOf, textOf } from './xml.js'

const PARTS =
  '<PartNumberMarker>0</PartNumberMarker><Part><ETag>&quot;a&#34;&#x1F980;&amp;lt;</ETag></Part><Part></Part>'

it('finds elements by their whole name, and unescapes their text once', () => {
  expect(elementsOf(PARTS, 'Part').map((part) => textOf(part, 'ETag'))).toEqual(['"a"🦀&lt;', ''])
})

it('reads back any text that it writes', () => {
  fc.assert(fc.property(mutatedText('</Key>&amp;'), (text) => textOf(element('Key', text), 'Key') === text))
})

it('reads a damaged answer without failing', () =>
  assertTypedFailures(mutatedText(PARTS), (xml) => textOf(xml, 'ETag'), []))
