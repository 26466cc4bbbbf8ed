import { openFile } from '@registry/bytes/node'
import { formatVersion } from '@registry/emver'
import {
  createStart9Client,
  type Start9Device,
  type Start9PlanOptions,
  start9Protocol,
} from '@registry/start9'
import { InvalidArgumentError } from 'commander'
import { repeated, splitTarget } from '../options.js'
import type { ProtocolAdapter } from './adapter.js'
import { importFiles } from './import-files.js'
import { collectPages } from './paging.js'

const PAGE_SIZE = 100

export const start9: ProtocolAdapter = {
  name: 'start9',

  options: {
    serve: (command) =>
      command.option('--pin-keys', 'start9: refuse packages not signed by the key of their first upload'),
    search: (command) => command.option('--category <name>', 'only packages in this category'),
    resolve: (command) =>
      command
        .option('--os-compat <range>', 'the StartOS versions whose packages the device runs')
        .option('--arch <name>', "the device's processor: x86_64 or aarch64")
        .option('--installed <id@version>', 'a package that the device has (repeatable)', parseInstalled)
        .option('--opt-in <id>', 'add this opt-in dependency (repeatable)', repeated)
        .option('--opt-out <id>', 'leave out this opt-out dependency (repeatable)', repeated)
        .option('--lowest', 'prefer the lowest versions to the highest'),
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
    return collectPages(async (page) => {
      const items = await marketplace.index({ ...filter, page: page + 1, perPage: PAGE_SIZE, signal })
      return items.map(({ manifest: { id, title, version, description } }) => ({
        name: id,
        version: formatVersion(version),
        title,
        summary: description.short,
      }))
    })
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

  async resolve(wanted, { client, flags, signal }) {
    const { osCompat, arch, installed, optIn, optOut } = flags as Start9Device & Start9PlanOptions
    const steps = await createStart9Client({ ...client, device: { osCompat, arch } }).plan(
      wanted.map(({ name, range }) => ({ id: name, range })),
      { installed, optIn, optOut, priority: flags.lowest ? 'min' : 'max', signal },
    )
    return steps.map(({ id, ...step }) => ({ name: id, ...step }))
  },

  import: importFiles('.s9pk'),
}

function parseInstalled(target: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [id, version] = splitTarget(target)
  if (!version) throw new InvalidArgumentError('Expected ID@VERSION.')
  return { ...earlier, [id]: version }
}
