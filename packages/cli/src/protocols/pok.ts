import { basename } from 'node:path'
import { openFile, openFolder } from '@registry/bytes/node'
import { createPokClient, importPokFolder, pokIdOf, pokProtocol } from '@registry/pok'
import { splitTarget } from '../options.js'
import { warn } from '../terminal.js'
import type { ProtocolAdapter } from './adapter.js'

export const pok: ProtocolAdapter = {
  name: 'pok',

  options: {
    publish: (command) =>
      command
        .requiredOption('--as <Author.Name@version>', 'what the file is, since a payload does not say')
        .option('--latest', 'make it the latest (default: if it is higher and no prerelease)')
        .option('--no-latest', 'leave the latest as it is'),
  },

  create: pokProtocol,

  connect: createPokClient,

  async publish(path, { client, flags, ...transfer }) {
    const [target, version] = splitTarget(flags.as as string)
    if (!version) throw new Error(`Say which version, as in --as ${target}@1.0.0`)
    const options = { ...transfer, latest: flags.latest as boolean | undefined, fileName: basename(path) }
    const { id, created } = await createPokClient(client).publish(
      target,
      version,
      await openFile(path),
      options,
    )
    return { name: id, version, created }
  },

  async search(query, { client, signal }) {
    if (!query) throw new Error('POK cannot list its packages; give a term to search for')
    const found = await createPokClient(client).search(query, { signal })
    const version = found?.versions.at(-1)
    if (!found || version === undefined) return []
    const { name, author } = found
    return [{ name: pokIdOf(found) ?? name, version, title: name, summary: `By ${author}` }]
  },

  async download(pkg, wanted, { client, ...transfer }) {
    const server = createPokClient(client)
    const version =
      wanted ?? (await server.describe(pkg, { signal: transfer.signal })).versions.at(-1) ?? 'latest'
    return {
      ...(await server.download(pkg, { ...transfer, version })),
      version,
      fileName: `${pkg}-${version}`,
    }
  },

  async *import(directory, store) {
    for await (const event of importPokFolder(await openFolder(directory), store)) {
      if (event.type === 'warning') warn(`${event.source}: ${event.message}`)
      else if (event.type === 'error') yield event
      else yield { name: event.id, version: event.version, created: event.created }
    }
  },
}
