import type { Command, CommandOptions } from 'commander'
import type { Terminal } from './terminal.js'

/** Gives a command its arguments, options and action. */
export type Define = (command: Command, terminal: Terminal) => unknown

/** Adds a subcommand that is defined only once it is chosen, so that no command loads the code of another. */
export function addLazily(
  parent: Command,
  name: string,
  define: (command: Command) => unknown,
  options?: CommandOptions,
): Command {
  if (parent.commands.length === 0) addHelpCommand(parent)
  const command = parent.command(name, options)
  parent.hook('preSubcommand', async (_, chosen) => {
    if (chosen === command) await define(command)
  })
  return command
}

/** Commander's own would describe a subcommand without choosing it, and so before it is defined. */
function addHelpCommand(parent: Command): void {
  parent
    .command('help', { hidden: true })
    .argument('[command...]')
    .action(async (names: string[]) => void (await parent.parseAsync([...names, '--help'], { from: 'user' })))
}
