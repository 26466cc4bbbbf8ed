import { checkArgument } from './arguments.js'
import { fromHex } from './encoding.js'
import type { FolderEntry } from './folder.js'
import { type ByteSource, type Content, concatSources } from './source.js'
import { BLOCK, checksumOf, FIELDS, type Field, fieldOf, paddingAfter, USTAR } from './tar-header.js'
import { encodeText } from './text.js'

const MAX_OCTAL_SIZE = 8 ** 11 - 1

/**
 * A ustar archive of the entries, in their order, with pax headers for long names. A size of 8 GiB or more
 * is in GNU's base 256, which more readers know than a pax size. Owners and times are zero, so equal entries give equal bytes. No content is read until the result is.
 */
export function writeTar(entries: readonly FolderEntry[]): ByteSource {
  checkArgument('entries', entries, 'array')
  return concatSources([...entries.flatMap(member), new Uint8Array(2 * BLOCK)])
}

function member({ path, content, executable }: FolderEntry): Content[] {
  const name = content ? path : `${path}/`
  const size = content?.size ?? 0
  const pax = encodeText(encodeText(name).length > FIELDS.name[1] ? paxRecord('path', name) : '')
  return [
    ...(pax.length > 0 ? [header('PaxHeader', 'x', 0o644, pax.length), pax, padding(pax.length)] : []),
    header(name, content ? '0' : '5', executable || !content ? 0o755 : 0o644, size),
    content ?? '',
    padding(size),
  ]
}

/** A record starts with its own length, the digits of that length included. */
function paxRecord(key: string, value: string): string {
  const rest = ` ${key}=${value}\n`
  const length = encodeText(rest).length
  return `${length + String(length + String(length).length).length}${rest}`
}

function header(name: string, type: string, mode: number, size: number): Uint8Array {
  const block = new Uint8Array(BLOCK)
  const put = (field: Field, text: string): void =>
    fieldOf(block, field).set(encodeText(text).subarray(0, field[1]))
  const putNumber = (field: Field, value: number): void =>
    put(field, value.toString(8).padStart(field[1] - 1, '0'))
  put(FIELDS.name, name)
  put(FIELDS.type, type)
  put(FIELDS.magic, USTAR)
  putNumber(FIELDS.mode, mode)
  if (size <= MAX_OCTAL_SIZE) putNumber(FIELDS.size, size)
  else fieldOf(block, FIELDS.size).set(fromHex(`80${size.toString(16).padStart(22, '0')}`))
  for (const field of [FIELDS.uid, FIELDS.gid, FIELDS.mtime]) putNumber(field, 0)
  putNumber(FIELDS.checksum, checksumOf(block))
  return block
}

function padding(size: number): Uint8Array {
  return new Uint8Array(paddingAfter(size))
}
