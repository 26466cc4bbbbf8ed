import {
  decodeText,
  type Folder,
  FormatError,
  limitNesting,
  parseJson,
  parseWith,
  readBytes,
} from '@registry/bytes'
import { YAMLException } from 'js-yaml'
import { parse as parseToml, TomlError } from 'smol-toml'
import { MAX_DOCUMENT_BYTES } from '../limits.js'
import { packerSchema } from './manifest.js'
import type { Manifest } from './manifest-types.js'
import { readYaml } from './yaml.js'

type Parser = (text: string, name: string, warnings: string[]) => unknown

/** In the order in which upstream's packer looks for them. */
const PARSERS: Record<string, Parser> = {
  'manifest.toml': (text) => parseToml(text),
  'manifest.yaml': (text, name, warnings) => readYaml(text, name, packerSchema, warnings),
  'manifest.json': (text, name) => parseJson(text, { name }),
}

/** A manifest file whose syntax is right. Its fields have not been checked. */
export interface ManifestDraft {
  readonly name: string
  readonly value: unknown
  readonly warnings: readonly string[]
}

/** Reads the manifest that a developer wrote, and says which of its keys mean nothing. */
export async function readManifestFile(folder: Folder): Promise<{ manifest: Manifest; warnings: string[] }> {
  return checkDraft(await readDraft(folder))
}

export async function readDraft(folder: Folder): Promise<ManifestDraft> {
  for (const [name, parse] of Object.entries(PARSERS)) {
    const file = await folder.file(name)
    if (!file) continue
    const bytes = await readBytes(file, { name, maxBytes: MAX_DOCUMENT_BYTES })
    const text = decodeText(bytes, name).replace(/\r\n?/g, '\n')
    if (!text.trim()) throw new FormatError(`${name} is empty`)
    const warnings: string[] = []
    const value = limitNesting(() => explainFaults(() => parse(text, name, warnings), text, name), { name })
    return { name, value, warnings }
  }
  throw new FormatError(`The folder has none of ${Object.keys(PARSERS).join(', ')}`)
}

export function checkDraft({ name, value, warnings }: ManifestDraft): {
  manifest: Manifest
  warnings: string[]
} {
  // A manifest holds only JSON's types, so what else TOML and YAML have, such as dates, takes its JSON form.
  const manifest = parseWith(packerSchema, JSON.parse(JSON.stringify(value)), name)
  const dropped = [...droppedKeys(value, manifest, '')].map(
    (path) => `${name}: the unknown key ${path} is left out`,
  )
  return { manifest, warnings: [...warnings, ...dropped] }
}

function explainFaults(parse: () => unknown, text: string, name: string): unknown {
  try {
    return parse()
  } catch (cause) {
    if (cause instanceof FormatError || cause instanceof RangeError) throw cause
    const reason =
      cause instanceof YAMLException ? cause.reason : (cause as Error).message.replace(/:?\n.*/s, '')
    const mark = cause instanceof YAMLException && cause.mark
    const place = mark
      ? { line: mark.line + 1, column: mark.column + 1 }
      : cause instanceof TomlError && cause
    const where = place ? ` at line ${place.line}, column ${place.column}` : ''
    // Text pasted from a web page has these, and they look like any other space.
    const line = text.split('\n').findIndex((line) => line.includes('\u00A0')) + 1
    const hint = line ? ` (line ${line} has a no-break space)` : ''
    throw new FormatError(`${name}: ${reason}${where}${hint}`, { cause })
  }
}

/** Fields whose keys the schema respells, so that a key missing from the result was not dropped. */
const RESPELLED = /^migrations\.(from|to)\.$|\.(lan-config|port-mapping)\./

function* droppedKeys(written: unknown, kept: unknown, path: string): Generator<string> {
  if (!isObject(written) || !isObject(kept)) return
  for (const [key, value] of Object.entries(written)) {
    if (Object.hasOwn(kept, key)) yield* droppedKeys(value, kept[key], `${path}${key}.`)
    else if (!RESPELLED.test(path)) yield path + key
  }
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}
