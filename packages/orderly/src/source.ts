import { refuse } from './arguments.js'
import type { Json } from './tree.js'

// Pieces of TypeScript source. Whatever comes from a schema passes through these, and so stays text.

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/

/** Words that cannot name a constant or a type, and the name under which zod is imported. */
const RESERVED =
  /^(any|arguments|as|await|bigint|boolean|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|never|new|null|number|object|package|private|protected|public|return|static|string|super|switch|symbol|this|throw|true|try|typeof|undefined|unknown|var|void|while|with|yield|z)$/

export function identifier(name: string): string {
  if (typeof name !== 'string') refuse('name', 'a string', name)
  if (IDENTIFIER.test(name) && !RESERVED.test(name)) return name
  throw new TypeError(`${JSON.stringify(name)} cannot be the name of an export`)
}

/** Written plainly or in quotes, `__proto__` would set the prototype of an object literal. */
export function keyOf(name: string): string {
  if (name === '__proto__') return '["__proto__"]'
  return IDENTIFIER.test(name) ? name : JSON.stringify(name)
}

/** A JSON value, as a value or as a type. */
export function literal(value: Json): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value)
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  const members = Object.entries(value).map(([name, member]) => `${keyOf(name)}: ${literal(member)}`)
  return members.length > 0 ? `{ ${members.join(', ')} }` : '{}'
}

/** A doc comment with its line break, or nothing if there is no text. */
export function docComment(...paragraphs: (string | undefined)[]): string {
  const text = paragraphs.filter(Boolean).join('\n\n').replaceAll('*/', '*\\/')
  const lines = text.split(/\r\n?|\n/)
  if (lines.length > 1) return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */\n`
  return text && `/** ${text} */\n`
}

/** Brackets round items, each indented on a line of its own. */
export function block(open: string, items: readonly string[], close: string): string {
  if (items.length === 0) return open + close
  return `${open}\n${items.join('\n').replace(/(?<=^|\n)/g, '  ')}\n${close}`
}
