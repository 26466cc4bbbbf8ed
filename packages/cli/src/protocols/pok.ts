import { openFile, openFolder } from '@registry/bytes/node'
import { createPokRemote, importPokFolder, pokProtocol } from '@registry/pok'
import { splitTarget } from '../options.js'
import type { ProtocolAdapter } from './adapter.js'

export const pok: ProtocolAdapter = {
  options: {
    publish: (command) =>
      command
        .option('--as <Author.Name@version>', 'pok: what the file is, since a payload does not say')
        .option('--latest', 'pok: make it the latest (default: if it is higher and no prerelease)')
        .option('--no-latest', 'pok: leave the latest as it is'),
  },

  extensions: [],

  create: () => pokProtocol(),

  connect: (client, { latest }) => createPokRemote({ ...client, latest: latest as boolean | undefined }),

  async openUpload(path, { as = 'Author.Name' }) {
    const [name, version] = splitTarget(as as string)
    if (!version) throw new Error(`Say which package and version the file is, as in --as ${name}@1.0.0`)
    return { file: await openFile(path), name, version }
  },

  async *importFolder(directory, store, writer, terminal) {
    for await (const event of importPokFolder(await openFolder(directory), store, { writer })) {
      if (event.type === 'warning') terminal.warn(`${event.source}: ${event.message}`)
      else if (event.type === 'error') yield event
      else yield { name: event.id, version: event.version, created: event.created, warnings: [] }
    }
  },
}
