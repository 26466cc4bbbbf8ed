import type { Command } from 'commander'
import { clientOptions, jsonOption, splitTarget, type UrlOptions, urlOption } from '../options.js'
import type { Flags, Step } from '../protocols/adapter.js'
import { ADAPTERS } from '../protocols/index.js'
import { print } from '../terminal.js'

function rowOf({ name, version, replaces }: Step): string[] {
  return replaces ? [name, version, `replaces ${replaces}`] : [name, version]
}

export function addResolveCommand(program: Command): void {
  const parent = program.command('resolve').description('Work out what to install, and in which order')
  for (const { name, resolve, options } of ADAPTERS) {
    if (!resolve) continue
    const command = parent
      .command(name)
      .argument('<packages...>', 'each as NAME or NAME@RANGE')
      .addOption(urlOption())
      .addOption(jsonOption())
      .action(async (targets: string[], flags: Flags & UrlOptions) => {
        const wanted = targets.map(splitTarget).map(([name, range]) => ({ name, range }))
        const plan = await resolve(wanted, { client: clientOptions(flags), flags })
        const rows = plan.map(rowOf)
        print(flags, plan, rows.length > 0 ? rows : ['Nothing to install'])
      })
    options?.resolve?.(command)
  }
}
