import { parseJson, parseWith, toBase64 } from '@registry/bytes'
import { integerParameter, type RouteContext } from '@registry/core'
import { type Range, satisfies } from '@registry/emver'
import {
  categoriesOf,
  fileOf,
  readManifest,
  readText,
  type Start9Release,
  type Start9Repository,
} from './repository.js'
import { type Dialect, PREFIXES, wantedSchema } from './schemas.js'
import { deviceFilter, type Filter, rangeOf } from './selection.js'

type Query = Pick<RouteContext, 'query' | 'limits'>

/** One grey pixel, for a dependency that this marketplace lacks. Devices fail on an entry without an icon. */
const STOCK_ICON =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGOYCQAAmwCarS5ItAAAAABJRU5ErkJggg=='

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
export function listPackages(
  repository: Start9Repository,
  dialect: Dialect,
  context: Query,
): Promise<unknown[]> {
  const size = Math.min(integerParameter(context.query, 'per-page', 1) ?? 20, context.limits.pageSize)
  let skip = ((integerParameter(context.query, 'page', 1) ?? 1) - 1) * size
  const suitsDevice = deviceFilter(context)
  const page: Start9Release[] = []
  for (const release of search(repository, context, suitsDevice)) {
    if (skip-- <= 0 && page.push(release) === size) break
  }
  return Promise.all(page.map(createItemWriter(repository, dialect, suitsDevice)))
}

/** Lazy, so that a page costs no more than the packages up to its end. */
function* search(
  repository: Start9Repository,
  context: Query,
  suitsDevice: Filter,
): Generator<Start9Release> {
  const wanted = wantedOf(context)
  const category = context.query.get('category')?.toLowerCase()
  const words = context.query.get('query')?.toLowerCase()
  for (const id of wanted ? [...wanted.keys()].sort() : repository.names()) {
    if (category && !categoriesOf(repository, id).includes(category)) continue
    const ranges = wanted?.get(id)
    const inRange: Filter = ({ version }) => ranges?.some((range) => satisfies(version, range)) ?? true
    const release = repository.listed(id).findLast((release) => inRange(release) && suitsDevice(release))
    if (release && (!words || mentions(release, words))) yield release
  }
}

function mentions({ name, meta: { title, description } }: Start9Release, words: string): boolean {
  return [name, title, description.short, description.long].some((text) => text.toLowerCase().includes(words))
}

function createItemWriter(
  repository: Start9Repository,
  dialect: Dialect,
  suitsDevice: Filter,
): (release: Start9Release) => Promise<unknown> {
  /** Many packages on a page share a dependency. */
  const icons = new Map<Start9Release, Promise<string>>()

  /** The UI of 0.3 devices adds the `data:` prefix itself. */
  const encodeIcon = (type: string, base64: string): string =>
    dialect === 'v0' ? base64 : `data:${type};base64,${base64}`

  function iconOf(release: Start9Release): Promise<string> {
    const icon =
      icons.get(release) ??
      repository
        .read(fileOf(release, 'icon'))
        .then((bytes) => encodeIcon(release.meta.iconType, toBase64(bytes)))
    icons.set(release, icon)
    return icon
  }

  async function dependencyOf(id: string): Promise<[string, unknown]> {
    const release = repository.listed(id).at(-1)
    const icon = release ? await iconOf(release) : encodeIcon('image/png', STOCK_ICON)
    return [id, { title: release?.meta.title ?? id, icon, hidden: false }]
  }

  async function textOf(release: Start9Release, name: 'license' | 'instructions'): Promise<string> {
    return dialect === 'spec'
      ? readText(repository, release, name)
      : `${PREFIXES[dialect]}/${name}/${release.name}`
  }

  return async (release) => {
    const versions = repository
      .listed(release.name)
      .filter(suitsDevice)
      .map(({ version }) => version)
    const manifest = await readManifest(repository, release)
    return {
      manifest,
      icon: await iconOf(release),
      license: await textOf(release, 'license'),
      instructions: await textOf(release, 'instructions'),
      categories: categoriesOf(repository, release.name),
      versions,
      'dependency-metadata': Object.fromEntries(
        await Promise.all(Object.keys(manifest.dependencies ?? {}).map(dependencyOf)),
      ),
      'published-at': new Date(release.publishedAt).toISOString(),
    }
  }
}
