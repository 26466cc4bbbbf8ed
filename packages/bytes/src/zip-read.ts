import { Inflate, ZipPassThrough } from 'fflate'
import { FormatError, LimitError } from './errors.js'
import type { FolderEntry } from './folder.js'
import { paced } from './pace.js'
import { type ByteSource, createSource } from './source.js'
import { chunksOf } from './stream.js'
import { damaged, packedData, readDirectory, type ZipRecord } from './zip-directory.js'

const STORED = 0
const DEFLATED = 8

/** Deflate expands a thousandfold at most, so one step makes no more than 4 MiB. */
const STEP_BYTES = 4096
/** Twice the largest block that fflate waits for. It would keep, and copy at each step, any amount. */
const MAX_BARREN_BYTES = 128 * 1024

/**
 * Lists the files of a zip from its central directory, under their names as stored. A file is unpacked when
 * it is read, and fails then if its size or CRC is wrong.
 *
 * @throws {@link FormatError} if the zip is damaged, encrypted or past a limit.
 */
export async function readZip(
  zip: ByteSource,
  limits: { entries: number; unpackedBytes: number },
): Promise<FolderEntry[]> {
  const records = await readDirectory(zip, limits.entries)
  const total = (key: 'size' | 'packedSize'): number => records.reduce((sum, record) => sum + record[key], 0)
  if (total('size') > limits.unpackedBytes) {
    throw new LimitError(`The zip unpacks to ${total('size')} bytes; the limit is ${limits.unpackedBytes}`)
  }
  if (total('packedSize') > zip.size) throw damaged('its entries are larger than the file')
  return records
    .filter(({ path }) => !/[/\\]$/.test(path))
    .map((record) => ({ path: record.path, content: contentOf(zip, record) }))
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
    // fflate offers its CRC only through this class.
    const meter = new ZipPassThrough(path)
    meter.ondata = () => {}
    let position = 0
    for await (const chunk of paced(method === STORED ? packed : inflate(packed, path))) {
      if (position + chunk.length > size)
        throw damaged(`${path} is larger than the ${size} bytes it declares`)
      meter.push(chunk)
      const wanted = chunk.subarray(Math.max(start - position, 0), Math.max(end - position, 0))
      position += chunk.length
      if (wanted.length > 0) yield wanted
    }
    if (position < size) throw damaged(`${path} has only ${position} of the ${size} bytes it declares`)
    meter.push(new Uint8Array(), true)
    if (meter.crc !== record.crc) throw damaged(`${path} does not match its CRC`)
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
