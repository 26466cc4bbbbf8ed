/** Markup that is safe to send. Text becomes this only by being escaped. */
export class Html {
  constructor(readonly markup: string) {}
}

/** What a template can hold. `false` and `undefined` leave nothing, for the sake of conditions. */
export type Content = Html | string | number | false | undefined | readonly Content[]

/** A template whose values are escaped, in text and in quoted attributes alike. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(parts.reduce((markup, part, index) => markup + markupOf(values[index - 1]) + part))
}

function markupOf(content: Content): string {
  if (content === false || content === undefined) return ''
  if (content instanceof Html) return content.markup
  if (typeof content === 'object') return content.map(markupOf).join('')
  return String(content).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`)
}
