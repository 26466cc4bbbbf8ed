import { blake3 } from '@noble/hashes/blake3.js'
import {
  type ByteSource,
  chunksOf,
  concatBytes,
  FormatError,
  LimitError,
  parseJson,
  parseWith,
  readBytes,
  streamOf,
  toBase64,
  toHex,
} from '@registry/bytes'
import { DEFAULT_LIMITS, type S9pkLimits } from '../limits.js'
import { HEADER_LENGTH, readHeader } from './header.js'
import { type ManifestV2, manifestV2Schema } from './manifest.js'
import type { TocEntry } from './toc.js'
import { checkHash, readTree } from './tree.js'

const MANIFEST = 'manifest.json'

/** What StartOS allows the root's table when no commitment vouches for more. */
const MAX_ROOT_BYTES = 1 << 20

/** What the signature covers, and so what identifies a package's content, as 0.4 registries publish it. */
export interface S9pkCommitment {
  /** The hash of the root directory, in base64 without padding. */
  readonly rootSighash: string
  /** The length that the root's table of contents had when it was signed. */
  readonly rootMaxsize: number
}

/** How to read a format 2 package. */
export interface S9pkV2Options extends S9pkLimits {
  /** Refuses any package but this one. */
  commitment?: S9pkCommitment | undefined
}

/** A file or a directory of a format 2 package. */
export interface S9pkV2Entry {
  /** A `missing` entry was signed, but is left out of this copy, as another architecture's images may be. */
  readonly type: 'file' | 'directory' | 'missing'
  /** The length of a file, or of a directory's table of contents when it was signed. */
  readonly size: number
  /** Its BLAKE3 hash, in hex. */
  readonly hash: string
}

/** An open format 2 package. Its signature, its directories and its manifest have been checked. */
export interface S9pkV2 {
  /** The signer's Ed25519 key, in hex. Anyone can sign, so compare it with one that you trust. */
  readonly publicKey: string
  /** What was signed. */
  readonly commitment: S9pkCommitment
  /** The manifest. */
  readonly manifest: ManifestV2
  /** Everything in it by path, such as `images/x86_64/main.json`. Parents come before their children. */
  readonly entries: ReadonlyMap<string, S9pkV2Entry>
  /**
   * The bytes of a file. If they do not match its hash the stream ends in a `FormatError`, so use nothing
   * of it before it has closed.
   *
   * @throws `FormatError` if there is no such file in this copy.
   */
  read(path: string): ReadableStream<Uint8Array>
}

/**
 * Opens a format 2 package by reading its header, its directories and its manifest, and nothing else.
 *
 * @example
 * ```ts
 * import { openS9pkV2 } from '@registry/s9pk'
 *
 * declare const file: Blob
 * const s9pk = await openS9pkV2(file)
 * console.log(s9pk.manifest.title, await new Response(s9pk.read('LICENSE.md')).text())
 * ```
 * @throws `FormatError` if the file is of another kind, truncated or altered, or has a faulty manifest.
 */
export async function openS9pkV2(source: ByteSource, options: S9pkV2Options = {}): Promise<S9pkV2> {
  const { publicKey, root } = readHeader(await readBytes(source.slice(0, HEADER_LENGTH)))
  const commitment = { rootSighash: toBase64(root.hash).replace(/=+$/, ''), rootMaxsize: root.size }
  checkCommitment(commitment, options.commitment)
  const tree = await readTree(source, root, options)
  const read = (path: string): ReadableStream<Uint8Array> =>
    streamOf(verified(source, fileAt(tree, path), JSON.stringify(path)))

  const { size } = fileAt(tree, MANIFEST)
  const { documentBytes = DEFAULT_LIMITS.documentBytes, nesting } = options
  if (size > documentBytes)
    throw new LimitError(`${MANIFEST} is ${size} bytes; the limit is ${documentBytes}`)
  const chunks: Uint8Array[] = []
  for await (const chunk of chunksOf(read(MANIFEST))) chunks.push(chunk)
  const json = parseJson(concatBytes(chunks), { name: MANIFEST, maxDepth: nesting })
  return {
    publicKey: toHex(publicKey),
    commitment,
    manifest: parseWith(manifestV2Schema, json, MANIFEST),
    entries: new Map(
      [...tree].map(([path, { type, size, hash }]) => [path, { type, size, hash: toHex(hash) }]),
    ),
    read,
  }
}

/**
 * Opens a format 2 package, and also checks the hash of every file that is in this copy.
 *
 * @throws `FormatError` naming the file or directory that was altered.
 */
export async function verifyS9pkV2(source: ByteSource, options?: S9pkV2Options): Promise<S9pkV2> {
  const s9pk = await openS9pkV2(source, options)
  for (const [path, { type }] of s9pk.entries) {
    if (type === 'file') await s9pk.read(path).pipeTo(new WritableStream())
  }
  return s9pk
}

function checkCommitment(actual: S9pkCommitment, expected: S9pkCommitment | undefined): void {
  if (expected && expected.rootSighash !== actual.rootSighash) {
    throw new FormatError(`The package has the root hash ${actual.rootSighash}, not ${expected.rootSighash}`)
  }
  const limit = expected?.rootMaxsize ?? MAX_ROOT_BYTES
  if (actual.rootMaxsize > limit) {
    throw new LimitError(
      `The root directory is signed for ${actual.rootMaxsize} bytes; the limit is ${limit}`,
    )
  }
}

function fileAt(tree: ReadonlyMap<string, TocEntry>, path: string): TocEntry {
  const entry = tree.get(path)
  if (entry?.type === 'file') return entry
  const faults = { directory: 'is a directory', missing: 'is left out of this copy of the package' }
  throw new FormatError(`${JSON.stringify(path)} ${entry ? faults[entry.type] : 'is not in the package'}`)
}

async function* verified(source: ByteSource, file: TocEntry, label: string): AsyncGenerator<Uint8Array> {
  const hasher = blake3.create()
  for await (const chunk of chunksOf(source.slice(file.position, file.position + file.length).stream())) {
    hasher.update(chunk)
    yield chunk
  }
  checkHash(hasher.digest(), file.hash, label)
}
