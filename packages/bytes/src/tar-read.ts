import { checkArgument } from './arguments.js'
import { describeContent } from './content.js'
import { FormatError, LimitError } from './errors.js'
import { type ByteSource, type Content, readBytes, toSource } from './source.js'
import { BLOCK, checksumOf, FIELDS, fieldOf, paddingAfter, USTAR } from './tar-header.js'

/** A member of a tar archive. */
export interface TarEntry {
  /** The name as stored, less a closing `/`. It is not checked: it may be absolute or hold `..`. */
  readonly path: string
  /** Links and devices are `other`. */
  readonly type: 'file' | 'directory' | 'other'
  /** Whether the owner may run it. */
  readonly executable: boolean
  /** The member's bytes, not yet read. */
  readonly content: ByteSource
}

const MAX_EXTENSION_BYTES = 64 * 1024
const decoder = /* @__PURE__ */ new TextDecoder()

/**
 * Lists a ustar, pax or GNU archive by reading its headers alone, so members of any size cost nothing to
 * skip. The closing zero blocks may be missing.
 *
 * @param options - What to call the archive in errors, and how many headers it may have (default 10,000).
 * @throws {@link FormatError} if a header is damaged or the archive is cut short.
 */
export async function* readTar(
  archive: Content,
  options: { name: string; maxEntries?: number | undefined },
): AsyncGenerator<TarEntry> {
  const source = toSource(archive, 'archive')
  checkArgument('options', options, 'object')
  const { name, maxEntries = 10_000 } = options
  let extension: Extension = {}
  for (let offset = 0, count = 1; offset < source.size; count++) {
    const header = await readBytes(source.slice(offset, offset + BLOCK))
    if (header.every((byte) => byte === 0)) return
    if (count > maxEntries) throw new LimitError(`${name} has more than the limit of ${maxEntries} entries`)
    const size = extension.size ?? numberOf(fieldOf(header, FIELDS.size))
    const checksum = numberOf(fieldOf(header, FIELDS.checksum))
    if (header.length < BLOCK || checksum !== checksumOf(header) || !Number.isSafeInteger(size)) {
      const reason = offset === 0 && describeContent(header)
      throw new FormatError(
        `${name} is not a tar archive: ${reason ? `it is ${reason}` : `bad header at byte ${offset}`}`,
      )
    }
    const path = extension.path ?? pathOf(header)
    const start = offset + BLOCK
    if (start + size > source.size) throw new FormatError(`${name} is cut short in ${JSON.stringify(path)}`)
    const content = source.slice(start, start + size)
    offset = start + size + paddingAfter(size)

    const flag = textOf(fieldOf(header, FIELDS.type))
    if (flag === 'x' || flag === 'L') {
      const bytes = await readBytes(content, { name: `A header in ${name}`, maxBytes: MAX_EXTENSION_BYTES })
      extension = flag === 'x' ? readPax(bytes, name) : { path: textOf(bytes) }
    } else if (flag !== 'g' && flag !== 'K') {
      const executable = (numberOf(fieldOf(header, FIELDS.mode)) & 0o100) !== 0
      yield { path: path.replace(/\/$/, ''), type: typeOf(flag, path), executable, content }
      extension = {}
    }
  }
}

/** What a pax or GNU header says about the member after it. */
interface Extension {
  path?: string
  size?: number
}

function readPax(bytes: Uint8Array, name: string): Extension {
  const extension: Extension = {}
  for (let offset = 0; offset < bytes.length; ) {
    const length = Number.parseInt(textOf(bytes.subarray(offset, offset + 20)), 10)
    const record =
      length > 0 && /^\d+ ([^=]+)=(.*)\n$/s.exec(decoder.decode(bytes.subarray(offset, offset + length)))
    if (!record) throw new FormatError(`${name} has a damaged pax header`)
    const [, key, value = ''] = record
    if (key === 'path') extension.path = value
    if (key === 'size') extension.size = /^\d+$/.test(value) ? Number(value) : Number.NaN
    offset += length
  }
  return extension
}

function typeOf(flag: string, path: string): TarEntry['type'] {
  if (flag === '' || flag === '0') return path.endsWith('/') ? 'directory' : 'file'
  return flag === '5' ? 'directory' : 'other'
}

function pathOf(header: Uint8Array): string {
  const isUstar = decoder.decode(fieldOf(header, FIELDS.magic)) === USTAR
  const prefix = isUstar ? textOf(fieldOf(header, FIELDS.prefix)) : ''
  return (prefix && `${prefix}/`) + textOf(fieldOf(header, FIELDS.name))
}

function textOf(field: Uint8Array): string {
  const end = field.indexOf(0)
  return decoder.decode(end < 0 ? field : field.subarray(0, end))
}

/** Octal, or GNU's base 256 for large values. A blank field is 0. */
function numberOf(field: Uint8Array): number {
  if (field[0] === 0x80) return field.subarray(1).reduce((value, byte) => value * 256 + byte, 0)
  const digits = textOf(field).trim()
  return /^[0-7]*$/.test(digits) ? Number.parseInt(digits || '0', 8) : Number.NaN
}
