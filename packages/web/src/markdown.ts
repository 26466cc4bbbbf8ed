import MarkdownIt from 'markdown-it'
import { Html, html } from './html.js'

/** More would keep the server from other requests for too long. */
const MAX_CHARACTERS = 100_000

/** For links that publishers chose. */
export const FOREIGN = 'nofollow ugc noreferrer'

let parser: MarkdownIt | undefined

/** Publishers' Markdown, with HTML left as text, images as their descriptions, and links only to the web and to mail. */
export function renderMarkdown(text: string): Html {
  parser ??= createParser()
  const isCut = text.length > MAX_CHARACTERS
  return html`<div class="prose" dir="auto">${new Html(parser.render(text.slice(0, MAX_CHARACTERS)))}</div>
${isCut && html`<p class="notice">This is only the beginning. The package holds the whole text.</p>`}`
}

function createParser(): MarkdownIt {
  const markdown = new MarkdownIt({ html: false })
  markdown.validateLink = (url) => /^(https?:\/\/|mailto:)/i.test(url)
  markdown.renderer.rules.image = (tokens, index) => html`${tokens[index]?.content}`.markup
  markdown.core.ruler.push('fit_page', ({ tokens }) => {
    for (const token of tokens) {
      // The page has the first two levels of heading, and its policy forbids the styles that align table cells.
      if (token.type.startsWith('heading_')) token.tag = `h${Math.min(Number(token.tag[1]) + 2, 6)}`
      token.attrs &&= token.attrs.filter(([name]) => name !== 'style')
      for (const child of token.children ?? []) if (child.type === 'link_open') child.attrSet('rel', FOREIGN)
    }
  })
  return markdown
}
