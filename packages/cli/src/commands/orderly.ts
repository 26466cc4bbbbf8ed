import { basename, extname } from 'node:path'
import { decodeText, readBytes } from '@registry/bytes'
import { openFile } from '@registry/bytes/node'
import { defaultLimits } from '@registry/core'
import {
  type JsonSchemaOptions,
  parse,
  type Schema,
  toJsonSchema,
  toTypeScript,
  toZodSource,
} from '@registry/orderly'
import { Option } from 'commander'
import type { Define } from '../lazy.js'
import { type JsonOptions, jsonOption } from '../options.js'
import { oneLine, type Terminal } from '../terminal.js'

interface Options extends JsonOptions, JsonSchemaOptions {
  to: 'ts' | 'zod' | 'json-schema'
  name?: string
}

export const orderly: Define = (command, terminal) =>
  command
    .argument('<file>', 'the schema')
    .addOption(
      new Option('--to <language>', 'what to print')
        .choices(['ts', 'zod', 'json-schema'])
        .makeOptionMandatory(),
    )
    .addOption(
      new Option('--dialect <name>', 'of JSON Schema').choices(['2020-12', 'draft-02']).default('2020-12'),
    )
    .option('--name <identifier>', "the name of the export (default: from the file's name)")
    .addOption(jsonOption())
    .action((path: string, options: Options) => convert(path, options, terminal))

async function convert(path: string, options: Options, terminal: Terminal): Promise<void> {
  const tree = await readSchema(path)
  if (options.to === 'json-schema') return terminal.print({ json: true }, toJsonSchema(tree, options), [])
  const type = typeName(path)
  const source =
    options.to === 'ts'
      ? toTypeScript(tree, options.name ?? type)
      : toZodSource(tree, options.name ?? `${type.replace(/^./, (first) => first.toLowerCase())}Schema`)
  if (options.json) terminal.print(options, { source }, [])
  else terminal.host.stdout.write(source.replace(/\S+/g, oneLine))
}

async function readSchema(path: string): Promise<Schema> {
  const bytes = await readBytes(await openFile(path), { name: path, maxBytes: defaultLimits.documentBytes })
  const text = decodeText(bytes, path)
  try {
    return parse(text)
  } catch (cause) {
    throw new Error(`${path}: ${(cause as Error).message}`, { cause })
  }
}

/** `tide-table.orderly` gives `TideTable`. */
function typeName(path: string): string {
  const words = basename(path, extname(path)).match(/[a-z\d]+/gi) ?? []
  const name = words.map((word) => word.replace(/^./, (first) => first.toUpperCase())).join('')
  return /^[A-Z]/.test(name) ? name : `Schema${name}`
}
