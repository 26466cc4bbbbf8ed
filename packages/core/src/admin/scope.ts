import type { Access, Action } from '../http/access.js'

/** What a token allows. In protocols and packages, `*` stands for any run of characters; the rest is literal. */
export interface Scope {
  /** The protocols. `-` is the server's own routes, such as its metrics. */
  readonly protocols: readonly string[]
  /** The actions. None implies another. */
  readonly actions: readonly Action[]
  /** The packages, by their whole names: `foo` does not cover `foobar`, and `foo*` does. */
  readonly packages: readonly string[]
}

export function covers({ protocols, actions, packages }: Scope, { protocol, action, name }: Access): boolean {
  if (!actions.includes(action) || !protocols.some((pattern) => matchesPattern(pattern, protocol)))
    return false
  if (name !== undefined) return packages.some((pattern) => matchesPattern(pattern, name))
  // These two are asking for every package. The others ask again once the package is known.
  return action === 'read' || action === 'admin' ? packages.includes('*') : packages.length > 0
}

/** Without a regular expression, so that no name can make it backtrack. */
export function matchesPattern(pattern: string, text: string): boolean {
  const [first = '', ...middle] = pattern.split('*')
  const last = middle.pop()
  if (last === undefined) return text === pattern
  if (!text.startsWith(first)) return false
  let position = first.length
  for (const part of middle) {
    const found = text.indexOf(part, position)
    if (found < 0) return false
    position = found + part.length
  }
  return text.slice(position).endsWith(last)
}
