import { FormatError, LimitError } from '@registry/bytes'
import {
  boolCoreTag,
  CORE_SCHEMA,
  constructFromEvents,
  defineScalarTag,
  eventsToAst,
  floatCoreTag,
  intCoreTag,
  mergeTag,
  NOT_RESOLVED,
  type Node,
  parseEvents,
  type Schema,
} from 'js-yaml'
import type * as z from 'zod'
import { MAX_DOCUMENT_BYTES } from '../limits.js'

type Table = Record<PropertyKey, unknown>

/**
 * Reads one YAML document. YAML lets people leave out quotes and brackets, so `expected` settles what they
 * meant: `8080` is text where it wants text, and a key with no value is an empty table or list where it wants one.
 */
export function readYaml(source: string, name: string, expected: z.ZodType, warnings: string[]): unknown {
  const events = parseEvents(source, {})

  function construct(schema: Schema): unknown {
    const all = constructFromEvents(events, { source, schema, json: true })
    const [document = null, ...others] = all.filter((each) => each !== null)
    if (others.length > 0) throw new FormatError(`${name} has more than one document: "---" starts another`)
    return expand(document, name)
  }

  const schema = CORE_SCHEMA.withTags(mergeTag)
  const [value, spelled] = [construct(schema), construct(keepingSpelling(schema))]
  for (const issue of expected.safeParse(value).error?.issues ?? []) mend(value, spelled, issue)
  for (const { contents } of eventsToAst(events, { source, schema })) {
    for (const path of repeatedKeys(contents, ''))
      warnings.push(`${name}: the key ${path} is given twice, and only the last counts`)
  }
  return value
}

/** Reads numbers and truth values as the text that they were written as, so that `1.10` keeps its zero. */
function keepingSpelling(schema: Schema): Schema {
  const tags = [boolCoreTag, intCoreTag, floatCoreTag].map((tag) =>
    defineScalarTag<string>(tag.tagName, {
      implicit: true,
      identify: () => false,
      resolve: (text, ...rest) => (tag.resolve(text, ...rest) === NOT_RESOLVED ? NOT_RESOLVED : text),
    }),
  )
  return schema.withTags(...tags)
}

/** Copies a document with its aliases written out. A few of those can stand for any amount of text. */
function expand(document: unknown, name: string): unknown {
  let size = 0
  function copy(value: unknown): unknown {
    size += typeof value === 'string' ? value.length + 1 : 8
    if (size > MAX_DOCUMENT_BYTES)
      throw new LimitError(`${name} expands past the limit of ${MAX_DOCUMENT_BYTES} bytes`)
    if (typeof value !== 'object' || value === null) return value
    if (Array.isArray(value)) return value.map(copy)
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [copy(key), copy(item)]))
  }
  return copy(document)
}

function mend(value: unknown, spelled: unknown, issue: z.core.$ZodIssue): void {
  const key = issue.path.at(-1)
  // Upstream's packer refuses a version without quotes, and so the author should hear of it.
  if (issue.code !== 'invalid_type' || key === undefined || String(key).endsWith('version')) return
  const parentIn = (root: unknown): Table =>
    issue.path.slice(0, -1).reduce((table: Table, step) => Object(table[step]), Object(root))
  const [parent, spelling] = [parentIn(value), parentIn(spelled)[key]]
  if (issue.expected === 'string' && typeof spelling === 'string') parent[key] = spelling
  if (parent[key] !== null) return
  if (issue.expected === 'array') parent[key] = []
  if (issue.expected === 'record' || issue.expected === 'object') parent[key] = {}
}

function* repeatedKeys(node: Node | null, path: string): Generator<string> {
  if (node?.kind === 'sequence') {
    for (const [index, item] of node.items.entries()) yield* repeatedKeys(item, `${path}${index}.`)
  }
  if (node?.kind !== 'mapping') return
  const seen = new Set<string>()
  for (const { key, value } of node.items) {
    if (key.kind !== 'scalar' || key.value === '<<') continue
    if (seen.has(key.value)) yield path + key.value
    seen.add(key.value)
    yield* repeatedKeys(value, `${path}${key.value}.`)
  }
}
