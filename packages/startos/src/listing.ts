import { type ByteSource, concatBytes, createSource, encodeText, pause } from '@registry/bytes'
import { mapInParallel, type RouteContext } from '@registry/core'
import { parseVersion } from '@registry/exver'
import type { LocalizedText } from '@registry/s9pk'
import { JsonText, jsonObject } from './json-text.js'
import { KEY, SIGNATURE } from './pem.js'
import {
  categoriesOf,
  type Details,
  fileOf,
  filePathOf,
  type StartOsRelease,
  type StartOsRepository,
} from './repository.js'
import type { Asset } from './schemas.js'
import { type Criteria, selectVersions, type Variants } from './selection.js'
import { localize } from './text.js'

/** How much is said of the versions that are not the best. */
export type Detail = 'none' | 'short' | 'full'

/** Where a listing comes from, and for whom. */
export interface ListingSource {
  readonly repository: StartOsRepository
  readonly context: Pick<RouteContext, 'cached' | 'limits' | 'unlessDamaged'>
  /** The public URL of the protocol, without a closing slash. */
  readonly baseUrl: string
  /** How many more bytes the request may hold in memory. */
  readonly budget: { bytes: number }
}

type Entry = readonly [key: string, value: JsonText | undefined]

/**
 * Writes listings. Every icon is inline, so one can be hundreds of megabytes. Each version is therefore spliced
 * from stored JSON, and once the budget is spent it is only measured, to be read again as it is sent.
 */
export class Listing {
  readonly #source: ListingSource
  readonly #criteria: Criteria

  constructor(source: ListingSource, criteria: Criteria = {}) {
    this.#source = source
    this.#criteria = criteria
  }

  /** What `package.get` says of one package, and whether there is any version in it. */
  async package(
    id: string,
    releases: readonly StartOsRelease[],
    detail: Detail,
  ): Promise<{ json: JsonText; isEmpty: boolean }> {
    const best = new Map<string, Entry>()
    const others: Variants[] = []
    for (const variants of await selectVersions(releases, this.#criteria)) {
      const { flavor } = parseVersion(variants[0].version)
      // If the highest version is damaged, the next takes its place.
      if (best.get(flavor)?.[1]) others.push(variants)
      else best.set(flavor, await this.#entry(variants, 'full'))
    }
    const json = jsonObject([
      ['categories', categoriesOf(this.#source.repository, id)],
      ['best', jsonObject([...best.values()].reverse())],
      ['otherVersions', detail === 'none' ? undefined : await this.#versions(others, detail)],
    ])
    return { json, isEmpty: ![...best.values()].some(([, value]) => value) }
  }

  /** What `package.get` says without an id. */
  async packages(detail: Detail): Promise<JsonText> {
    const { repository } = this.#source
    const entries = await mapInParallel(repository.names(), async (id): Promise<Entry> => {
      const { json, isEmpty } = await this.package(id, repository.listed(id), detail)
      return [id, isEmpty ? undefined : json]
    })
    return jsonObject(entries)
  }

  /** The result of `package.index`. */
  async index(): Promise<JsonText> {
    const { repository } = this.#source
    const rights = repository.settings('authorized')
    const ids = [...new Set([...repository.names(), ...rights.keys()])].sort()
    const entries = await mapInParallel(ids, async (id): Promise<Entry> => {
      const versions = await this.#versions(await selectVersions(repository.listed(id), {}), 'full')
      const fields = { authorized: rights.get(id) ?? {}, versions, categories: categoriesOf(repository, id) }
      return [id, jsonObject(Object.entries(fields))]
    })
    return jsonObject([
      ['categories', jsonObject(repository.settings('category'))],
      ['packages', jsonObject(entries)],
    ])
  }

  async #versions(descending: readonly Variants[], detail: 'short' | 'full'): Promise<JsonText> {
    return jsonObject(
      await mapInParallel(descending.toReversed(), (variants) => this.#entry(variants, detail)),
    )
  }

  async #entry(variants: Variants, detail: 'short' | 'full'): Promise<Entry> {
    const { context, budget } = this.#source
    const [first] = variants
    const write = (): Promise<Uint8Array> =>
      detail === 'full' ? this.#full(variants) : this.#read(first, 'notes')
    const bytes = await context.unlessDamaged(write)
    if (!bytes) return [first.version, undefined]
    budget.bytes -= bytes.length
    return [first.version, new JsonText([budget.bytes >= 0 ? bytes : later(bytes.length, write)])]
  }

  async #full(variants: Variants): Promise<Uint8Array> {
    const { device } = this.#criteria
    const [first] = variants
    const stored = await this.#read(first, 'details')
    const details = device?.hardware ? localized(stored, device.language) : stored
    const rest = JSON.stringify({
      sourceVersion: first.meta.sourceVersion,
      s9pks: variants.map((release) => [release.meta.hardware, assetOf(release, this.#source.baseUrl)]),
      alerts: device?.needsAlerts ? {} : undefined,
    })
    return concatBytes([details.subarray(0, -1), encodeText(`,${rest.slice(1)}`)])
  }

  /** Through the cache, so that publishing one package does not have every other one read again. */
  async #read(release: StartOsRelease, name: 'details' | 'notes'): Promise<Uint8Array> {
    const { context, repository } = this.#source
    const file = fileOf(release, name)
    await pause()
    const { body } = await context.cached(file.digest, async () => ({
      body: await repository.read(file),
      dependsOn: [release.name],
    }))
    return body as Uint8Array
  }
}

function later(size: number, write: () => Promise<Uint8Array>): ByteSource {
  return createSource(size, async function* (start, end) {
    yield (await write()).subarray(start, end)
  })
}

function assetOf(release: StartOsRelease, baseUrl: string): Asset {
  const { mirrors, commitment, signatures } = release.meta
  return {
    publishedAt: new Date(release.publishedAt).toISOString(),
    urls: [...new Set([baseUrl + filePathOf(release), ...mirrors])],
    commitment,
    signatures: Object.fromEntries(
      Object.entries(signatures).map(([key, signature]) => [KEY.toPem(key), SIGNATURE.toPem(signature)]),
    ),
  }
}

function localized(stored: Uint8Array, language: string | undefined): Uint8Array {
  const details: Details = JSON.parse(new TextDecoder().decode(stored))
  const pick = (text: LocalizedText): string => localize(text, language)
  details.description = { short: pick(details.description.short), long: pick(details.description.long) }
  details.releaseNotes = pick(details.releaseNotes)
  for (const dependency of Object.values(details.dependencyMetadata)) {
    dependency.title &&= pick(dependency.title)
    dependency.description &&= pick(dependency.description)
  }
  return encodeText(JSON.stringify(details))
}
