import {
  type Category,
  createStart9Client,
  createStart9Remote,
  type Start9Device,
  type Start9PlanOptions,
  start9Protocol,
} from '@registry/start9'
import { type Command, InvalidArgumentError } from 'commander'
import { repeated, splitTarget, wholeNumber } from '../options.js'
import type { ProtocolAdapter } from './adapter.js'

export const start9: ProtocolAdapter = {
  options: {
    search: (command) => command.option('--category <name>', 'only packages in this category'),
    info: addDeviceOptions,
    download: addDeviceOptions,
    resolve: (command) =>
      addDeviceOptions(command)
        .option('--installed <id@version>', 'a package that the device has (repeatable)', parseInstalled)
        .option('--opt-in <id>', 'add this opt-in dependency (repeatable)', repeated)
        .option('--opt-out <id>', 'leave out this opt-out dependency (repeatable)', repeated)
        .option('--lowest', 'prefer the lowest versions to the highest'),
    'category set': (command) =>
      command
        .option('--description <text>', 'what it is for')
        .option('--priority <number>', 'lower ones come first (default: 0)', wholeNumber(-1e9, 1e9)),
  },

  extensions: ['.s9pk'],

  create: (flags) =>
    start9Protocol({ name: flags.name as string | undefined, pinSigningKeys: flags.pinKeys === true }),

  connect(client, flags) {
    const { osCompat, arch, installed, optIn, optOut } = flags as Start9Device & Start9PlanOptions
    return createStart9Remote({
      ...client,
      device: { osCompat, arch },
      category: flags.category as string | undefined,
      installed,
      optIn,
      optOut,
      priority: flags.lowest ? 'min' : 'max',
    })
  },

  categories(options, flags) {
    const client = createStart9Client(options)
    const { description, priority } = flags as Category
    return {
      list: async () => (await client.info()).categories.map((name) => ({ name })),
      set: (name) => client.setCategory(name, { description, priority }),
      remove: (name) => client.setCategory(name, null),
      assign: client.categorize,
    }
  },
}

function addDeviceOptions(command: Command): Command {
  return command
    .option('--os-compat <range>', 'the StartOS versions whose packages the device runs')
    .option('--arch <name>', "the device's processor: x86_64 or aarch64")
}

function parseInstalled(target: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [id, version] = splitTarget(target)
  if (!version) throw new InvalidArgumentError('Expected ID@VERSION.')
  return { ...earlier, [id]: version }
}
