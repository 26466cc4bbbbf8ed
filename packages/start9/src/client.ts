import { type Content, checkArgument } from '@registry/bytes'
import {
  type CallOptions,
  type Download,
  type DownloadCheck,
  RegistryError,
  type RequestOptions,
  type TransferOptions,
  type YankOptions,
} from '@registry/core'
import { formatRange, type RangeLike, satisfies } from '@registry/emver'
import { parsePkgId } from '@registry/ids'
import { createS9pkVerifier, iconType, type Manifest, manifestSchema } from '@registry/s9pk'
import * as z from 'zod'
import { connect, type Start9ClientOptions } from './connection.js'
import { planInstall, type Start9PlanOptions, type Start9Step, type Start9Wanted } from './plan.js'
import {
  type Category,
  HASH_HEADER,
  type IndexItem,
  type Info,
  indexItemSchema,
  infoSchema,
} from './schemas.js'

/** Which version of a package is meant. */
export interface Start9PickOptions extends CallOptions {
  /** Default: any version. */
  range?: RangeLike | undefined
  /** The lowest or, by default, the highest in the range. */
  priority?: 'min' | 'max' | undefined
}

/** Which packages to list. */
export interface Start9IndexOptions extends CallOptions {
  /** Only these. */
  ids?: readonly string[] | undefined
  /** Only those in this category. */
  category?: string | undefined
  /** Only those with every word of this in their id, title or description. */
  query?: string | undefined
  /** From 1. */
  page?: number | undefined
  /** Default: 20. */
  perPage?: number | undefined
}

/**
 * A marketplace's routes. A refusal or a failure of the server is a `RegistryError`, and a missing package has the
 * code `not_found`. A faulty id or range is a `SyntaxError`, and a faulty file a `FormatError`.
 */
export interface Start9Client {
  /** The marketplace's name and categories. */
  info(options?: CallOptions): Promise<Info>
  /** One page of packages. Icons are data URLs in every dialect. */
  index(options?: Start9IndexOptions): Promise<IndexItem[]>
  /** The highest version of each package, or null. */
  latest(ids: readonly string[], options?: CallOptions): Promise<Record<string, string | null>>
  /** The notes of each listed version. */
  releaseNotes(id: string, options?: CallOptions): Promise<Record<string, string>>
  /** The version that the options pick. */
  version(id: string, options?: Start9PickOptions): Promise<string>
  /** Its manifest. */
  manifest(id: string, options?: Start9PickOptions): Promise<Manifest>
  /** Its icon, with the media type. */
  icon(id: string, options?: Start9PickOptions): Promise<Blob>
  /** Its licence. */
  license(id: string, options?: Start9PickOptions): Promise<string>
  /** Its instructions, in Markdown. */
  instructions(id: string, options?: Start9PickOptions): Promise<string>
  /** Its s9pk, checked for its signature and for being the package and version that was asked for. */
  download(id: string, options?: Start9PickOptions & TransferOptions): Promise<Download>
  /**
   * What to install so that the device has these packages and every dependency is in range, dependencies first.
   * If nothing fits, it rejects with the code `conflict` and a message that says who needs which range of what.
   */
  plan(wanted: readonly Start9Wanted[], options?: Start9PlanOptions): Promise<Start9Step[]>
  /** Uploads an s9pk and lists it, unless it has been yanked. `created` is false if it was there already. */
  publish(
    file: Content,
    options?: TransferOptions,
  ): Promise<{ id: string; version: string; created: boolean }>
  /** Hides a version from listings and picks, or undoes that. */
  yank(id: string, version: string, options?: YankOptions): Promise<void>
  /** Removes a version for good. It cannot be published again. */
  delete(id: string, version: string, options?: CallOptions): Promise<void>
  /** Adds or changes a category, or with null removes it. */
  setCategory(name: string, category: Category | null, options?: CallOptions): Promise<void>
  /** Puts a package into a category, or with `undo` takes it out. */
  categorize(
    id: string,
    category: string,
    options?: CallOptions & { undo?: boolean | undefined },
  ): Promise<void>
}

/**
 * Makes a client for a marketplace, ours or another.
 *
 * @example
 * ```ts
 * import { createStart9Client } from '@registry/start9'
 *
 * const client = createStart9Client({ baseUrl: 'http://127.0.0.1:8080/start9' })
 * for (const { manifest } of await client.index({ query: 'tide' })) console.log(manifest.id, manifest.version)
 * ```
 */
export function createStart9Client(options: Start9ClientOptions): Start9Client {
  const { http, prefix, reading, spellIds, publish } = connect(options)
  const pathOf = (route: string, id: string): string => `${prefix}/${route}/${parsePkgId(id)}`

  function picking({ range, priority, ...call }: Start9PickOptions = {}): RequestOptions {
    return reading(call, {
      spec: range === undefined || range === '' ? undefined : formatRange(range),
      'version-priority': priority,
    })
  }

  return {
    info: (call) => http.json(`${prefix}/info`, infoSchema, reading(call)),

    async index({ ids, category, query, page, perPage, ...call } = {}) {
      checkArgument('ids', ids, 'array?')
      checkArgument('category', category, 'string?')
      checkArgument('query', query, 'string?')
      const request = reading(call, { ids: ids && spellIds(ids), category, query, page, 'per-page': perPage })
      return (await http.json(`${prefix}/index`, z.array(indexItemSchema), request)).map(withDataUrls)
    },

    async latest(ids, call) {
      checkArgument('ids', ids, 'array')
      const request = reading(call, { ids: JSON.stringify(ids) })
      return http.json(`${prefix}/latest`, z.record(z.string(), z.string().nullable()), request)
    },

    releaseNotes: async (id, call) =>
      http.json(pathOf('release-notes', id), z.record(z.string(), z.string()), reading(call)),
    version: async (id, pick) =>
      (await http.json(pathOf('version', id), z.object({ version: z.string() }), picking(pick))).version,
    manifest: async (id, pick) => http.json(pathOf('manifest', id), manifestSchema, picking(pick)),
    icon: async (id, pick) => (await http.send(pathOf('icon', id), picking(pick))).blob(),
    license: async (id, pick) => (await http.send(pathOf('license', id), picking(pick))).text(),
    instructions: async (id, pick) => (await http.send(pathOf('instructions', id), picking(pick))).text(),

    async download(id, { onProgress, ...pick } = {}) {
      const check = (headers: Headers): DownloadCheck =>
        checkPackage(id, pick.range ?? '*', headers.get(HASH_HEADER))
      return http.download(`${prefix}/${parsePkgId(id)}.s9pk`, { ...picking(pick), onProgress }, check)
    },

    plan: (wanted, planning = {}) =>
      planInstall((device) => createStart9Client({ ...options, device }), options.device, wanted, planning),

    async publish(file, transfer) {
      const { id, version, before } = await publish(file, transfer)
      return { id, version, created: !before }
    },

    yank: http.yank,
    delete: http.delete,

    async setCategory(name, category, { signal } = {}) {
      checkArgument('name', name, 'string')
      if (category !== null) checkArgument('category', category, 'object')
      const change = category ? { method: 'POST', json: category } : { method: 'DELETE' }
      await http.write(`/admin/v0/category/${encodeURIComponent(name)}`, { ...change, signal })
    },

    async categorize(id, category, { undo, signal } = {}) {
      checkArgument('category', category, 'string')
      const path = `/admin/v0/categorize/${encodeURIComponent(category)}/${parsePkgId(id)}`
      await http.write(path, { method: undo ? 'DELETE' : 'POST', signal })
    },
  }
}

function withDataUrls(item: IndexItem): IndexItem {
  const toUrl = (icon: string, type: string): string =>
    icon.startsWith('data:') ? icon : `data:${type};base64,${icon}`
  for (const dependency of Object.values(item['dependency-metadata']))
    dependency.icon = toUrl(dependency.icon, 'image/png')
  return { ...item, icon: toUrl(item.icon, iconType(item.manifest)) }
}

function checkPackage(id: string, range: RangeLike, expectedHash: string | null): DownloadCheck {
  const verifier = createS9pkVerifier()
  return {
    update: verifier.update,
    finish() {
      const { hash, manifest } = verifier.finish()
      if (manifest.id !== id || !satisfies(manifest.version, range)) {
        const asked = `${id} ${formatRange(range)}`
        throw new RegistryError(
          'bad_response',
          `Asked for ${asked}, but was sent ${manifest.id} ${manifest.version}`,
        )
      }
      if (expectedHash && expectedHash !== hash) {
        throw new RegistryError('bad_response', `The package does not match its ${HASH_HEADER} header`)
      }
    },
  }
}
