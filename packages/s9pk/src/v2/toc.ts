import { blake3 } from '@noble/hashes/blake3.js'
import { concatBytes, encodeText, FormatError, toHex } from '@registry/bytes'
import { damagedToc, viewOf } from '../preamble.js'

/** By the number that stands for each in a table of contents. */
const TYPES = ['missing', 'file', 'directory'] as const
const HASH_LENGTH = 32
const MAX_NAME_BYTES = 255

/** The most that one entry takes: the name and its length, the hash, the size, the type and two numbers. */
export const MAX_ENTRY_BYTES = 2 + MAX_NAME_BYTES + HASH_LENGTH + 8 + 1 + 16

/** What the signature covers of an entry. Its type and its place are not covered. */
export interface Signed {
  readonly name: string
  /** The BLAKE3 of a file, or the sighash of a directory. */
  readonly hash: Uint8Array
  /** The length of a file, or that which a directory's table had when it was signed. */
  readonly size: number
}

export interface TocEntry extends Signed {
  readonly type: (typeof TYPES)[number]
  /** Where a file's bytes or a directory's table are. Both are 0 for a missing entry. */
  readonly position: number
  readonly length: number
}

/** The hash of a directory, which stays the same when its entries move or are left out. */
export function sighashOf(entries: readonly Signed[]): Uint8Array {
  const stripped = entries.toSorted(byName).map((entry) => ({ ...entry, position: 0, length: 0 }))
  return blake3(writeToc(stripped.map((entry) => ({ ...entry, type: 'missing' }))))
}

/** In the order of their UTF-8, which is not that of JavaScript's strings. */
export function byName(a: Signed, b: Signed): number {
  return toHex(encodeText(a.name)) < toHex(encodeText(b.name)) ? -1 : 1
}

export function writeToc(entries: readonly TocEntry[]): Uint8Array {
  const fields = entries.flatMap(({ name, hash, size, type, position, length }) => {
    const text = encodeText(name)
    const place = { missing: [], file: [position], directory: [position, length] }[type]
    return [varint(text.length), text, hash, u64(size), Uint8Array.of(TYPES.indexOf(type)), ...place.map(u64)]
  })
  return concatBytes([varint(entries.length), ...fields])
}

export function readToc(bytes: Uint8Array): TocEntry[] {
  const reader = new FieldReader(bytes)
  const entries = new Map<string, TocEntry>()
  for (let count = reader.varint(); count > 0; count--) {
    const name = checkName(reader.text())
    if (entries.has(name)) throw damagedToc(`it lists ${JSON.stringify(name)} twice`)
    const [hash, size, type] = [reader.hash(), reader.u64(), TYPES[reader.byte()]]
    if (!type) throw damagedToc(`${JSON.stringify(name)} is of an unknown type`)
    const position = type === 'missing' ? 0 : reader.u64()
    const length = type === 'directory' ? reader.u64() : type === 'file' ? size : 0
    entries.set(name, { name, hash, size, type, position, length })
  }
  if (!reader.isDone) throw damagedToc('it has bytes after its last entry')
  return [...entries.values()]
}

/** Upstream takes any name. These rules keep every path inside the folder that it is extracted to. */
export function checkName(name: string): string {
  if (!/^\.{0,2}$|[/\\\p{Cc}]/u.test(name) && encodeText(name).length <= MAX_NAME_BYTES) return name
  throw new FormatError(
    `${JSON.stringify(name.slice(0, 80))} is not allowed as a name in a package: it must be 1 to ` +
      `${MAX_NAME_BYTES} bytes, not "." or "..", and without slashes or control characters`,
  )
}

export function u64(value: number): Uint8Array {
  const bytes = new Uint8Array(8)
  viewOf(bytes).setBigUint64(0, BigInt(value))
  return bytes
}

/** Unsigned LEB128. */
function varint(value: number): Uint8Array {
  return value < 0x80 ? Uint8Array.of(value) : Uint8Array.of((value & 0x7f) | 0x80, ...varint(value >>> 7))
}

const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

/** Takes the format's fields one after another. */
export class FieldReader {
  #rest: Uint8Array

  constructor(bytes: Uint8Array) {
    this.#rest = bytes
  }

  get isDone(): boolean {
    return this.#rest.length === 0
  }

  byte(): number {
    return this.#take(1)[0] as number
  }

  hash(): Uint8Array {
    return this.#take(HASH_LENGTH)
  }

  u64(): number {
    const value = Number(viewOf(this.#take(8)).getBigUint64(0))
    if (!Number.isSafeInteger(value)) throw damagedToc('a size or a position is impossibly large')
    return value
  }

  varint(): number {
    for (let value = 0, scale = 1; scale < 2 ** 32; scale *= 0x80) {
      const byte = this.byte()
      value += (byte & 0x7f) * scale
      if (byte < 0x80) return value
    }
    throw damagedToc('a count or a length is impossibly large')
  }

  text(): string {
    const bytes = this.#take(this.varint())
    try {
      return decoder.decode(bytes)
    } catch {
      throw damagedToc('a name is not UTF-8')
    }
  }

  #take(length: number): Uint8Array {
    if (length > this.#rest.length) throw damagedToc('its last entry is incomplete')
    const taken = this.#rest.subarray(0, length)
    this.#rest = this.#rest.subarray(length)
    return taken
  }
}
