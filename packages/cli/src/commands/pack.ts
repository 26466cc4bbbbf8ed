import { basename } from 'node:path'
import { formatSize } from '@registry/bytes'
import { saveFile } from '@registry/bytes/node'
import type { FormatAdapter } from '../formats/adapter.js'
import { forEachFormat } from '../formats/index.js'
import { isSameFile } from '../formats/sources.js'
import type { Define } from '../lazy.js'
import { type Flags, type JsonOptions, jsonOption } from '../options.js'
import { withProgress } from '../progress.js'
import type { Terminal } from '../terminal.js'

type Options = Flags & JsonOptions & { out?: string }

export const pack: Define = (parent, terminal) =>
  forEachFormat(parent, (command, format) => {
    command
      .argument('[dir]', "the folder, as its ecosystem's own tool would take it", '.')
      .option('--out <file>', 'the package to write (default: named after the package, in this folder)')
      .addOption(jsonOption())
      .action((directory: string, options: Options) => runPack(format, directory, options, terminal))
    format.options?.pack?.(command)
  })

async function runPack(
  format: FormatAdapter,
  directory: string,
  options: Options,
  terminal: Terminal,
): Promise<void> {
  const { file, fileName, name, version, warnings } = await format.pack(directory, options, terminal)
  const out = options.out ?? basename(fileName)
  const input = [directory, options.key, options.cert].find((path) => isSameFile(path, out))
  if (input) throw new Error(`--out would replace ${input}, which the package is made from`)
  for (const warning of warnings) terminal.warn(warning)
  await withProgress(terminal, `Writing ${out}`, (onProgress) => {
    let transferred = 0
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, controller) {
        transferred += chunk.length
        onProgress({ transferred, total: file.size })
        controller.enqueue(chunk)
      },
    })
    return saveFile(out, file.stream().pipeThrough(counter, { signal: terminal.interruption() }))
  })
  const result = { name, version, file: out, size: file.size, warnings }
  terminal.print(options, result, [`Packed ${name} ${version} into ${out} (${formatSize(file.size)})`])
}
