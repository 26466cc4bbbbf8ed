import {
  argumentError,
  type ByteSource,
  type Content,
  LimitError,
  parseWith,
  readBytes,
  toSource,
} from '@registry/bytes'
import { type Limits, limitsOf, type S9pkLimits } from '../limits.js'
import { decodeCbor } from './cbor.js'
import {
  checkSize,
  type Header,
  headerLength,
  readHeader,
  SECTION_NAMES,
  type SectionName,
  type Span,
  TOC_OFFSET,
} from './header.js'
import { manifestSchema } from './manifest.js'
import type { Manifest } from './manifest-types.js'

/** An open package. Nothing in it has been checked against the signature. */
export interface S9pk {
  /** The manifest, with defaults filled in. */
  readonly manifest: Manifest
  /** The manifest exactly as it was packed, which is what a marketplace serves. */
  readonly packedManifest: unknown
  /** The bytes of a section, not yet read. Those of an absent `scripts` are empty. */
  section(name: SectionName): ByteSource
}

/**
 * Opens a format 1 package by reading its header and manifest, and nothing else.
 *
 * @example
 * ```ts
 * import { readBytes } from '@registry/bytes'
 * import { openS9pk } from '@registry/s9pk'
 *
 * declare const file: Blob
 * const s9pk = await openS9pk(file)
 * console.log(s9pk.manifest.title, await readBytes(s9pk.section('icon')))
 * ```
 * @throws `FormatError` if the file is of another kind, is truncated, or has a faulty manifest.
 */
export async function openS9pk(file: Content, limits?: S9pkLimits): Promise<S9pk> {
  const [source, bounds] = [toSource(file, 'file'), limitsOf(limits)]
  const length = headerLength(await readBytes(source.slice(0, TOC_OFFSET)))
  const header = readHeader(await readBytes(source.slice(0, length)))
  checkSize(header, source.size)
  const slice = (span?: Span): ByteSource =>
    source.slice(span?.position, span ? span.position + span.length : 0)
  const packedManifest = decodeManifest(await readBytes(slice(manifestSpan(header, bounds))), bounds)
  return {
    manifest: checkManifest(packedManifest),
    packedManifest,
    section(name) {
      if (!SECTION_NAMES.includes(name))
        throw argumentError('name', `one of ${SECTION_NAMES.join(', ')}`, name)
      return slice(header.sections.get(name))
    },
  }
}

export function manifestSpan(header: Header, { documentBytes }: Limits): Span {
  const span = header.sections.get('manifest') as Span
  if (span.length > documentBytes)
    throw new LimitError(`The manifest is ${span.length} bytes; the limit is ${documentBytes}`)
  return span
}

export function decodeManifest(bytes: Uint8Array, limits: Limits): unknown {
  return decodeCbor(bytes, { name: 'The manifest', maxDepth: limits.nesting })
}

export function checkManifest(packed: unknown): Manifest {
  return parseWith(manifestSchema, packed, 'The manifest')
}
