/** The kinds of value that {@link checkArgument} knows. */
export type ArgumentKind =
  'string' | 'number' | 'boolean' | 'function' | 'object' | 'array' | 'bytes' | 'folder'

const KINDS: Record<ArgumentKind, readonly [description: string, fits: (value: unknown) => boolean]> = {
  string: ['a string', (value) => typeof value === 'string'],
  number: ['a number', (value) => typeof value === 'number' && !Number.isNaN(value)],
  boolean: ['true or false', (value) => typeof value === 'boolean'],
  function: ['a function', (value) => typeof value === 'function'],
  object: ['an object', (value) => tagOf(value) === 'Object'],
  array: ['an array', Array.isArray],
  bytes: ['a Uint8Array', (value) => value instanceof Uint8Array || tagOf(value) === 'Uint8Array'],
  folder: ['a folder from openFolder or createMemoryFolder', (value) => hasMethods(value, 'file', 'list')],
}

/**
 * Refuses an argument of the wrong kind, as plain JavaScript may pass it. After a kind, `?` allows `undefined`.
 *
 * @throws `TypeError` such as "version must be a string, not the number 1.2".
 * @category Internal
 */
export function checkArgument(name: string, value: unknown, kind: ArgumentKind | `${ArgumentKind}?`): void {
  const isOptional = kind.endsWith('?')
  if (isOptional && value === undefined) return
  const [description, fits] = KINDS[(isOptional ? kind.slice(0, -1) : kind) as ArgumentKind]
  if (!fits(value)) throw argumentError(name, description, value)
}

/**
 * The error for an argument that is not what `expected` describes. It never shows a text, which may be a secret.
 *
 * @category Internal
 */
export function argumentError(name: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${expected}, not ${describeValue(value)}`)
}

export function hasMethods(value: unknown, ...names: string[]): boolean {
  return names.every((name) => typeof Object(value)[name] === 'function')
}

/** Unlike `instanceof`, this also knows values that were made in another realm, such as Jest's sandbox. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1)
}

function describeValue(value: unknown): string {
  if (value === undefined || value === null || typeof value === 'boolean') return String(value)
  if (typeof value === 'number') return `the number ${value}`
  if (typeof value !== 'object') return `a ${typeof value}`
  const tag = tagOf(value).replace(/^(Object|Array|Promise)$/, (word) => word.toLowerCase())
  return `${/^[aeio]/i.test(tag) ? 'an' : 'a'} ${tag}`
}
