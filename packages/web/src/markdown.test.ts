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
