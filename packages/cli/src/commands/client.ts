import { basename } from 'node:path'
import { saveFile } from '@registry/bytes/node'
import type { Command } from 'commander'
import { clientOptions, jsonOption, splitTarget, type UrlOptions, urlOption } from '../options.js'
import type { Flags, ProtocolAdapter } from '../protocols/adapter.js'
import { ADAPTERS } from '../protocols/index.js'
import { interruption } from '../run.js'
import { print, withProgress } from '../terminal.js'

type Options = Flags & UrlOptions

/** The commands that talk to a registry: `publish`, `search`, `download` and `yank`, for each protocol. */
export function addClientCommands(program: Command): void {
  const parents = {
    publish: program.command('publish').description('Upload a package'),
    search: program.command('search').description('List the packages that match a query'),
    download: program.command('download').description('Fetch and verify a package'),
    yank: program
      .command('yank')
      .description('Hide a version from listings and picks; exact downloads keep working'),
  }
  for (const adapter of ADAPTERS) {
    const subcommand = (name: keyof typeof parents): Command => {
      const command = parents[name].command(adapter.name).addOption(urlOption()).addOption(jsonOption())
      if (name !== 'yank') adapter.options?.[name]?.(command)
      return command
    }
    subcommand('publish')
      .argument('<file>', 'the package')
      .action((path: string, options: Options) => publish(adapter, path, options))
    subcommand('search')
      .argument('[query...]', 'the words to look for; none lists everything')
      .action((words: string[], options: Options) => search(adapter, words.join(' '), options))
    subcommand('download')
      .argument('<name>', 'the package, or NAME@VERSION')
      .argument('[version]', 'a version, or a range where the protocol has them (default: the latest)')
      .option('--out <file>', "where to save it (default: the package's file name)")
      .action((target: string, version: string | undefined, options: Options) =>
        download(adapter, locate(target, version), options),
      )
    subcommand('yank')
      .argument('<name>', 'the package, or NAME@VERSION')
      .argument('[version]', 'the version')
      .option('--variant <name>', 'only this build of the version')
      .option('--undo', 'list it again')
      .action((target: string, version: string | undefined, options: Options) =>
        yank(adapter, locate(target, version), options),
      )
  }
}

type Target = ReturnType<typeof splitTarget>

function locate(target: string, version: string | undefined): Target {
  return version === undefined ? splitTarget(target) : [target, version]
}

async function publish(adapter: ProtocolAdapter, path: string, flags: Options): Promise<void> {
  const result = await withProgress(`Uploading ${basename(path)}`, (onProgress) =>
    adapter.publish(path, { client: clientOptions(flags), flags, onProgress }),
  )
  print(flags, result, [
    `${result.created ? 'Published' : 'Already published:'} ${result.name} ${result.version}`,
  ])
}

async function search(adapter: ProtocolAdapter, query: string, flags: Options): Promise<void> {
  const packages = await adapter.search(query, { client: clientOptions(flags), flags })
  const rows = packages.map(({ name, version, title, summary }) => [name, version, title, summary])
  print(flags, packages, rows.length > 0 ? rows : ['No package matches'])
}

async function download(
  adapter: ProtocolAdapter,
  [name, range]: Target,
  flags: Options & { out?: string },
): Promise<void> {
  const result = await withProgress(`Downloading ${name}`, async (onProgress) => {
    const call = { client: clientOptions(flags), flags, onProgress, signal: interruption() }
    const { body, version, fileName } = await adapter.download(name, range, call)
    // The name may come from the server, which must not choose the folder.
    const file = flags.out ?? basename(fileName)
    await saveFile(file, body)
    return { name, version, file }
  })
  print(flags, result, [`Saved ${name} ${result.version} as ${result.file}`])
}

async function yank(
  adapter: ProtocolAdapter,
  [name, version]: Target,
  flags: Options & { undo?: boolean; variant?: string },
): Promise<void> {
  if (!version) throw new Error(`Say which version of ${name}`)
  await adapter
    .connect(clientOptions(flags))
    .yank(name, version, { undo: flags.undo, variant: flags.variant })
  print(flags, { name, version, yanked: !flags.undo }, [
    `${flags.undo ? 'Restored' : 'Yanked'} ${name} ${version}`,
  ])
}
