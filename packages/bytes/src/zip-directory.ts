import { decodeCodePage } from './code-pages.js'
import { describeContent } from './content.js'
import { crc32 } from './crc32.js'
import { FormatError, LimitError } from './errors.js'
import { type ByteSource, readBytes } from './source.js'

/** An entry of a zip's central directory. Java leaves the sizes and CRC out of the local headers. */
export interface ZipRecord {
  readonly path: string
  readonly isEncrypted: boolean
  /** Then its content is the path that it points to. */
  readonly isLink: boolean
  readonly method: number
  readonly crc: number
  readonly size: number
  readonly packedSize: number
  /** Where its local header is. */
  readonly offset: number
}

interface Structure {
  readonly signature: number
  /** Without the names and comments that follow it. */
  readonly bytes: number
}

const LOCAL_HEADER = { signature: 0x04034b50, bytes: 30 }
const CENTRAL_HEADER = { signature: 0x02014b50, bytes: 46 }
const END = { signature: 0x06054b50, bytes: 22 }
const ZIP64_END = { signature: 0x06064b50, bytes: 56 }
const ZIP64_LOCATOR = { signature: 0x07064b50, bytes: 20 }

const ZIP64_FIELD = 1
const UNICODE_NAME_FIELD = 0x7075
const IN_ZIP64_FIELD = 0xffffffff
/** The file type in the Unix mode that zip tools put in an entry's attributes. */
const LINK_TYPE = 0xa
const MAX_COMMENT_BYTES = 0xffff
/** On average. Real records take about a hundred. */
const MAX_RECORD_BYTES = 2048

const utf8 = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true })

/** Reads the central directory of a zip or zip64 file, and nothing else. */
export async function readDirectory(zip: ByteSource, maxEntries: number): Promise<ZipRecord[]> {
  const { count, size, offset } = await locateDirectory(zip)
  if (count > maxEntries) throw new LimitError(`The zip has ${count} entries; the limit is ${maxEntries}`)
  const limit = { name: "The zip's directory", maxBytes: maxEntries * MAX_RECORD_BYTES }
  const bytes = await readBytes(zip.slice(offset, offset + size), limit)
  const records: ZipRecord[] = []
  for (let start = 0; records.length < count; ) {
    const header = structureAt(bytes, start, CENTRAL_HEADER)
    if (!header) throw damaged(`entry ${records.length + 1} is missing from its directory`)
    const nameStart = start + CENTRAL_HEADER.bytes
    const extraStart = nameStart + header.getUint16(28, true)
    const extraEnd = extraStart + header.getUint16(30, true)
    const extra = bytes.subarray(extraStart, extraEnd)
    const wide = zip64Values(extra)
    const widened = (value: number): number => (value === IN_ZIP64_FIELD ? (wide.shift() ?? value) : value)
    records.push({
      path: nameOf(bytes.subarray(nameStart, extraStart), extra),
      isEncrypted: (header.getUint16(8, true) & 1) !== 0,
      isLink: header.getUint32(38, true) >>> 28 === LINK_TYPE,
      method: header.getUint16(10, true),
      crc: header.getInt32(16, true),
      // The zip64 field holds these three in this order.
      size: widened(header.getUint32(24, true)),
      packedSize: widened(header.getUint32(20, true)),
      offset: widened(header.getUint32(42, true)),
    })
    start = extraEnd + header.getUint16(32, true)
  }
  return records
}

/** An entry's bytes as they lie in the zip. */
export async function packedData(
  zip: ByteSource,
  { path, offset, packedSize }: ZipRecord,
): Promise<ByteSource> {
  const header = await readStructure(zip, offset, LOCAL_HEADER)
  if (!header) throw damaged(`${path} is not where its directory says`)
  const start = offset + LOCAL_HEADER.bytes + header.getUint16(26, true) + header.getUint16(28, true)
  return zip.slice(start, start + packedSize)
}

export function damaged(reason: string, options?: ErrorOptions): FormatError {
  return new FormatError(`The zip is damaged: ${reason}`, options)
}

async function locateDirectory(zip: ByteSource): Promise<{ count: number; size: number; offset: number }> {
  const tail = await readBytes(zip.slice(-(ZIP64_LOCATOR.bytes + END.bytes + MAX_COMMENT_BYTES)))
  for (let start = tail.length - END.bytes; start >= 0; start--) {
    const end = tail[start] === 0x50 && structureAt(tail, start, END)
    if (!end) continue
    const locator = structureAt(tail, start - ZIP64_LOCATOR.bytes, ZIP64_LOCATOR)
    const end64 = locator && (await readStructure(zip, getUint64(locator, 8), ZIP64_END))
    const directory = end64
      ? { count: getUint64(end64, 32), size: getUint64(end64, 40), offset: getUint64(end64, 48) }
      : { count: end.getUint16(10, true), size: end.getUint32(12, true), offset: end.getUint32(16, true) }
    // In a zip that was cut short, the last end record may be that of a jar stored inside it.
    const gap = zip.size - tail.length + start - directory.offset - directory.size
    if (end64 || gap === 0) return directory
  }
  const head = await readBytes(zip.slice(0, LOCAL_HEADER.bytes))
  if (head[0] === 0x50 && head[1] === 0x4b) throw damaged('its directory is missing; was it cut short?')
  throw new FormatError(`The file is ${describeContent(head) ?? 'of an unknown format'}, not a zip archive`)
}

/** Many tools write UTF-8 without the flag for it, so code page 437 is only for names that are not UTF-8. */
function nameOf(stored: Uint8Array, extra: Uint8Array): string {
  const field = extraField(extra, UNICODE_NAME_FIELD)
  // A tool that renames an entry may leave the field behind, which the checksum of the old name gives away.
  const isCurrent = field && field.byteLength > 5 && field.getInt32(1, true) === crc32(stored)
  try {
    return utf8.decode(
      isCurrent ? new DataView(field.buffer, field.byteOffset + 5, field.byteLength - 5) : stored,
    )
  } catch {
    return decodeCodePage(stored, 'cp437')
  }
}

function zip64Values(extra: Uint8Array): number[] {
  const field = extraField(extra, ZIP64_FIELD)
  if (!field) return []
  return Array.from({ length: Math.min(field.byteLength >> 3, 3) }, (_, index) => getUint64(field, 8 * index))
}

function extraField(extra: Uint8Array, id: number): DataView | undefined {
  const view = new DataView(extra.buffer, extra.byteOffset, extra.length)
  for (let start = 0; start + 4 <= extra.length; start += 4 + view.getUint16(start + 2, true)) {
    if (view.getUint16(start, true) !== id) continue
    const length = Math.min(view.getUint16(start + 2, true), extra.length - start - 4)
    return new DataView(extra.buffer, extra.byteOffset + start + 4, length)
  }
  return undefined
}

async function readStructure(
  zip: ByteSource,
  start: number,
  structure: Structure,
): Promise<DataView | undefined> {
  if (start > zip.size) return undefined
  return structureAt(await readBytes(zip.slice(start, start + structure.bytes)), 0, structure)
}

function structureAt(bytes: Uint8Array, start: number, structure: Structure): DataView | undefined {
  if (start < 0 || start + structure.bytes > bytes.length) return undefined
  const view = new DataView(bytes.buffer, bytes.byteOffset + start, structure.bytes)
  return view.getUint32(0, true) === structure.signature ? view : undefined
}

function getUint64(view: DataView, offset: number): number {
  return Number(view.getBigUint64(offset, true))
}
