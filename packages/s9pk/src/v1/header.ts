import { concatBytes, encodeText, FormatError } from '@registry/bytes'
import {
  damagedToc,
  detectS9pkFormat,
  PREAMBLE_LENGTH,
  type Preamble,
  readPreamble,
  truncated,
  viewOf,
  writePreamble,
} from '../preamble.js'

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

export interface Header extends Preamble {
  readonly sections: ReadonlyMap<string, Span>
  /** Where the signed bytes start. */
  readonly length: number
  /** Where they end, which is the size that the file must have. */
  readonly end: number
}

const MAX_TOC_LENGTH = 16 * 1024

/** The table of contents follows the preamble and its own length. */
export const TOC_OFFSET = PREAMBLE_LENGTH + 4

/** How long the header is, from the first {@link TOC_OFFSET} bytes of a file. */
export function headerLength(start: Uint8Array): number {
  if (detectS9pkFormat(start) !== 1) {
    throw new FormatError(
      'The package is s9pk format 2, made for StartOS 0.4; StartOS 0.3 reads only format 1',
    )
  }
  if (start.length < TOC_OFFSET) throw truncated('its header')
  const tocLength = viewOf(start).getUint32(PREAMBLE_LENGTH)
  if (tocLength > MAX_TOC_LENGTH) throw damagedToc(`it claims to be ${tocLength} bytes long`)
  return TOC_OFFSET + tocLength
}

export function readHeader(start: Uint8Array): Header {
  const length = headerLength(start)
  if (start.length < length) throw truncated('its table of contents')
  const view = viewOf(start)
  const sections = new Map<string, Span>()
  for (let offset = TOC_OFFSET; offset < length; ) {
    const labelEnd = offset + 1 + view.getUint8(offset)
    if (labelEnd + 16 > length) throw damagedToc('its last entry is incomplete')
    const label = String.fromCharCode(...start.subarray(offset + 1, labelEnd))
    if (sections.has(label)) throw damagedToc(`it lists ${JSON.stringify(label)} twice`)
    const [position, size] = [view.getBigUint64(labelEnd), view.getBigUint64(labelEnd + 8)]
    sections.set(label, { position: Number(position), length: Number(size) })
    offset = labelEnd + 16
  }
  const missing = SECTION_NAMES.find((name) => name !== 'scripts' && !sections.has(name))
  if (missing) throw damagedToc(`it has no ${missing} section`)
  return { ...readPreamble(start), sections, length, end: tile(sections, length) }
}

/** The table is not signed, so at least its sections must cover the signed bytes exactly once. */
function tile(sections: ReadonlyMap<string, Span>, start: number): number {
  let end = start
  for (const [label, { position, length }] of [...sections].sort(([, a], [, b]) => a.position - b.position)) {
    if (length === 0) continue
    if (position !== end)
      throw damagedToc(`${JSON.stringify(label)} starts at byte ${position}, not at ${end}`)
    end += length
  }
  return end
}

export function checkSize({ end }: Header, size: number): void {
  if (size < end) throw new FormatError(`The package is truncated: it has ${size} of its ${end} bytes`)
  if (size > end) throw new FormatError(`The package has ${size - end} bytes after its last section`)
}

/** Writes the header for sections of these sizes, which follow it in the order of {@link SECTION_NAMES}. */
export function writeHeader(preamble: Preamble, sizes: readonly number[]): Uint8Array {
  const toc = new Uint8Array(4 + SECTION_NAMES.reduce((sum, name) => sum + 17 + name.length, 0))
  const view = viewOf(toc)
  view.setUint32(0, toc.length - 4)
  let offset = 4
  let position = PREAMBLE_LENGTH + toc.length
  for (const [index, name] of SECTION_NAMES.entries()) {
    const size = sizes[index] ?? 0
    toc.set([name.length, ...encodeText(name)], offset)
    offset += 1 + name.length
    view.setBigUint64(offset, BigInt(name === 'scripts' && size === 0 ? 0 : position))
    view.setBigUint64(offset + 8, BigInt(size))
    offset += 16
    position += size
  }
  return concatBytes([writePreamble(1, preamble), toc])
}
