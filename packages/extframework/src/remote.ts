import { checkArgument, chunksOf, concatSources, encodeText, hashToHex } from '@registry/bytes'
import {
  blameInput,
  blameServer,
  type CallOptions,
  type ClientOptions,
  defaultLimits,
  ignoreMissing,
  mapInParallel,
  matchWords,
  type PackageSummary,
  type Remote,
  type TransferOptions,
} from '@registry/core'
import { compareVersions, packBundle } from '@registry/erm'
import { createExtframeworkClient, type ExtframeworkClient } from './client.js'
import { canonicalId, filePath, parseIdentifier } from './coordinates.js'
import { planOf } from './plan.js'
import { fetchFiles, filesOf, limitTotal } from './release-files.js'
import { RELEASE_DIGEST_HEADER } from './schemas.js'
import { connect, upload } from './wire.js'

/** What {@link createExtframeworkRemote} takes. */
export interface ExtframeworkRemoteOptions extends ClientOptions {
  /** Makes `download` give this one file of a release, such as `main.jar`. Default: a bundle. */
  file?: string | undefined
}

const PAGE_SIZE = 100

/**
 * Connects to an extension repository, ours or another, in the words that all protocols share. A `range` is
 * always an exact version.
 *
 * A repository keeps no bundles and cannot list a release's files. So `download` builds a bundle, in memory,
 * of the two documents and each partition's jar, model and sources.
 *
 * @example
 * ```ts
 * import { createExtframeworkRemote } from '@registry/extframework'
 *
 * const remote = createExtframeworkRemote({ baseUrl: 'http://127.0.0.1:8080/extframework' })
 * for (const { name, version } of await remote.plan([{ name: 'com.example:demo' }])) console.log(name, version)
 * ```
 */
export function createExtframeworkRemote(options: ExtframeworkRemoteOptions): Remote {
  const [http, client] = [connect(options), createExtframeworkClient(options)]
  const { file } = options
  checkArgument('file', file, 'string?')
  return {
    async search(query, { signal } = {}) {
      checkArgument('query', query, 'string')
      const hasWords = matchWords(query)
      // The server finds the extensions that have any of the words.
      const words = [...new Set(query.trim().split(/\s+/))].join(' ')
      const ids = await searchAll(client, words, { signal })
      const found = await mapInParallel(ids, (id) => summarize(client, id, hasWords, { signal }))
      return found.filter((summary) => summary !== undefined)
    },

    async versions(name, call) {
      const { versions } = await client.extension(name, call)
      // The reference server lists in order of upload, and a version once for each.
      const distinct = [...new Set(versions.map(({ version }) => version))]
      return distinct.sort(compareVersions).map((version) => ({ name: canonicalId(name), version }))
    },

    async download(id, { range, ...transfer } = {}) {
      const [name, version] = [canonicalId(id), range ?? (await client.version(id, transfer))]
      if (file !== undefined) {
        return { ...(await client.download(name, version, file, transfer)), name, version, fileName: file }
      }
      const zip = await rebuildBundle(client, name, version, transfer)
      const fileName = `${parseIdentifier(name).name}-${version}.bundle`
      return { name, version, fileName, size: zip.size, body: zip.stream() }
    },

    publish: (bundle, transfer) => upload(http, bundle, transfer).catch(blameInput),
    yank: client.yank,
    delete: client.delete,
    plan: (wanted, call) => planOf(client, wanted, call),

    async fingerprint({ name, version }, { signal } = {}) {
      const pathOf = (file: string): string => filePath(name, version, file)
      const { headers } = await http.send(pathOf('erm.json'), { method: 'HEAD', signal })
      const digest = headers.get(RELEASE_DIGEST_HEADER)
      if (digest) return digest
      const erm = await client.erm(name, version, { signal })
      const marks = await mapInParallel(filesOf(erm), async ({ name }) => {
        const sha1 = await http.send(`${pathOf(name)}.sha1`, { signal }).catch(ignoreMissing)
        return sha1?.text() ?? http.fingerprint(pathOf(name), { signal }).catch(ignoreMissing)
      })
      return hashToHex('sha256', encodeText(JSON.stringify([erm, marks])))
    },
  }
}

/** A server may cap the size of a page, so only a page with nothing new is the last. */
async function searchAll(client: ExtframeworkClient, query: string, call: CallOptions): Promise<Set<string>> {
  const ids = new Set<string>()
  for (let page = 0, before = -1; ids.size > before; page++) {
    before = ids.size
    for (const id of await client.search(query, { ...call, page, perPage: PAGE_SIZE })) ids.add(id)
  }
  return ids
}

async function summarize(
  client: ExtframeworkClient,
  id: string,
  hasWords: (text: string) => boolean,
  call: CallOptions,
): Promise<PackageSummary | undefined> {
  const version = await client.version(id, call).catch(ignoreMissing)
  if (version === undefined) return undefined
  // An extension whose metadata is lost or faulty is still there.
  const metadata = await client.metadata(id, version, call).catch((error) => {
    if (!['not_found', 'internal', 'bad_response'].includes(error.code)) throw error
  })
  const [title, summary] = [metadata?.name ?? id, metadata?.description ?? '']
  const text = [id, title, summary, metadata?.tags.join(' ')].join(' ')
  return hasWords(text) ? { name: id, version, title, summary } : undefined
}

async function rebuildBundle(
  client: ExtframeworkClient,
  id: string,
  version: string,
  transfer: TransferOptions,
): Promise<Blob> {
  const limited = limitTotal(defaultLimits.unpackedBytes)
  try {
    const folder = await fetchFiles(
      (file) => client.download(id, version, file, transfer),
      async (body) => {
        const chunks: Uint8Array[] = []
        for await (const chunk of limited(chunksOf(body))) chunks.push(chunk)
        return concatSources(chunks)
      },
    )
    return (await packBundle(folder)).file
  } catch (cause) {
    blameServer(cause)
  }
}
