import {
  type ByteSource,
  checkArgument,
  concatBytes,
  crc32,
  describeContent,
  encodeText,
  FormatError,
  LimitError,
  paced,
  readBytes,
} from '@registry/bytes'
import { decodeLzma, encodeLzma } from './lzma.js'

const MAGIC = 'LZIP'
const HEADER_BYTES = 6
/** By version: a CRC and the unpacked size, and then in version 1 the size of the file. */
const TRAILER_BYTES = [12, 20] as const
const MIN_WINDOW_BITS = 12
/** The most that the original tools write. */
const MAX_WINDOW_BITS = 23
/** LZMA cannot expand more than about 7,100 times. */
const MAX_RATIO = 8192

/** Whether a file starts as every bundle does. Four bytes are enough to tell. */
export function isBpkg(head: Uint8Array): boolean {
  checkArgument('head', head, 'bytes')
  return String.fromCharCode(...head.subarray(0, MAGIC.length)) === MAGIC
}

/** Writes lzip version 1, which today's tools and the original client all read. */
export async function compress(data: Uint8Array): Promise<Uint8Array> {
  const windowBits = Math.min(Math.max(32 - Math.clz32(data.length), MIN_WINDOW_BITS), MAX_WINDOW_BITS)
  const stream = await encodeLzma(data, 2 ** windowBits)
  const trailer = new DataView(new ArrayBuffer(TRAILER_BYTES[1]))
  trailer.setInt32(0, await crcOf(data), true)
  trailer.setBigUint64(4, BigInt(data.length), true)
  trailer.setBigUint64(12, BigInt(HEADER_BYTES + stream.length + trailer.byteLength), true)
  return concatBytes([
    encodeText(MAGIC),
    Uint8Array.of(1, windowBits),
    stream,
    new Uint8Array(trailer.buffer),
  ])
}

/** Whether the original client would fail on this valid file, by losing its place between two 64 KiB reads. */
export function tripsOriginalReader(file: Uint8Array): boolean {
  const rest = (file.length - HEADER_BYTES - TRAILER_BYTES[1] + TRAILER_BYTES[0]) % 65536
  return rest >= 1 && rest <= TRAILER_BYTES[0]
}

/** The content of an lzip file, not yet decoded. */
export interface Member {
  readonly size: number
  decompress(): Promise<Uint8Array>
}

/** Opens a file of one member, in lzip version 0 or 1. Only its header and trailer are read and judged. */
export async function openMember(file: ByteSource, maxBytes: number): Promise<Member> {
  const head = await readBytes(file.slice(0, 8))
  if (!isBpkg(head)) {
    throw new FormatError(`The file is ${describeContent(head) ?? 'of an unknown format'}, not a bpkg bundle`)
  }
  const [version = 0, window = 0] = head.subarray(MAGIC.length, HEADER_BYTES)
  const trailerBytes = TRAILER_BYTES[version]
  if (!trailerBytes) throw new FormatError(`The bundle is in lzip version ${version}; only 0 and 1 are known`)
  const end = file.size - trailerBytes
  if (end < HEADER_BYTES) throw cutShort()
  const trailer = new DataView(Uint8Array.from(await readBytes(file.slice(end))).buffer)
  const size = Number(trailer.getBigUint64(4, true))
  if (size > file.size * MAX_RATIO) throw cutShort()
  if (version === 1 && Number(trailer.getBigUint64(12, true)) !== file.size) throw cutShort()
  if (size > maxBytes) throw new LimitError(`The bundle unpacks to ${size} bytes; the limit is ${maxBytes}`)

  return {
    size,
    async decompress() {
      const data = await decodeLzma(
        await readBytes(file.slice(HEADER_BYTES, end)),
        size,
        2 ** (window & 0x1f),
      )
      if ((await crcOf(data)) === trailer.getInt32(0, true)) return data
      throw new FormatError('The bundle is damaged: it does not match its CRC')
    },
  }
}

function cutShort(): FormatError {
  return new FormatError('The bundle is damaged: it is cut short, or other data follows it')
}

async function crcOf(data: Uint8Array): Promise<number> {
  let crc = 0
  for await (const chunk of paced([data], 64 * 1024)) crc = crc32(chunk, crc)
  return crc
}
