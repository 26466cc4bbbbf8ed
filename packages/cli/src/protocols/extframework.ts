import { createMemoryFolder, parseJson, parseWith } from '@registry/bytes'
import { openFile } from '@registry/bytes/node'
import { ignoreMissing, mapInParallel, type PackageSummary, type TransferOptions } from '@registry/core'
import { ermSchema, isInline, packBundle } from '@registry/erm'
import {
  createExtframeworkClient,
  type ExtframeworkClient,
  extframeworkProtocol,
} from '@registry/extframework'
import type { Fetched, ProtocolAdapter } from './adapter.js'
import { importFiles } from './import-files.js'
import { collectPages } from './paging.js'

export const extframework: ProtocolAdapter = {
  name: 'extframework',

  options: {
    serve: (command) =>
      command
        .option('--app-ids <ids>', 'extframework: the applications that /metadata names, comma-separated')
        .option('--allow-replace', 'extframework: let a publish replace a version, for development'),
    download: (command) => command.option('--file <name>', 'one file, such as main.jar, instead of a bundle'),
  },

  create: (flags) =>
    extframeworkProtocol({
      name: flags.name as string | undefined,
      appIds: (flags.appIds as string | undefined)?.match(/[^\s,]+/g) ?? [],
      allowReplace: flags.allowReplace === true,
    }),

  connect: createExtframeworkClient,

  async publish(path, { client, ...transfer }) {
    const { id, ...outcome } = await createExtframeworkClient(client).publish(await openFile(path), transfer)
    return { name: id, ...outcome }
  },

  async search(query, { client, signal }) {
    const repository = createExtframeworkClient(client)
    const summarize = async (id: string): Promise<PackageSummary> => {
      const version = await repository.version(id, { signal })
      const { name, description } = await repository.metadata(id, version, { signal })
      return { name: id, version, title: name ?? id, summary: description ?? '' }
    }
    return collectPages(async (page) =>
      mapInParallel(await repository.search(query, { page, signal }), summarize),
    )
  },

  async download(id, wanted, { client, flags, ...transfer }) {
    const repository = createExtframeworkClient(client)
    const version = wanted ?? (await repository.version(id, transfer))
    const file = flags.file as string | undefined
    if (file === undefined) return rebuildBundle(repository, id, version, transfer)
    return { ...(await repository.download(id, version, file, transfer)), version, fileName: file }
  },

  async resolve(wanted, { client, signal }) {
    const repository = createExtframeworkClient(client)
    const plan = new Map<string, { name: string; version: string }>()
    for (const { name: id, range } of wanted) {
      const exact = range ?? (await repository.version(id, { signal }))
      const { extensions, missing, cycles } = await repository.ancestry(id, exact, { signal })
      const problems = [
        ...missing.map(
          ({ parent, child }) =>
            `${child.name} needs ${parent.group}:${parent.extension} ${parent.version}, which is not in this repository`,
        ),
        ...cycles.map((cycle) => `The parents form a cycle: ${cycle.join(' -> ')}`),
      ]
      if (problems.length > 0) throw new Error(problems.join('; '))
      for (const { groupId, name, version } of extensions) {
        plan.set(`${groupId}:${name}:${version}`, { name: `${groupId}:${name}`, version })
      }
    }
    return [...plan.values()]
  },

  import: importFiles('.bundle', '.zip'),
}

/** A repository serves files and cannot list them, so this takes those that the ERM leads to. */
async function rebuildBundle(
  repository: ExtframeworkClient,
  id: string,
  version: string,
  transfer: TransferOptions,
): Promise<Fetched> {
  const files: Record<string, Blob> = {}
  async function take(name: string): Promise<Blob> {
    files[name] = await new Response((await repository.download(id, version, name, transfer)).body).blob()
    return files[name]
  }

  const text = await (await take('erm.json')).text()
  const erm = parseWith(ermSchema, parseJson(text, { name: 'erm.json' }), 'erm.json')
  await take('metadata.json')
  for (const partition of erm.partitions) {
    await take(`${partition.name}.jar`)
    if (!isInline(partition)) await take(`${partition.name}.json`)
    await take(`${partition.name}-sources.jar`).catch(ignoreMissing)
  }
  const { file } = await packBundle(createMemoryFolder(files))
  return { size: file.size, body: file.stream(), version, fileName: `${erm.name}-${version}.bundle` }
}
