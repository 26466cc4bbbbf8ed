import type { Command } from 'commander'
import { type JsonOptions, jsonOption } from '../options.js'
import type { Flags, ProtocolAdapter, Published } from '../protocols/adapter.js'
import { ADAPTERS } from '../protocols/index.js'
import { describeFault, reportFault } from '../run.js'
import { type StoreOptions, withStore, withStoreOptions } from '../store.js'
import { print } from '../terminal.js'

type Options = Flags & JsonOptions & StoreOptions

export function addImportCommand(program: Command): void {
  const parent = program.command('import').description('Take a folder of packages straight into a store')
  for (const adapter of ADAPTERS) {
    const command = withStoreOptions(parent.command(adapter.name))
      .argument('<dir>', 'the folder')
      .addOption(jsonOption())
      .action((directory: string, options: Options) => runImport(adapter, directory, options))
    adapter.options?.import?.(command)
  }
}

async function runImport(adapter: ProtocolAdapter, directory: string, options: Options): Promise<void> {
  const imported: Published[] = []
  const failed: { source: string; error: string }[] = []
  await withStore(options, async (store) => {
    for await (const item of adapter.import(directory, store, options)) {
      if ('error' in item) {
        failed.push({ source: item.source, error: describeFault(item.error) })
        reportFault(item.error, item.source)
      } else imported.push(item)
    }
  })
  const rows = imported.map(({ name, version, created }) => [
    created ? 'imported' : 'unchanged',
    name,
    version,
  ])
  print(options, { imported, failed }, rows)
}
