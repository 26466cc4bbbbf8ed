import { concatBytes, describeContent, encodeText, FormatError } from '@registry/bytes'

/** The sections of a package, in the order in which they are written. */
export const SECTION_NAMES = [
  'manifest',
  'license',
  'instructions',
  'icon',
  'docker_images',
  'assets',
  'scripts',
] as const

/** A section of a package. Only `scripts` may be absent. */
export type SectionName =
  'manifest' | 'license' | 'instructions' | 'icon' | 'docker_images' | 'assets' | 'scripts'

export interface Span {
  readonly position: number
  readonly length: number
}

export interface Header {
  readonly publicKey: Uint8Array
  readonly signature: Uint8Array
  readonly sections: ReadonlyMap<string, Span>
  /** Where the signed bytes start. */
  readonly length: number
  /** Where they end, which is the size that the file must have. */
  readonly end: number
}

const MAGIC = [0x3b, 0x3b, 1]
const KEY_OFFSET = 3
const SIGNATURE_OFFSET = 35
const TOC_LENGTH_OFFSET = 99
const MAX_TOC_LENGTH = 16 * 1024

/** The bytes before the table of contents. */
export const PREAMBLE_LENGTH = 103

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length)

/** How long the header is, from the first {@link PREAMBLE_LENGTH} bytes of a file. */
export function headerLength(start: Uint8Array): number {
  if (start[0] !== MAGIC[0] || start[1] !== MAGIC[1]) {
    const content = describeContent(start)
    throw new FormatError(
      `This is not an s9pk package: ${content ? `it is ${content}` : 'it does not start with ";;"'}`,
    )
  }
  if (start.length < PREAMBLE_LENGTH) throw new FormatError('The package is truncated in its header')
  if (start[2] !== MAGIC[2]) {
    const audience = start[2] === 2 ? ', made for StartOS 0.4' : ''
    throw new FormatError(
      `The package is s9pk format ${start[2]}${audience}; StartOS 0.3 reads only format 1`,
    )
  }
  const tocLength = viewOf(start).getUint32(TOC_LENGTH_OFFSET)
  if (tocLength > MAX_TOC_LENGTH) throw damaged(`it claims to be ${tocLength} bytes long`)
  return PREAMBLE_LENGTH + tocLength
}

export function readHeader(start: Uint8Array): Header {
  const length = headerLength(start)
  if (start.length < length) throw new FormatError('The package is truncated in its table of contents')
  const view = viewOf(start)
  const sections = new Map<string, Span>()
  for (let offset = PREAMBLE_LENGTH; offset < length; ) {
    const labelEnd = offset + 1 + view.getUint8(offset)
    if (labelEnd + 16 > length) throw damaged('its last entry is incomplete')
    const label = String.fromCharCode(...start.subarray(offset + 1, labelEnd))
    if (sections.has(label)) throw damaged(`it lists ${JSON.stringify(label)} twice`)
    const [position, size] = [view.getBigUint64(labelEnd), view.getBigUint64(labelEnd + 8)]
    sections.set(label, { position: Number(position), length: Number(size) })
    offset = labelEnd + 16
  }
  const missing = SECTION_NAMES.find((name) => name !== 'scripts' && !sections.has(name))
  if (missing) throw damaged(`it has no ${missing} section`)
  return {
    publicKey: start.subarray(KEY_OFFSET, SIGNATURE_OFFSET),
    signature: start.subarray(SIGNATURE_OFFSET, TOC_LENGTH_OFFSET),
    sections,
    length,
    end: tile(sections, length),
  }
}

/** The table is not signed, so at least its sections must cover the signed bytes exactly once. */
function tile(sections: ReadonlyMap<string, Span>, start: number): number {
  let end = start
  for (const [label, { position, length }] of [...sections].sort(([, a], [, b]) => a.position - b.position)) {
    if (length === 0) continue
    if (position !== end) throw damaged(`${JSON.stringify(label)} starts at byte ${position}, not at ${end}`)
    end += length
  }
  return end
}

export function checkSize({ end }: Header, size: number): void {
  if (size < end) throw new FormatError(`The package is truncated: it has ${size} of its ${end} bytes`)
  if (size > end) throw new FormatError(`The package has ${size - end} bytes after its last section`)
}

/** Writes the header for sections of these sizes, which follow it in the order of {@link SECTION_NAMES}. */
export function writeHeader(
  publicKey: Uint8Array,
  signature: Uint8Array,
  sizes: readonly number[],
): Uint8Array {
  const toc = new Uint8Array(4 + SECTION_NAMES.reduce((sum, name) => sum + 17 + name.length, 0))
  const view = viewOf(toc)
  view.setUint32(0, toc.length - 4)
  let offset = 4
  let position = TOC_LENGTH_OFFSET + toc.length
  for (const [index, name] of SECTION_NAMES.entries()) {
    const size = sizes[index] ?? 0
    toc.set([name.length, ...encodeText(name)], offset)
    offset += 1 + name.length
    view.setBigUint64(offset, BigInt(name === 'scripts' && size === 0 ? 0 : position))
    view.setBigUint64(offset + 8, BigInt(size))
    offset += 16
    position += size
  }
  return concatBytes([Uint8Array.from(MAGIC), publicKey, signature, toc])
}

function damaged(reason: string): FormatError {
  return new FormatError(`The package's table of contents is damaged: ${reason}`)
}
