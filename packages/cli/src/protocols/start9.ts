import { openFile } from '@registry/bytes/node'
import type { PackageSummary } from '@registry/core'
import { formatVersion } from '@registry/emver'
import { createStart9Client, start9Protocol } from '@registry/start9'
import type { ProtocolAdapter } from './adapter.js'
import { importFiles } from './import-files.js'

const PAGE_SIZE = 100

export const start9: ProtocolAdapter = {
  name: 'start9',

  options: {
    serve: (command) =>
      command.option('--pin-keys', 'start9: refuse packages not signed by the key of their first upload'),
    search: (command) => command.option('--category <name>', 'only packages in this category'),
  },

  create: (flags) =>
    start9Protocol({ name: flags.name as string | undefined, pinSigningKeys: flags.pinKeys === true }),

  connect: createStart9Client,

  async publish(path, { client, ...transfer }) {
    const { id, version, created } = await createStart9Client(client).publish(await openFile(path), transfer)
    return { name: id, version, created }
  },

  async search(query, { client, flags, signal }) {
    const marketplace = createStart9Client(client)
    const filter = { query: query || undefined, category: flags.category as string | undefined }
    const found = new Map<string, PackageSummary>()
    // A server may cap the page size, so only a page with nothing new is the last.
    for (let page = 1, before = -1; found.size > before; page++) {
      before = found.size
      for (const { manifest } of await marketplace.index({ ...filter, page, perPage: PAGE_SIZE, signal })) {
        const { id, title, version, description } = manifest
        found.set(id, { name: id, version: formatVersion(version), title, summary: description.short })
      }
    }
    return [...found.values()]
  },

  async download(id, range, { client, ...transfer }) {
    const marketplace = createStart9Client(client)
    const version = await marketplace.version(id, { range, signal: transfer.signal })
    return {
      ...(await marketplace.download(id, { ...transfer, range: version })),
      version,
      fileName: `${id}.s9pk`,
    }
  },

  import: importFiles('.s9pk'),
}
