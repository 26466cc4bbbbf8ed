import { concatBytes, FormatError } from '@registry/bytes'
import type { SigningKey } from '../keys.js'
import {
  detectS9pkFormat,
  PREAMBLE_LENGTH,
  type Preamble,
  readPreamble,
  truncated,
  writePreamble,
} from '../preamble.js'
import { checkSignature, signDigest } from '../signature.js'
import { digestOf, signedBytes } from './commitment.js'
import { FieldReader, type TocEntry, u64 } from './toc.js'

export const HEADER_LENGTH = 155

/** The header's entry for the root directory. */
type Root = Omit<TocEntry, 'name' | 'type'>

/** Reads the header and checks its signature, which covers the root's hash and size. */
export function readHeader(start: Uint8Array): Preamble & { root: Root } {
  if (detectS9pkFormat(start) !== 2) throw new FormatError('The package is s9pk format 1, not 2')
  if (start.length < HEADER_LENGTH) throw truncated('its header')
  const preamble = readPreamble(start)
  const reader = new FieldReader(start.subarray(PREAMBLE_LENGTH))
  const root = { hash: reader.hash(), size: reader.u64(), position: reader.u64(), length: reader.u64() }
  checkSignature(digestOf(root), preamble)
  return { ...preamble, root }
}

export function writeHeader(root: Root, key: SigningKey): Uint8Array {
  const preamble = writePreamble(2, signDigest(digestOf(root), key))
  return concatBytes([preamble, signedBytes(root), u64(root.position), u64(root.length)])
}
