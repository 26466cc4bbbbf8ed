import { Command } from 'commander'
import { addClientCommands } from './commands/client.js'
import { addImportCommand } from './commands/import.js'
import { addPackageCommands } from './commands/package.js'
import { addServeCommand } from './commands/serve.js'
import { ADAPTERS } from './protocols/index.js'
import { OUTPUT } from './run.js'

export function createProgram(): Command {
  const program = new Command('registry')
    .description('Serve, build, publish and fetch packages. The token comes from REGISTRY_TOKEN.')
    .configureOutput(OUTPUT)
  addServeCommand(program)
  addPackageCommands(program)
  addClientCommands(program)
  addImportCommand(program)
  for (const adapter of ADAPTERS) adapter.addCommands?.(program)
  return program
}
