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

/** Gives a command a subcommand for each of some protocols or formats, which have its description. */
export function addChoices<Name extends string>(
  parent: Command,
  noun: 'Protocol' | 'Format',
  names: readonly Name[],
  define: (command: Command, name: Name) => unknown,
): void {
  const word = noun.toLowerCase()
  parent
    .commandsGroup(`${noun}s:`)
    .usage(`<${word}> …`)
    .addHelpText('after', `\nGive --help after the ${word} to see the options.`)
    .on('command:*', ([given]: string[]) => {
      throw new Error(`Expected a ${word} in place of "${given}": ${names.join(', ')}`)
    })
  for (const name of names) {
    addLazily(parent, name, (command) => define(command.description(parent.description()), name))
  }
}

/** Commander's own would describe a subcommand without choosing it, and so before it is defined. */
function addHelpCommand(parent: Command): void {
  parent
    .command('help', { hidden: true })
    .argument('[command...]')
    .action(async (names: string[]) => void (await parent.parseAsync([...names, '--help'], { from: 'user' })))
}
