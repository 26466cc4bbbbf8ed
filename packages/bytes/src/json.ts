import { getNodeValue, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser'
import { FormatError, LimitError } from './errors.js'
import { decodeText } from './text.js'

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
  const text = typeof input === 'string' ? input.replace(/^\uFEFF/, '') : decodeText(input, options.name)
  return limitNesting(() => {
    try {
      return JSON.parse(text)
    } catch {
      return parseLoosely(text, options.name)
    }
  }, options)
}

function parseLoosely(text: string, name: string): unknown {
  const errors: ParseError[] = []
  const tree = parseTree(text, errors, { allowTrailingComma: true })
  const [fault] = errors
  // The copy gives objects their ordinary prototype, while `__proto__` stays a plain key.
  if (tree && !fault) return structuredClone(getNodeValue(tree))
  const lines = text.slice(0, fault?.offset).split(/\r\n?|\n/)
  const where = `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`
  const reason = fault ? printParseErrorCode(fault.error).replace(/\B[A-Z]/g, ' $&') : 'value expected'
  throw new FormatError(`${name} is not valid JSON: ${reason.toLowerCase()} at ${where}`)
}

/**
 * Runs the parser of any JSON-like format and refuses a result that nests too deep, so that code
 * further on may recurse over it.
 *
 * @throws {@link LimitError} also when the parser itself ran out of stack.
 */
export function limitNesting(parse: () => unknown, options: DocumentOptions): unknown {
  const { name, maxDepth = 64 } = options
  try {
    const value = parse()
    if (!nestsDeeper(value, maxDepth)) return value
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
  }
  throw new LimitError(`${name} nests deeper than the limit of ${maxDepth} levels`)
}

function nestsDeeper(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false
  return depth === 0 || Object.values(value).some((item) => nestsDeeper(item, depth - 1))
}
