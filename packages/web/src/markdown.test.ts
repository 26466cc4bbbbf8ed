import { expect, it } from 'vitest'
import { renderMarkdown } from './markdown.js'

it.each([
  ['# One\n\n###### Six', '<h3>One</h3>\n<h6>Six</h6>'],
  ['<b onclick=x>', '&lt;b onclick=x&gt;'],
  ['[a](https://example.com/)', '<a href="https://example.com/" rel="nofollow ugc noreferrer">a</a>'],
  ['[a](/-/metrics) [b](data:text/html,x)', '[a](/-/metrics) [b](data:text/html,x)'],
  ['![<i>badge](https://example.com/a.png)', '<p>&#60;i&#62;badge</p>'],
  ['a|b\r\n-:|-\r\n1|2', '<td>1</td>'],
])('renders %j', (text, markup) => {
  expect(renderMarkdown(text).markup).toContain(markup)
})

it.each([
  [
    'a long address used many times',
    `[a]: https://example.com/${'x'.repeat(40_000)}\n\n${'[a] '.repeat(10_000)}`,
  ],
  ['a long title used many times', `[a]: http://a "${'x'.repeat(40_000)}"\n\n${'[a] '.repeat(10_000)}`],
  [
    'wide tables of short rows',
    `${'a|'.repeat(250)}\n${'-|'.repeat(250)}\n${'a\n'.repeat(250)}\n`.repeat(60),
  ],
  ['deep nesting', `${'> '.repeat(20_000)}${'['.repeat(20_000)}`],
])('keeps a page small despite %s', (_, text) => {
  expect(renderMarkdown(text).markup.length).toBeLessThan(1_000_000)
})

it.each([
  ['deep quotes', `${'> '.repeat(99)}a\n${'b\n'.repeat(49_000)}`],
  ['quotes that each read to the end', '> # a\nb\n'.repeat(10_000)],
  ['a list that is deeper than it can show', `${'- '.repeat(30)}<b>`],
])('shows %s as plain text, whole', (_, text) => {
  const escaped = text.replaceAll('<', '&#60;').replaceAll('>', '&#62;')
  expect(renderMarkdown(text).markup.includes(`<p class="plain">${escaped}</p>`)).toBe(true)
})

it('formats the longest of ordinary texts', () => {
  const part = `## Fixes\n\n- Mend \`tides\` for **neap** days, as [asked](https://example.com/1)\n  - Also at night\n\n> Back up first.\n\n| Port | Use |\n|---|---|\n| 80 | The pages of the harbour office |\n\n${'A sentence of some words. '.repeat(8)}\n\n`
  const count = Math.floor(100_000 / part.length)
  expect(renderMarkdown(part.repeat(count)).markup.split('<table>')).toHaveLength(count + 1)
})
