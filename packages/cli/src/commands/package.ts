import { mkdir, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { describeContent, formatSize, readBytes } from '@registry/bytes'
import { openFile, saveFile } from '@registry/bytes/node'
import type { Command } from 'commander'
import type { FormatAdapter } from '../formats/adapter.js'
import { FORMATS } from '../formats/index.js'
import { isSameFile } from '../formats/sources.js'
import { type JsonOptions, jsonOption } from '../options.js'
import type { Flags } from '../protocols/adapter.js'
import { interruption, reportFault } from '../run.js'
import { print, warn, withProgress } from '../terminal.js'

type OutOptions = Flags & JsonOptions & { out: string }

/** The commands that work on package files: `pack`, `keygen` and `inspect`. */
export function addPackageCommands(program: Command): void {
  const pack = program
    .command('pack')
    .description("Build a package from the folder that its ecosystem's tool would take")
  const keygen = program.command('keygen').description('Make a signing key')
  const inspect = program
    .command('inspect')
    .description('Detect the format of a package, verify it, and print what it says')
    .argument('<file>', 'the package')
    .addOption(jsonOption())
    .action(runInspect)

  for (const format of FORMATS) {
    const packing = pack
      .command(format.name)
      .argument('<dir>', 'the folder')
      .requiredOption('--out <file>', 'the package to write')
      .addOption(jsonOption())
      .action((directory: string, options: OutOptions) => runPack(format, directory, options))
    format.options?.pack?.(packing)
    format.options?.inspect?.(inspect)
    if (!format.keygen) continue
    const generating = keygen
      .command(format.name)
      .requiredOption('--out <file>', 'the key file to create')
      .addOption(jsonOption())
      .action((options: OutOptions) => runKeygen(format as Required<FormatAdapter>, options))
    format.options?.keygen?.(generating)
  }
}

async function runPack(format: FormatAdapter, directory: string, options: OutOptions): Promise<void> {
  const input = [directory, options.key, options.cert].find((path) => isSameFile(path, options.out))
  if (input) throw new Error(`--out would replace ${input}, which the package is made from`)
  const { file, name, version, warnings } = await format.pack(directory, options)
  for (const warning of warnings) warn(warning)
  await withProgress(`Writing ${options.out}`, (onProgress) => {
    let transferred = 0
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, controller) {
        transferred += chunk.length
        onProgress({ transferred, total: file.size })
        controller.enqueue(chunk)
      },
    })
    return saveFile(options.out, file.stream().pipeThrough(counter, { signal: interruption() }))
  })
  const result = { name, version, file: options.out, size: file.size, warnings }
  print(options, result, [`Packed ${name} ${version} into ${options.out} (${formatSize(file.size)})`])
}

async function runKeygen(format: Required<FormatAdapter>, options: OutOptions): Promise<void> {
  const { secret, facts } = await format.keygen(options)
  await mkdir(dirname(options.out), { recursive: true })
  // Never over another key: what that one signed could not be signed again.
  await writeFile(options.out, secret, { flag: 'wx', mode: 0o600 })
  print(options, { file: options.out, ...facts }, [['file', options.out], ...Object.entries(facts)])
}

async function runInspect(path: string, options: Flags & JsonOptions): Promise<void> {
  if (isSameFile(path, options.out)) throw new Error(`--out would replace ${path}, which is being read`)
  const file = await openFile(path)
  const head = await readBytes(file.slice(0, 16))
  const format = FORMATS.find((candidate) => candidate.detect(head))
  if (!format) {
    const names = FORMATS.map(({ name }) => name).join(', ')
    throw new Error(
      `${path} is ${describeContent(head) ?? 'of an unknown format'}; expected one of: ${names}`,
    )
  }
  const { facts, details, problems } = await format.inspect(file, options, path)
  const rows = [['format', format.name], ['size', formatSize(file.size)], ...Object.entries(facts)]
  print(options, { format: format.name, size: file.size, ...details, problems }, rows)
  if (problems.length > 0) reportFault(problems.join('; '), path)
}
