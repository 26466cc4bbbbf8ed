import { mkdir, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { forEachFormat } from '../formats/index.js'
import type { Define } from '../lazy.js'
import { type Flags, type JsonOptions, jsonOption } from '../options.js'

export const keygen: Define = (parent, terminal) =>
  forEachFormat(
    parent,
    (command, format) => {
      command
        .requiredOption('--out <file>', 'the key file to create')
        .addOption(jsonOption())
        .action(async (options: Flags & JsonOptions & { out: string }) => {
          if (!format.keygen) throw new Error(`${format.name} is not signed`)
          const { secret, facts } = await format.keygen(options)
          await mkdir(dirname(options.out), { recursive: true })
          // Never over another key: what that one signed could not be signed again.
          await writeFile(options.out, secret, { flag: 'wx', mode: 0o600 })
          const result = { file: options.out, ...facts }
          terminal.print(options, result, Object.entries(result))
        })
      format.options?.keygen?.(command)
    },
    ['s9pk', 'bpkg'],
  )
