import { checkArgument, concatBytes, LimitError } from '@registry/bytes'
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
import { HEADER_LENGTH, readHeader } from './header.js'
import { MANIFEST_PATH, type ManifestV2, readManifest } from './manifest.js'

/**
 * Every known packer writes a directory before what it lists, but the format allows any order. So bytes that
 * no directory has claimed yet are kept, up to this many.
 */
const MAX_UNCLAIMED_BYTES = 32 << 20

/** Says how many more bytes it can take, and is given from one up to that many. */
type Reading<T> = Generator<number, T, Uint8Array>

/** Checks a format 2 package as it passes by, holding only its directories and its manifest in memory. */
export interface S9pkV2Verifier {
  /** The manifest, as soon as it has passed and been checked. */
  readonly manifest: ManifestV2 | undefined
  /** Takes the next bytes. Throws a `FormatError` as soon as the header, a directory or a file is wrong. */
  update(chunk: Uint8Array): void
  /** Ends the package. Throws a `FormatError` if it is truncated or has no manifest. */
  finish(): VerifiedS9pkV2
}

/**
 * Starts checking a format 2 package that arrives in pieces, such as an upload or a download: its signature,
 * its directories, its manifest and the hash of every file.
 *
 * @example
 * ```ts
 * import { createS9pkV2Verifier } from '@registry/s9pk'
 *
 * declare const upload: AsyncIterable<Uint8Array>
 * const verifier = await createS9pkV2Verifier()
 * for await (const chunk of upload) verifier.update(chunk)
 * const { manifest, commitment, publicKey } = verifier.finish()
 * ```
 */
export async function createS9pkV2Verifier(options: S9pkV2Options = {}): Promise<S9pkV2Verifier> {
  checkArgument('options', options, 'object')
  const hasher = await createBlake3()
  const header: Uint8Array[] = []
  const unclaimed = new Unclaimed()
  let offset = 0
  let current: Part | undefined
  let manifest: ManifestV2 | undefined

  function* readUpTo(end: number, take: (bytes: Uint8Array) => void): Reading<void> {
    while (offset < end) {
      const bytes = yield end - offset
      take(bytes)
      offset += bytes.length
    }
  }

  function* readPart(part: Part, take: (bytes: Uint8Array) => void): Reading<void> {
    current = part
    if (part.position < offset) return take(unclaimed.claim(part))
    yield* readUpTo(part.position, (bytes) => unclaimed.add(offset, bytes))
    yield* readUpTo(part.position + part.length, take)
  }

  function* readPackage(): Reading<VerifiedS9pkV2> {
    yield* readUpTo(HEADER_LENGTH, (bytes) => header.push(new Uint8Array(bytes)))
    const contents = new Contents(concatBytes(header), options)
    const waiting = [contents.root]
    for (let part = waiting.shift(); part; part = waiting.shift()) {
      const { type, path } = part
      const kept: Uint8Array[] = []
      yield* readPart(part, (bytes) => {
        if (type === 'file') hasher.update(bytes)
        if (type === 'directory' || path === MANIFEST_PATH) kept.push(new Uint8Array(bytes))
      })
      if (type === 'directory') {
        for (const child of contents.add(part, concatBytes(kept))) insertInOrder(waiting, child)
        contents.file(MANIFEST_PATH)
      } else checkHash(hasher.digest(), part)
      if (path === MANIFEST_PATH) manifest = readManifest(concatBytes(kept), options)
    }
    return contents.describe(manifest as ManifestV2)
  }

  const reading = readPackage()
  let step = reading.next()
  let failure: unknown
  return {
    get manifest() {
      return manifest
    },
    update(chunk) {
      checkArgument('chunk', chunk, 'bytes')
      if (failure) throw failure
      try {
        for (let rest = chunk; rest.length > 0 && !step.done; ) {
          const bytes = rest.subarray(0, step.value)
          rest = rest.subarray(bytes.length)
          step = reading.next(bytes)
        }
      } catch (error) {
        failure = error
        throw error
      }
    },
    finish() {
      if (step.done) return step.value
      if (failure) throw failure
      // A file of another kind is named as such, however short it is.
      if (!current) readHeader(concatBytes(header))
      throw truncated(labelOf(current as Part))
    },
  }
}

function insertInOrder(parts: Part[], part: Part): void {
  parts.splice(parts.findLastIndex(({ position }) => position <= part.position) + 1, 0, part)
}

/** The bytes that passed before any directory had claimed them. */
class Unclaimed {
  readonly #pieces: { position: number; bytes: Uint8Array }[] = []
  #size = 0
  #claimed = 0

  add(position: number, bytes: Uint8Array): void {
    this.#size += bytes.length
    if (this.#size <= MAX_UNCLAIMED_BYTES) this.#pieces.push({ position, bytes: new Uint8Array(bytes) })
  }

  claim(part: Part): Uint8Array {
    const [start, end] = [part.position, part.position + part.length]
    const found = concatBytes(
      this.#pieces
        .filter(({ position, bytes }) => position < end && position + bytes.length > start)
        .map(({ position, bytes }) => bytes.subarray(Math.max(start - position, 0), end - position)),
    )
    this.#claimed += found.length
    if (found.length === part.length && this.#claimed <= this.#size) return found
    if (this.#size <= MAX_UNCLAIMED_BYTES) throw damagedToc('its entries overlap')
    throw new LimitError(
      `The package has more than the limit of ${MAX_UNCLAIMED_BYTES} bytes before the directories that list them`,
    )
  }
}
