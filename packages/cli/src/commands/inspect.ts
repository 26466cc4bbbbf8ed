import { formatSize } from '@registry/bytes'
import { openFile } from '@registry/bytes/node'
import { detectFormat } from '../formats/detect.js'
import { FORMATS, loadFormats } from '../formats/index.js'
import { isSameFile } from '../formats/sources.js'
import type { Define } from '../lazy.js'
import { type Flags, type JsonOptions, jsonOption } from '../options.js'

export const inspect: Define = async (command, terminal) => {
  command
    .argument('<file>', 'the package')
    .addOption(jsonOption())
    .action(async (path: string, options: Flags & JsonOptions) => {
      if (isSameFile(path, options.out)) throw new Error(`--out would replace ${path}, which is being read`)
      const file = await openFile(path)
      const { format } = await detectFormat(file, path, `expected one of: ${FORMATS.join(', ')}`)
      const { facts, details, problems } = await format.inspect(file, path, options, terminal)
      const rows = [['format', format.name], ['size', formatSize(file.size)], ...Object.entries(facts)]
      terminal.print(options, { format: format.name, size: file.size, ...details, problems }, rows)
      if (problems.length > 0) terminal.fail(problems.join('; '), path)
    })
  for (const format of await loadFormats()) format.options?.inspect?.(command)
}
