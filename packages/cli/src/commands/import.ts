import { join } from 'node:path'
import { openFolder } from '@registry/bytes/node'
import { createWriter, type Store, type Writer } from '@registry/core'
import type { Define } from '../lazy.js'
import { type Flags, type JsonOptions, jsonOption } from '../options.js'
import type { Imported, NamedAdapter } from '../protocols/adapter.js'
import { forEachProtocol } from '../protocols/index.js'
import { type StoreOptions, withStore, withStoreOptions } from '../store.js'
import type { Terminal } from '../terminal.js'
import { openUpload, type Receipt, receiptOf } from '../upload.js'

type Options = Flags & JsonOptions & StoreOptions

export const importFolder: Define = (parent, terminal) =>
  forEachProtocol(parent, (command, adapter) => {
    withStoreOptions(command, terminal)
      .argument('<dir>', 'the folder')
      .addOption(jsonOption())
      .action((directory: string, options: Options) => runImport(adapter, directory, options, terminal))
    adapter.options?.import?.(command)
  })

async function runImport(
  adapter: NamedAdapter,
  directory: string,
  options: Options,
  terminal: Terminal,
): Promise<void> {
  const imported: Receipt[] = []
  const failed: { source: string; error: string }[] = []
  const writer = createWriter({ identity: 'registry import' })
  await withStore(options, terminal, async (store) => {
    const items =
      adapter.importFolder?.(directory, store, writer, terminal) ??
      importFiles(adapter, directory, store, writer, options)
    for await (const item of items) {
      if ('error' in item) {
        failed.push({ source: item.source, error: terminal.describe(item.error) })
        terminal.fail(item.error, item.source)
      } else {
        imported.push(receiptOf(item))
        for (const warning of item.warnings) terminal.warn(warning)
      }
    }
  })
  const rows = imported.map(({ name, version, created }) => [
    created ? 'imported' : 'unchanged',
    name,
    version,
  ])
  terminal.print(options, { imported, failed }, rows)
}

/** Takes every file with one of the protocol's extensions, at any depth. One bad file does not stop the rest. */
async function* importFiles(
  adapter: NamedAdapter,
  directory: string,
  store: Store,
  writer: Writer,
  flags: Flags,
): AsyncGenerator<Imported> {
  const { name, extensions } = adapter
  const intake = (await adapter.create(flags)).openIntake?.(store)
  if (!intake) throw new Error(`${name} cannot import packages`)
  const entries = (await (await openFolder(directory)).list('.')) ?? []
  const files = entries.filter(
    ({ path, content }) => content && extensions.some((end) => path.toLowerCase().endsWith(end)),
  )
  if (files.length === 0) throw new Error(`${directory} has no ${extensions.join(' or ')} files`)
  for (const { path } of files) {
    yield await openUpload(adapter, join(directory, path), flags)
      .then(({ file, ...upload }) => intake.take(file, { ...upload, writer }))
      .catch((error: unknown) => ({ source: path, error }))
  }
}
