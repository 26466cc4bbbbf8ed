import MarkdownIt from 'markdown-it'
import { Html, html } from './html.js'

// More than these would keep the server from other requests for too long.
const MAX_CHARACTERS = 100_000
/** A step is an element, or a look at a line or a piece of one. */
const MAX_STEPS = 40_000
const MAX_DEPTH = 20

/** For links that publishers chose. */
export const FOREIGN = 'nofollow ugc noreferrer'

/** Little text can ask for much work: a quote reads its lines again at each level, and tables fill up short rows. */
class TooIntricate extends Error {}

let parser: MarkdownIt | undefined

/** Publishers' Markdown, with HTML left as text, images as their descriptions, and links only to the web and to mail. */
export function renderMarkdown(text: string): Html {
  const shown = text.slice(0, MAX_CHARACTERS)
  return html`<div class="prose" dir="auto">${formatted(shown) ?? html`<p class="plain">${shown}</p>`}</div>
${shown !== text && html`<p class="notice">This is only the beginning. The package holds the whole text.</p>`}`
}

function formatted(text: string): Html | undefined {
  parser ??= createParser()
  try {
    return new Html(parser.render(text, { steps: 0 }))
  } catch (error) {
    if (error instanceof TooIntricate) return undefined
    throw error
  }
}

/** A rule that matches nothing, and that the parser tries first at every step. */
function countStep({
  env,
  tokens,
  level,
}: {
  env: { steps: number }
  tokens: unknown[]
  level: number
}): false {
  if (++env.steps + tokens.length > MAX_STEPS || level > MAX_DEPTH) throw new TooIntricate()
  return false
}

function createParser(): MarkdownIt {
  const markdown = new MarkdownIt({ html: false })
  // `alt` has it tried wherever the parser asks whether a line ends a block.
  markdown.block.ruler.before('table', 'count', countStep, {
    alt: ['paragraph', 'reference', 'blockquote', 'list'],
  })
  markdown.inline.ruler.before('text', 'count', countStep)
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
