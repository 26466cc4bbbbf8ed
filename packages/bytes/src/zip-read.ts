import { Inflate } from 'fflate/browser'
import { checkArgument } from './arguments.js'
import { crc32 } from './crc32.js'
import { FormatError, LimitError } from './errors.js'
import type { FolderEntry } from './folder.js'
import { paced, pause } from './pace.js'
import {
  type ByteSource,
  type Content,
  createSource,
  readBytes,
  toSource,
  unreadableSource,
} from './source.js'
import { chunksOf } from './stream.js'
import { damaged, packedData, readDirectory, type ZipRecord } from './zip-directory.js'

const STORED = 0
const DEFLATED = 8

/** Deflate expands a thousandfold at most, so one step makes no more than 4 MiB. */
const STEP_BYTES = 4096
/** Twice the largest block that fflate waits for. It would keep, and copy at each step, any amount. */
const MAX_BARREN_BYTES = 128 * 1024
const MAX_LINK_BYTES = 4096
const MAX_LINK_HOPS = 8

/**
 * Lists the files of a zip from its central directory, under their names as stored. A file is unpacked when
 * it is read, and fails then if its size or CRC is wrong. A link stands for the file of the zip that it
 * points to. If there is none, reading it fails.
 *
 * @throws {@link FormatError} if the zip is damaged, encrypted or past a limit.
 */
export async function readZip(
  file: Content,
  limits: { entries: number; unpackedBytes: number },
): Promise<FolderEntry[]> {
  const zip = toSource(file, 'zip')
  checkArgument('limits', limits, 'object')
  const records = await readDirectory(zip, limits.entries)
  const checkSize = (parts: readonly { size: number }[]): void => {
    const size = parts.reduce((sum, part) => sum + part.size, 0)
    if (size > limits.unpackedBytes) {
      throw new LimitError(`The zip unpacks to ${size} bytes; the limit is ${limits.unpackedBytes}`)
    }
  }
  checkSize(records)
  if (records.reduce((sum, record) => sum + record.packedSize, 0) > zip.size) {
    throw damaged('its entries are larger than the file')
  }
  const files = records.filter(({ path }) => !/[/\\]$/.test(path))
  const follow = await readLinks(zip, files)
  const entries = files.map((record) => ({
    path: record.path,
    content: record.isLink ? follow(record) : contentOf(zip, record),
  }))
  // Each link to a file is one more copy of it.
  checkSize(entries.map(({ content }) => content))
  return entries
}

/** Reads where each link points, and gives a function that follows one to its file's content. */
async function readLinks(
  zip: ByteSource,
  files: readonly ZipRecord[],
): Promise<(link: ZipRecord) => ByteSource> {
  const targets = new Map<ZipRecord, string>()
  for (const link of files.filter(({ isLink }) => isLink)) {
    const limit = { name: `The link ${link.path}`, maxBytes: MAX_LINK_BYTES }
    targets.set(link, new TextDecoder().decode(await readBytes(contentOf(zip, link), limit)))
  }
  const byPath = new Map(targets.size > 0 ? files.map((record) => [resolvePath(record.path), record]) : [])
  const next = new Map<ZipRecord, ZipRecord | undefined>()
  for (const [link, target] of targets) {
    if (!target.startsWith('/')) next.set(link, byPath.get(resolvePath(`${link.path}/../${target}`)))
    await pause()
  }
  return (link) => {
    let record: ZipRecord | undefined = link
    for (let hops = 0; record?.isLink && hops < MAX_LINK_HOPS; hops++) record = next.get(record)
    if (record && !record.isLink) return contentOf(zip, record)
    const target = JSON.stringify(targets.get(link))
    return unreadableSource(
      `${link.path} is a link to ${target}, which is not a file in the zip; zip the file itself`,
    )
  }
}

function resolvePath(path: string): string {
  const names: string[] = []
  for (const name of path.split(/[/\\]/)) {
    if (name === '..' && (names.at(-1) ?? '..') !== '..') names.pop()
    else if (name !== '' && name !== '.') names.push(name)
  }
  return names.join('/')
}

function contentOf(zip: ByteSource, record: ZipRecord): ByteSource {
  const { path, method, size } = record
  if (record.isEncrypted) throw new FormatError(`${path} is encrypted; zip it without a password`)
  if (method !== STORED && method !== DEFLATED) {
    throw new FormatError(`${path} is compressed by zip method ${method}; use deflate, or no compression`)
  }
  // Nothing is read of an empty entry, so this is its only check.
  if (size === 0 && record.crc !== 0) throw damaged(`${path} does not match its CRC`)

  return createSource(size, async function* (start, end) {
    const packed = chunksOf((await packedData(zip, record)).stream())
    let crc = 0
    let position = 0
    for await (const chunk of paced(method === STORED ? packed : inflate(packed, path))) {
      if (position + chunk.length > size)
        throw damaged(`${path} is larger than the ${size} bytes it declares`)
      crc = crc32(chunk, crc)
      const wanted = chunk.subarray(Math.max(start - position, 0), Math.max(end - position, 0))
      position += chunk.length
      if (wanted.length > 0) yield wanted
    }
    if (position < size) throw damaged(`${path} has only ${position} of the ${size} bytes it declares`)
    if (crc !== record.crc) throw damaged(`${path} does not match its CRC`)
  })
}

async function* inflate(packed: AsyncIterable<Uint8Array>, path: string): AsyncGenerator<Uint8Array> {
  let output: Uint8Array = new Uint8Array()
  const inflater = new Inflate((chunk) => {
    output = chunk
  })
  function step(input: Uint8Array, isLast: boolean): Uint8Array {
    try {
      inflater.push(input, isLast)
      return output
    } catch (cause) {
      throw damaged(`${path} cannot be inflated (${(cause as Error).message})`, { cause })
    }
  }

  let barren = 0
  for await (const input of paced(packed, STEP_BYTES)) {
    const chunk = step(input, false)
    barren = chunk.length > 0 ? 0 : barren + input.length
    if (barren > MAX_BARREN_BYTES) throw damaged(`${path} is padded with data that unpacks to nothing`)
    yield chunk
  }
  yield step(new Uint8Array(), true)
}
