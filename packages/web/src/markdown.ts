import MarkdownIt from 'markdown-it'
import { Html, html } from './html.js'

/** More would keep the server from other requests for too long. */
const MAX_CHARACTERS = 100_000

/** Short rows are filled up, so a little text can ask for a vast table. */
const MAX_CELLS = 50_000

/** For links that publishers chose. */
export const FOREIGN = 'nofollow ugc noreferrer'

let parser: MarkdownIt | undefined

/** Publishers' Markdown, with HTML left as text, images as their descriptions, and links only to the web and to mail. */
export function renderMarkdown(text: string): Html {
  parser ??= createParser()
  const shown = text.slice(0, MAX_CHARACTERS)
  parser[mostCellsIn(shown) > MAX_CELLS ? 'disable' : 'enable']('table')
  return html`<div class="prose" dir="auto">${new Html(parser.render(shown))}</div>
${shown !== text && html`<p class="notice">This is only the beginning. The package holds the whole text.</p>`}`
}

function mostCellsIn(text: string): number {
  const lines = text.split(/[\r\n]+/)
  return lines.length * lines.reduce((columns, line) => Math.max(columns, line.split('|').length), 0)
}

function createParser(): MarkdownIt {
  const markdown = new MarkdownIt({ html: false })
  markdown.validateLink = (url) => /^(https?:\/\/|mailto:)/i.test(url)
  markdown.renderer.rules.image = (tokens, index) => html`${tokens[index]?.content}`.markup
  markdown.core.ruler.push('fit_page', ({ tokens }) => {
    // A reference lets one long address be used over and over.
    let allowance = MAX_CHARACTERS
    for (const token of tokens) {
      // The page has the first two levels of heading, and its policy forbids the styles that align table cells.
      if (token.type.startsWith('heading_')) token.tag = `h${Math.min(Number(token.tag[1]) + 2, 6)}`
      token.attrs &&= token.attrs.filter(([name]) => name !== 'style')
      for (const link of token.children?.filter(({ type }) => type === 'link_open') ?? []) {
        const href = link.attrGet('href') ?? ''
        allowance -= href.length
        link.attrs = allowance < 0 ? null : Object.entries({ href, rel: FOREIGN })
      }
    }
  })
  return markdown
}
