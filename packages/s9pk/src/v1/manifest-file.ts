import {
  decodeText,
  type Folder,
  FormatError,
  limitNesting,
  parseJson,
  parseWith,
  readBytes,
} from '@registry/bytes'
import { parse as parseToml, TomlError } from 'smol-toml'
import { parse as parseYaml } from 'yaml'
import { type Manifest, packerSchema } from './manifest.js'

const MAX_BYTES = 4 << 20

type Parser = (text: string, name: string) => unknown

/** In the order in which upstream's packer looks for them. */
const PARSERS: Record<string, Parser> = {
  'manifest.toml': (text) => parseToml(text),
  'manifest.yaml': (text) => parseYaml(text, { merge: true, logLevel: 'error' }),
  'manifest.json': (text, name) => parseJson(text, { name }),
}

/** Reads the manifest that a developer wrote, and says which of its keys mean nothing. */
export async function readManifestFile(folder: Folder): Promise<{ manifest: Manifest; warnings: string[] }> {
  for (const [name, parse] of Object.entries(PARSERS)) {
    const file = await folder.file(name)
    if (!file) continue
    const text = decodeText(await readBytes(file, { name, maxBytes: MAX_BYTES }), name).replace(
      /\r\n?/g,
      '\n',
    )
    if (!text.trim()) throw new FormatError(`${name} is empty`)
    const written = limitNesting(() => explainFaults(parse, text, name), { name })
    // A manifest holds only JSON's types, so what else TOML and YAML have, such as dates, takes its JSON form.
    const manifest = parseWith(packerSchema, JSON.parse(JSON.stringify(written)), name)
    const warnings = [...droppedKeys(written, manifest, '')].map(
      (path) => `${name}: the unknown key ${path} is left out`,
    )
    return { manifest, warnings }
  }
  throw new FormatError(`The folder has none of ${Object.keys(PARSERS).join(', ')}`)
}

function explainFaults(parse: Parser, text: string, name: string): unknown {
  try {
    return parse(text, name)
  } catch (cause) {
    if (cause instanceof FormatError || cause instanceof RangeError) throw cause
    const reason = (cause as Error).message.replace(/:?\n.*/s, '')
    const where = cause instanceof TomlError ? ` at line ${cause.line}, column ${cause.column}` : ''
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
