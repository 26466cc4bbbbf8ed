import { concatBytes, createSource, encodeText, pause, toBase64 } from '@registry/bytes'
import { mapInParallel, type Reply, type RouteContext } from '@registry/core'
import { categoriesOf } from './categories.js'
import { type Listed, wantedOf } from './listing.js'
import { fileOf, readManifest, readText, type Start9Release, type Start9Repository } from './repository.js'
import { type Dialect, PREFIXES } from './schemas.js'

/** A piece of JSON that is made only when it is sent. */
interface Piece {
  /** The most bytes that it takes. */
  readonly size: number
  read(): Promise<Uint8Array>
}

/** One package on a page. It is left out if one of its own pieces is damaged. */
interface Item {
  readonly own: readonly Piece[]
  readonly dependencies: readonly Piece[]
  readonly dependencyIds: readonly string[]
}

/** What the size of a release's item depends on, and only its files tell. */
interface Outline {
  dependencies?: string[]
  license?: number
  instructions?: number
}

type Context = Pick<RouteContext, 'query' | 'limits' | 'unlessDamaged'>

/** One grey pixel, for a dependency that this marketplace lacks. Devices fail on an entry without an icon. */
const STOCK_ICON =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGOYCQAAmwCarS5ItAAAAABJRU5ErkJggg=='

/** A page up to this size is made whole, so that it can be cached and compressed. A larger one is streamed. */
const WHOLE_BYTES = 8 << 20
const ITEMS_AT_ONCE = 8
const SHARED_ICONS = 32
const HEADERS = { 'Content-Type': 'application/json' }

const outlines = new WeakMap<Start9Release, Outline>()

/** A page of `/index`. Icons make up most of it, and its size is known without reading any. */
export async function indexReply(
  repository: Start9Repository,
  page: readonly Listed[],
  dialect: Dialect,
  context: Context,
): Promise<Reply> {
  const describe = createDescriber(repository, dialect, context)
  const described = await mapInParallel(page, (listed) => context.unlessDamaged(() => describe(listed)))
  const items = described.filter((item) => item !== undefined)
  const size = items.reduce((sum, item) => sum + 1 + sizeOf(item.own) + sizeOf(item.dependencies), 2)
  if (size > WHOLE_BYTES) {
    const body = createSource(size, (start, end) => cut(write(items, context), start, end))
    return { headers: HEADERS, body }
  }
  const chunks: Uint8Array[] = []
  for await (const chunk of write(items, context)) chunks.push(chunk)
  const ids = wantedOf(context)?.keys()
  const dependsOn = ids && [...ids, ...items.flatMap((item) => item.dependencyIds)]
  return { headers: HEADERS, body: concatBytes(chunks), ...(dependsOn && { dependsOn }) }
}

function sizeOf(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, { size }) => sum + size, 0)
}

async function* write(items: readonly Item[], context: Context): AsyncGenerator<Uint8Array> {
  const readOwn = (item: Item): Promise<Uint8Array[] | undefined> =>
    context.unlessDamaged(() => Promise.all(item.own.map((piece) => piece.read())))
  let isFirst = true
  yield encodeText('[')
  for (let start = 0; start < items.length; start += ITEMS_AT_ONCE) {
    const batch = items.slice(start, start + ITEMS_AT_ONCE)
    for (const [index, own] of (await mapInParallel(batch, readOwn)).entries()) {
      if (!own) continue
      yield concatBytes(isFirst ? own : [encodeText(','), ...own])
      isFirst = false
      for (const piece of batch[index]?.dependencies ?? []) {
        await pause()
        yield await piece.read()
      }
    }
  }
  yield encodeText(']')
}

/** A range of some JSON. The length has been promised, so spaces make up for what was found damaged. */
async function* cut(
  chunks: AsyncIterable<Uint8Array>,
  start: number,
  end: number,
): AsyncGenerator<Uint8Array> {
  let offset = 0
  for await (const chunk of chunks) {
    if (offset + chunk.length > start) yield chunk.subarray(Math.max(start - offset, 0), end - offset)
    offset += chunk.length
    if (offset >= end) return
  }
  const spaces = new Uint8Array(1 << 16).fill(0x20)
  for (offset = Math.max(offset, start); offset < end; offset += spaces.length)
    yield spaces.slice(0, end - offset)
}

function fixed(text: string): Piece {
  const bytes = encodeText(text)
  return { size: bytes.length, read: async () => bytes }
}

function createDescriber(
  repository: Start9Repository,
  dialect: Dialect,
  context: Context,
): (listed: Listed) => Promise<Item> {
  const json = JSON.stringify
  /** The UI of 0.3 devices adds the `data:` prefix itself. */
  const prefixOf = (type: string): string => (dialect === 'v0' ? '' : `data:${type};base64,`)
  const stockIcon = fixed(json(prefixOf('image/png') + STOCK_ICON))
  /** Many packages on a page share a dependency. */
  const sharedIcons = new Map<Start9Release | undefined, Uint8Array>()

  function iconOf(release: Start9Release): Piece {
    const [file, prefix] = [fileOf(release, 'icon'), prefixOf(release.meta.iconType)]
    return {
      size: 2 + prefix.length + 4 * Math.ceil(file.size / 3),
      read: async () => encodeText(`"${prefix}${toBase64(await repository.read(file))}"`),
    }
  }

  function dependencyOf(id: string, position: number): Piece[] {
    const release = repository.listed(id).at(-1)
    const icon = release ? iconOf(release) : stockIcon
    async function read(): Promise<Uint8Array> {
      const bytes =
        sharedIcons.get(release) ?? (await context.unlessDamaged(icon.read)) ?? (await stockIcon.read())
      if (sharedIcons.size < SHARED_ICONS) sharedIcons.set(release, bytes)
      return bytes
    }
    return [
      fixed(`${position > 0 ? ',' : ''}${json(id)}:{"title":${json(release?.meta.title ?? id)},"icon":`),
      { size: Math.max(icon.size, stockIcon.size), read },
      fixed(',"hidden":false}'),
    ]
  }

  async function textOf(
    release: Start9Release,
    name: 'license' | 'instructions',
    outline: Outline,
  ): Promise<Piece> {
    if (dialect !== 'spec') return fixed(json(`${PREFIXES[dialect]}/${name}/${release.name}`))
    const read = async (): Promise<Uint8Array> => encodeText(json(await readText(repository, release, name)))
    outline[name] ??= (await read()).length
    return { size: outline[name], read }
  }

  return async ({ release, versions }) => {
    await pause()
    const outline = outlines.get(release) ?? {}
    outlines.set(release, outline)
    outline.dependencies ??= Object.keys((await readManifest(repository, release)).dependencies ?? {})
    const manifest = fileOf(release, 'manifest')
    const categories = categoriesOf(repository, release.name)
    return {
      own: [
        fixed('{"manifest":'),
        { size: manifest.size, read: () => repository.read(manifest) },
        fixed(',"icon":'),
        iconOf(release),
        fixed(',"license":'),
        await textOf(release, 'license', outline),
        fixed(',"instructions":'),
        await textOf(release, 'instructions', outline),
        fixed(`,"categories":${json(categories)},"versions":${json(versions)},"dependency-metadata":{`),
      ],
      dependencies: [
        ...outline.dependencies.flatMap(dependencyOf),
        fixed(`},"published-at":${json(new Date(release.publishedAt))}}`),
      ],
      dependencyIds: outline.dependencies,
    }
  }
}
