import {
  type ByteSource,
  type Content,
  chunksOf,
  concatBytes,
  paced,
  readBytes,
  streamOf,
  toSource,
} from '@registry/bytes'
import { damagedToc, truncated } from '../preamble.js'
import { createBlake3 } from './blake3.js'
import {
  Contents,
  checkHash,
  labelOf,
  type Part,
  type S9pkV2Options,
  type VerifiedS9pkV2,
} from './contents.js'
import { HEADER_LENGTH } from './header.js'
import { MANIFEST_PATH, readManifest } from './manifest.js'

/** An open format 2 package. Its signature, its directories and its manifest have been checked. */
export interface S9pkV2 extends VerifiedS9pkV2 {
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
export async function openS9pkV2(file: Content, options: S9pkV2Options = {}): Promise<S9pkV2> {
  const source = toSource(file, 'file')
  const contents = new Contents(await readBytes(source.slice(0, HEADER_LENGTH)), options)
  let claimed = 0

  async function visit(part: Part): Promise<void> {
    if (part.position + part.length > source.size) throw truncated(labelOf(part))
    // Entries that shared their bytes could make a small file cost any amount of hashing.
    claimed += part.length
    if (claimed > source.size) throw damagedToc('its entries overlap')
    if (part.type !== 'directory') return
    for (const child of contents.add(part, await readBytes(bytesOf(source, part)))) await visit(child)
  }

  await visit(contents.root)
  const read = (path: string): ReadableStream<Uint8Array> => streamOf(verified(source, contents.file(path)))
  const chunks: Uint8Array[] = []
  for await (const chunk of chunksOf(read(MANIFEST_PATH))) chunks.push(chunk)
  return { ...contents.describe(readManifest(concatBytes(chunks), options)), read }
}

/**
 * Opens a format 2 package, and also checks the hash of every file that is in this copy.
 *
 * @throws `FormatError` naming the file or directory that was altered.
 */
export async function verifyS9pkV2(file: Content, options?: S9pkV2Options): Promise<S9pkV2> {
  const s9pk = await openS9pkV2(file, options)
  for (const [path, { type }] of s9pk.entries) {
    if (type === 'file') await s9pk.read(path).pipeTo(new WritableStream())
  }
  return s9pk
}

function bytesOf(source: ByteSource, { position, length }: Part): ByteSource {
  return source.slice(position, position + length)
}

async function* verified(source: ByteSource, file: Part): AsyncGenerator<Uint8Array> {
  const hasher = await createBlake3(file.length)
  for await (const chunk of paced(chunksOf(bytesOf(source, file).stream()))) {
    hasher.update(chunk)
    yield chunk
  }
  checkHash(hasher.digest(), file)
}
