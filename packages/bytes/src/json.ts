import { checkArgument } from './arguments.js'
import { LimitError } from './errors.js'
import { bracketsNestDeeper, toStrictJson } from './json-syntax.js'
import { decodeText } from './text.js'

const MAX_DEPTH = 64

/** How to read a structured document. */
export interface DocumentOptions {
  /** What to call the document in errors. */
  name: string
  /** How deep lists and objects may nest. Default: 64. */
  maxDepth?: number | undefined
}

/**
 * Reads JSON as people write it: in any encoding that {@link decodeText} takes, with comments and
 * trailing commas.
 *
 * @example
 * ```ts
 * import { parseJson } from '@registry/bytes'
 *
 * parseJson('{ "tags": ["a", "b",] } // two', { name: 'meta.json' }) // { tags: ['a', 'b'] }
 * ```
 * @throws {@link FormatError} with the line and column of the fault.
 */
export function parseJson(input: Uint8Array | string, options: DocumentOptions): unknown {
  if (typeof input !== 'string') checkArgument('input', input, 'bytes')
  checkArgument('options', options, 'object')
  const { name, maxDepth = MAX_DEPTH } = options
  const text = typeof input === 'string' ? input.replace(/^\uFEFF/, '') : decodeText(input, name)
  if (bracketsNestDeeper(text, maxDepth)) throw tooDeep(options)
  try {
    return JSON.parse(text)
  } catch {
    return JSON.parse(toStrictJson(text, name))
  }
}

/**
 * Runs the parser of any JSON-like format and refuses a result that nests too deep, so that code
 * further on may recurse over it.
 *
 * @throws {@link LimitError} also when the parser itself ran out of stack.
 * @category Internal
 */
export function limitNesting(parse: () => unknown, options: DocumentOptions): unknown {
  try {
    const value = parse()
    if (!nestsDeeper(value, options.maxDepth ?? MAX_DEPTH)) return value
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
  }
  throw tooDeep(options)
}

function tooDeep({ name, maxDepth = MAX_DEPTH }: DocumentOptions): LimitError {
  return new LimitError(`${name} nests deeper than the limit of ${maxDepth} levels`)
}

function nestsDeeper(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false
  return depth === 0 || Object.values(value).some((item) => nestsDeeper(item, depth - 1))
}
