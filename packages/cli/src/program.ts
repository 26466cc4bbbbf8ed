import { readFileSync } from 'node:fs'
import { Command } from 'commander'
import { addClientCommands } from './commands/client.js'
import { addConformanceCommand } from './commands/conformance.js'
import { addImportCommand } from './commands/import.js'
import { addMaintenanceCommands } from './commands/maintenance.js'
import { addOrderlyCommand } from './commands/orderly.js'
import { addPackageCommands } from './commands/package.js'
import { addResolveCommand } from './commands/resolve.js'
import { addServeCommand } from './commands/serve.js'
import { addTokenCommand } from './commands/token.js'
import { ADAPTERS } from './protocols/index.js'
import { OUTPUT } from './run.js'

export function createProgram(): Command {
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'))
  const program = new Command('registry')
    .version(version)
    // So that a command can have a --version of its own.
    .enablePositionalOptions()
    .description('Serve, build, publish and fetch packages. The token comes from REGISTRY_TOKEN.')
    .configureOutput(OUTPUT)
  addServeCommand(program)
  addPackageCommands(program)
  addClientCommands(program)
  addResolveCommand(program)
  addImportCommand(program)
  addTokenCommand(program)
  addMaintenanceCommands(program)
  addConformanceCommand(program)
  addOrderlyCommand(program)
  for (const adapter of ADAPTERS) adapter.addCommands?.(program)
  return program
}
