import { existsSync } from 'node:fs'
import { stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { openFile } from '@registry/bytes/node'
import type { Published } from '@registry/core'
import type { Command } from 'commander'
import { detectFormat } from '../formats/detect.js'
import { addLazily, type Define } from '../lazy.js'
import { withProgress } from '../progress.js'
import type { NamedAdapter } from '../protocols/adapter.js'
import { forEachProtocol, loadAdapter, PROTOCOLS } from '../protocols/index.js'
import { connect, type RemoteOptions, withRemoteOptions } from '../remote.js'
import type { Terminal } from '../terminal.js'
import { openUpload, type Receipt, receiptOf } from '../upload.js'
import { describeRelease } from '../words.js'

type Choose = (path: string, options: RemoteOptions) => NamedAdapter | Promise<NamedAdapter>

export const publish: Define = (parent, terminal) => {
  const define = (command: Command, adapters: NamedAdapter[], choose: Choose): Command =>
    withRemoteOptions(command, adapters, 'publish')
      .argument('<files...>', 'the packages')
      .action((paths: string[], options: RemoteOptions) => publishAll(paths, choose, options, terminal))

  forEachProtocol(parent, (command, adapter) => define(command, [adapter], () => adapter))
  const defineForAny = async (command: Command): Promise<Command> =>
    define(command, await Promise.all(PROTOCOLS.map(loadAdapter)), chooseByFormat).hook(
      'preAction',
      ({ args: [first = ''] }) => {
        if (/^\w+$/.test(first) && !existsSync(first))
          throw new Error(`${first} is neither a file nor one of ${PROTOCOLS.join(', ')}`)
      },
    )
  addLazily(parent, '(any)', defineForAny, { isDefault: true, hidden: true })
  parent
    .usage('[protocol] [options] <files...>')
    .addHelpText('after', "Without a protocol, each file's format decides, and --as means pok.")
}

async function chooseByFormat(path: string, options: RemoteOptions): Promise<NamedAdapter> {
  if (options.as) return loadAdapter('pok')
  if ((await stat(path)).isDirectory())
    throw new Error(`${path} is a folder; "registry pack" makes a package of it`)
  const advice = 'to publish it with POK, give --as Author.Name@VERSION'
  return loadAdapter((await detectFormat(await openFile(path), path, advice)).protocol)
}

/** One bad file does not stop the rest. */
async function publishAll(
  paths: string[],
  choose: Choose,
  options: RemoteOptions,
  terminal: Terminal,
): Promise<void> {
  const isOne = paths.length === 1
  if (options.as && !isOne) throw new Error('--as names one release, so give one file')
  const receipts: Receipt[] = []
  for (const path of paths) {
    try {
      const published = await publishFile(await choose(path, options), path, options, terminal)
      // Several files may be builds of one version.
      const receipt = { ...receiptOf(published), variant: isOne ? undefined : published.variant }
      receipts.push(receipt)
      terminal.say(
        options,
        `${receipt.created ? 'Published' : 'Already published:'} ${describeRelease(receipt)}`,
      )
      for (const warning of published.warnings) terminal.warn(warning)
    } catch (error) {
      if (isOne) throw error
      terminal.fail(error, path)
    }
  }
  terminal.print(options, isOne ? receipts[0] : receipts, [])
}

async function publishFile(
  adapter: NamedAdapter,
  path: string,
  options: RemoteOptions,
  terminal: Terminal,
): Promise<Published> {
  const remote = await connect(adapter, options, terminal)
  const { file, ...upload } = await openUpload(adapter, path, options)
  return withProgress(terminal, `Uploading ${basename(path)}`, (onProgress) =>
    remote.publish(file, { ...upload, onProgress }),
  )
}
