import { existsSync } from 'node:fs'
import { mkdir, writeFile } from 'node:fs/promises'
import { basename, join, resolve } from 'node:path'
import { Argument, Option } from 'commander'
import { FORMATS } from '../formats/index.js'
import { TEMPLATES } from '../formats/templates.js'
import type { Define } from '../lazy.js'
import { type JsonOptions, jsonOption } from '../options.js'

export const init: Define = (command, terminal) =>
  command
    .addArgument(new Argument('<format>', 'the package format').choices(FORMATS))
    .argument('[dir]', 'the folder, which also gives the package its name', '.')
    .addOption(
      new Option('--format <number>', 's9pk: 1 for StartOS 0.3 (default), or 2 for 0.4').choices(['1', '2']),
    )
    .addOption(jsonOption())
    .action(async (format: string, directory: string, options: JsonOptions & { format?: string }) => {
      const template = TEMPLATES[options.format === '2' ? `${format} 2` : format]
      if (!template) throw new Error('--format is for s9pk alone')
      const name = nameOf(directory)
      const { files, missing, packOptions = '' } = template(name)
      const taken = Object.keys(files).filter((file) => existsSync(join(directory, file)))
      if (taken.length > 0)
        throw new Error(`${directory} already has ${taken.join(', ')}, so nothing was written`)

      await mkdir(directory, { recursive: true })
      for (const [file, content] of Object.entries(files)) await writeFile(join(directory, file), content)
      terminal.print(options, { name, directory, files: Object.keys(files), missing }, [
        `Wrote ${Object.keys(files).join(', ')} in ${directory}. Replace the sample values, and add:`,
        ...Object.entries(missing).map(([file, what]) => ['-', file, what]),
        `Then run: registry pack ${format} ${/\s/.test(directory) ? `'${directory}'` : directory} ${packOptions}`,
      ])
    })

/** The folder's name as an id that every format takes. */
function nameOf(directory: string): string {
  const plain = basename(resolve(directory)).normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
  return (
    plain
      .slice(0, 40)
      .match(/[a-z]+/g)
      ?.join('-') ?? 'example'
  )
}
