import type { Command } from 'commander'
import type { Define } from '../lazy.js'
import { splitTarget } from '../options.js'
import type { NamedAdapter } from '../protocols/adapter.js'
import { forEachProtocol } from '../protocols/index.js'
import { connect, type RemoteOptions, withRemoteOptions } from '../remote.js'
import { describeRelease } from '../words.js'

interface Options extends RemoteOptions {
  variant?: string
  undo?: boolean
  yes?: boolean
}

export const yank: Define = (parent, terminal) =>
  forEachProtocol(parent, (command, adapter) =>
    withRelease(command, adapter)
      .description('Hide a version from listings and picks. Exact downloads keep working')
      .option('--undo', 'list it again')
      .action(async (target: string, given: string | undefined, options: Options) => {
        const { undo, variant } = options
        const release = { ...releaseOf(target, given), variant }
        const remote = await connect(adapter, options, terminal)
        await remote.yank(release.name, release.version, { undo, variant })
        terminal.print(options, { ...release, yanked: !undo }, [
          `${undo ? 'Restored' : 'Yanked'} ${describeRelease(release)}`,
        ])
      }),
  )

export const remove: Define = (parent, terminal) =>
  forEachProtocol(parent, (command, adapter) =>
    withRelease(command, adapter)
      .description('Remove a version for good. The token needs the action "delete"')
      .option('--yes', 'confirm it, since it cannot be undone')
      .action(async (target: string, given: string | undefined, options: Options) => {
        const { yes, variant } = options
        const release = { ...releaseOf(target, given), variant }
        if (!yes) {
          throw new Error(
            `Deleting ${describeRelease(release)} cannot be undone. Give --yes to go on, or use "registry yank" to hide it`,
          )
        }
        const remote = await connect(adapter, options, terminal)
        await remote.delete(release.name, release.version, { variant })
        terminal.print(options, { ...release, deleted: true }, [`Deleted ${describeRelease(release)}`])
      }),
  )

function withRelease(command: Command, adapter: NamedAdapter): Command {
  return withRemoteOptions(command, [adapter])
    .argument('<name>', 'the package, or NAME@VERSION')
    .argument('[version]', 'the version')
    .option('--variant <name>', 'only this build of the version')
}

function releaseOf(target: string, given: string | undefined): { name: string; version: string } {
  const [name, version] = splitTarget(target, given)
  if (!version) throw new Error(`Say which version of ${name}`)
  return { name, version }
}
