import { parseJson, parseWith, pause } from '@registry/bytes'
import { integerParameter, matchWords, PackageIndex } from '@registry/core'
import type { Range } from '@registry/emver'
import { categoriesOf } from './categories.js'
import { deviceFilter, deviceOf, type Filter } from './device-filter.js'
import { type Query, rangeOf, rangeTest } from './ranges.js'
import type { Start9Release, Start9Repository } from './repository.js'
import { wantedSchema } from './schemas.js'
import { filter, findFirst } from './selection.js'

/** A package on a page of `/index`. */
export interface Listed {
  /** The release that is described. */
  readonly release: Start9Release
  /** Every version that suits the device. */
  readonly versions: readonly string[]
}

/** How far the candidates of one search have been tried on one device, and which of them suit it. */
interface Scan {
  readonly candidates: readonly string[]
  readonly suitable: string[]
  tried: number
}

interface Searches {
  readonly index: PackageIndex
  /** Those of one revision of the repository. */
  readonly scans: Map<string, Scan>
  revision: number
}

const MAX_SCANS = 32

const searches = new WeakMap<Start9Repository, Searches>()

export async function prepareSearch(repository: Start9Repository): Promise<void> {
  await repository.refresh()
  await searchesOf(repository).index.update()
}

function searchesOf(repository: Start9Repository): Searches {
  const known = searches.get(repository) ?? {
    index: new PackageIndex(repository, (id) => ({
      text: textOf(repository, id),
      labels: categoriesOf(repository, id),
    })),
    scans: new Map(),
    revision: 0,
  }
  searches.set(repository, known)
  return known
}

function textOf(repository: Start9Repository, id: string): string {
  const { title, description } = repository.listed(id).at(-1)?.meta ?? {}
  return [id, title, description?.short, description?.long].join(' ')
}

/** The `ids` parameter, each with the ranges that were asked for it. */
export function wantedOf(context: Query): Map<string, Range[]> | undefined {
  const text = context.query.get('ids')
  if (text === null) return undefined
  const name = 'The ids parameter'
  const wanted = new Map<string, Range[]>()
  for (const { id, version } of parseWith(
    wantedSchema,
    parseJson(text, { name, maxDepth: context.limits.nesting }),
    name,
  )) {
    wanted.set(id, [...(wanted.get(id) ?? []), rangeOf(`version of ${id} in ids`, version, context)])
  }
  return wanted
}

/** The page of `/index` that a request asks for. */
export async function findPage(repository: Start9Repository, context: Query): Promise<Listed[]> {
  const size = Math.min(integerParameter(context.query, 'per-page', 1) ?? 20, context.limits.pageSize)
  const start = ((integerParameter(context.query, 'page', 1) ?? 1) - 1) * size
  const suitsDevice = deviceFilter(context)
  const wanted = wantedOf(context)
  const search = {
    query: context.query.get('query') ?? '',
    label: context.query.get('category')?.toLowerCase() || undefined,
  }

  function choose(id: string): Promise<Start9Release | undefined> {
    const ranges = wanted?.get(id)
    const isInRange = ranges && rangeTest({ kind: 'any', ranges })
    const fits: Filter = (release) => (isInRange?.(release.version) ?? true) && suitsDevice(release)
    return findFirst(repository.listed(id), fits, 'max')
  }

  const scan = wanted
    ? scanOf(named(repository, [...wanted.keys()], search))
    : await sharedScan(repository, search, deviceOf(context))
  while (scan.suitable.length < start + size && scan.tried < scan.candidates.length) {
    const { tried } = scan
    const release = await choose(scan.candidates[tried] as string)
    // Another request may have got further meanwhile.
    if (scan.tried !== tried) continue
    scan.tried++
    if (release) scan.suitable.push(release.name)
    await pause()
  }

  const page: Listed[] = []
  for (const id of scan.suitable.slice(start, start + size)) {
    const [release, suitable] = [await choose(id), await filter(repository.listed(id), suitsDevice)]
    if (release) page.push({ release, versions: suitable.map(({ version }) => version) })
  }
  return page
}

interface Search {
  readonly query: string
  readonly label: string | undefined
}

function named(repository: Start9Repository, ids: string[], { query, label }: Search): string[] {
  const hasWords = matchWords(query)
  return ids
    .filter(
      (id) => (!label || categoriesOf(repository, id).includes(label)) && hasWords(textOf(repository, id)),
    )
    .sort()
}

/** Kept until the repository changes, so that a late page costs no more than the first. */
async function sharedScan(repository: Start9Repository, search: Search, device: string): Promise<Scan> {
  const shared = searchesOf(repository)
  const revision = repository.revision()
  if (shared.revision !== revision) shared.scans.clear()
  shared.revision = revision
  const key = JSON.stringify([revision, search, device])
  const scan = shared.scans.get(key) ?? scanOf(await shared.index.find(search))
  shared.scans.delete(key)
  shared.scans.set(key, scan)
  if (shared.scans.size > MAX_SCANS) shared.scans.delete(shared.scans.keys().next().value as string)
  return scan
}

function scanOf(candidates: readonly string[]): Scan {
  return { candidates, suitable: [], tried: 0 }
}
