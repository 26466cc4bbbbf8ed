import type { Command } from 'commander'
import type { Define } from '../lazy.js'
import type { Categories, CommandName } from '../protocols/adapter.js'
import { forEachProtocol } from '../protocols/index.js'
import { locate, type RemoteOptions, withRemoteOptions } from '../remote.js'

type Open = (options: RemoteOptions) => Promise<Categories>

export const category: Define = (parent, terminal) => {
  function add(
    verb: string,
    description: string,
    define: (command: Command, open: Open) => void,
    own?: CommandName,
  ): void {
    forEachProtocol(
      parent.command(verb).description(description),
      (command, adapter) =>
        define(withRemoteOptions(command, [adapter], own), async (options) => {
          if (!adapter.categories) throw new Error(`${adapter.name} has no categories`)
          return adapter.categories(await locate(adapter.name, options, terminal), options)
        }),
      ['start9', 'startos'],
    )
  }

  add('list', 'List the categories', (command, open) =>
    command.action(async (options: RemoteOptions) => {
      const categories = await (await open(options)).list()
      const rows = categories.map(({ name, title = '' }) => [name, title])
      terminal.print(options, categories, rows.length > 0 ? rows : ['There are no categories'])
    }),
  )
  add(
    'set',
    'Add a category, or change it. A device opens on the one named "featured"',
    (command, open) =>
      command.argument('<category>', 'its name').action(async (name: string, options: RemoteOptions) => {
        await (await open(options)).set(name)
        terminal.print(options, { category: name }, [`Set the category ${name}`])
      }),
    'category set',
  )
  add('remove', 'Remove a category. Its packages stay', (command, open) =>
    command.argument('<category>', 'its name').action(async (name: string, options: RemoteOptions) => {
      await (await open(options)).remove(name)
      terminal.print(options, { category: name, removed: true }, [`Removed the category ${name}`])
    }),
  )
  add('assign', 'Put packages into a category', (command, open) =>
    command
      .argument('<category>', 'its name')
      .argument('<packages...>', 'their ids')
      .option('--undo', 'take them out')
      .action(async (name: string, packages: string[], options: RemoteOptions & { undo?: boolean }) => {
        const { undo } = options
        const categories = await open(options)
        for (const id of packages) await categories.assign(id, name, { undo })
        terminal.print(options, { category: name, packages, assigned: !undo }, [
          undo ? `Took ${packages.join(', ')} out of ${name}` : `Put ${packages.join(', ')} into ${name}`,
        ])
      }),
  )
}
