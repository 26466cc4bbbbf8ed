import { type ByteSource, LimitError, parseWith, readBytes } from '@registry/bytes'
import { decodeCbor } from './cbor.js'
import {
  checkSize,
  type Header,
  headerLength,
  PREAMBLE_LENGTH,
  readHeader,
  type SectionName,
  type Span,
} from './header.js'
import { type Manifest, manifestSchema } from './manifest.js'

/** How much of a package a reader will take on trust. */
export interface S9pkLimits {
  /** The size of the manifest. Default: 4 MiB. */
  documentBytes?: number
  /** How deep the manifest may nest. Default: 64. */
  nesting?: number
  /** The members of one image archive. Default: 10,000. */
  entries?: number
}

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
export async function openS9pk(source: ByteSource, limits: S9pkLimits = {}): Promise<S9pk> {
  const length = headerLength(await readBytes(source.slice(0, PREAMBLE_LENGTH)))
  const header = readHeader(await readBytes(source.slice(0, length)))
  checkSize(header, source.size)
  const slice = (span?: Span): ByteSource =>
    source.slice(span?.position, span ? span.position + span.length : 0)
  const packedManifest = decodeManifest(await readBytes(slice(manifestSpan(header, limits))), limits)
  return {
    manifest: checkManifest(packedManifest),
    packedManifest,
    section: (name) => slice(header.sections.get(name)),
  }
}

export function manifestSpan(header: Header, { documentBytes = 4 << 20 }: S9pkLimits): Span {
  const span = header.sections.get('manifest') as Span
  if (span.length > documentBytes)
    throw new LimitError(`The manifest is ${span.length} bytes; the limit is ${documentBytes}`)
  return span
}

export function decodeManifest(bytes: Uint8Array, limits: S9pkLimits): unknown {
  return decodeCbor(bytes, { name: 'The manifest', maxDepth: limits.nesting })
}

export function checkManifest(packed: unknown): Manifest {
  return parseWith(manifestSchema, packed, 'The manifest')
}
