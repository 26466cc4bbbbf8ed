import { basename } from 'node:path'
import { saveFile } from '@registry/bytes/node'
import type { Define } from '../lazy.js'
import { splitTarget } from '../options.js'
import { withProgress } from '../progress.js'
import { forEachProtocol } from '../protocols/index.js'
import { connect, type RemoteOptions, withRemoteOptions } from '../remote.js'

interface Options extends RemoteOptions {
  out?: string
  variant?: string
}

export const download: Define = (parent, terminal) =>
  forEachProtocol(parent, (command, adapter) =>
    withRemoteOptions(command, [adapter], 'download')
      .argument('<name>', 'the package, or NAME@VERSION')
      .argument('[version]', 'a version, or a range where the protocol has them (default: the latest)')
      .option('--variant <name>', 'which build of the version, as "registry info" lists them')
      .option('--out <file>', "where to save it (default: the package's file name)")
      .action(async (target: string, given: string | undefined, options: Options) => {
        const [name, range] = splitTarget(target, given)
        const remote = await connect(adapter, options, terminal)
        const result = await withProgress(terminal, `Downloading ${name}`, async (onProgress) => {
          const wanted = { range, variant: options.variant, onProgress, signal: terminal.interruption() }
          const { body, version, fileName } = await remote.download(name, wanted)
          // The name may come from the server, which must not choose the folder.
          const file = options.out ?? basename(fileName)
          await saveFile(file, body)
          return { name, version, file }
        })
        // Nothing may follow the package on standard output.
        if (/^\/(dev\/stdout|(dev|proc\/self)\/fd\/1)$/.test(result.file)) return
        terminal.print(options, result, [`Saved ${name} ${result.version} as ${result.file}`])
      }),
  )
