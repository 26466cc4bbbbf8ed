import {
  type ByteSource,
  chunksOf,
  createHasher,
  hashToHex,
  paced,
  readBytes,
  streamOf,
  toHex,
} from '@registry/bytes'
import { DamageError } from '../errors.js'
import type { BlobStore, StoredBlob } from '../store/contracts.js'
import type { FileRef } from './records.js'

/** What was found when a blob with this stamp was last read whole. */
interface Verdict {
  readonly isSound: boolean
  readonly stamp: string | undefined
  readonly expires: number
}

/** A disk can rot, or recover, without the stamp changing. */
const VERDICT_MS = 600_000
const MAX_VERDICTS = 10_000

/** Reads stored files so that wrong bytes never pass for the whole file. */
export class CheckedFiles {
  readonly #blobs: BlobStore
  /** By digest, oldest first. */
  readonly #verdicts = new Map<string, Verdict>()

  constructor(blobs: BlobStore) {
    this.#blobs = blobs
  }

  async read(file: FileRef): Promise<Uint8Array> {
    const bytes = await readBytes(await this.#find(file))
    if (hashToHex('sha256', bytes) !== file.digest) throw damaged(file)
    return bytes
  }

  async open(file: FileRef): Promise<ByteSource> {
    const blob = await this.#find(file)
    const verdict = this.#verdicts.get(file.digest)
    if (verdict?.stamp !== undefined && verdict.stamp === blob.stamp && performance.now() < verdict.expires) {
      if (verdict.isSound) return blob
      throw damaged(file)
    }
    // A file that was damaged must prove that it is repaired. A Blob must go out as it is, to keep its length.
    if (verdict?.isSound === false || blob instanceof Blob) {
      for await (const _chunk of this.#checking(file, blob, true));
      return blob
    }
    const whole: ByteSource = {
      size: blob.size,
      stream: (options) => streamOf(this.#checking(file, blob, options?.reuse)),
      slice(start, end) {
        const part = blob.slice(start, end)
        return part.size === blob.size ? whole : part
      },
    }
    return whole
  }

  async #find(file: FileRef): Promise<StoredBlob> {
    const blob = await this.#blobs.open(file.digest)
    if (!blob) throw new DamageError(`The stored file ${file.digest} is missing`)
    if (blob.size !== file.size) throw damaged(file)
    return blob
  }

  /** The last chunk is held back until the digest is known to be right. */
  async *#checking(file: FileRef, blob: StoredBlob, reuse?: boolean): AsyncGenerator<Uint8Array> {
    const hasher = createHasher('sha256')
    let remaining = blob.size
    let last: Uint8Array | undefined
    for await (const chunk of paced(
      chunksOf(blob instanceof Blob ? blob.stream() : blob.stream({ reuse })),
    )) {
      hasher.update(chunk)
      remaining -= chunk.length
      if (remaining > 0) yield chunk
      else last = chunk
    }
    const isSound = toHex(hasher.digest()) === file.digest
    this.#remember(file, { isSound, stamp: blob.stamp, expires: performance.now() + VERDICT_MS })
    if (!isSound) throw damaged(file)
    if (last) yield last
  }

  #remember({ digest }: FileRef, verdict: Verdict): void {
    this.#verdicts.delete(digest)
    this.#verdicts.set(digest, verdict)
    if (this.#verdicts.size <= MAX_VERDICTS) return
    for (const [oldest, { isSound }] of this.#verdicts) {
      if (isSound && this.#verdicts.delete(oldest)) return
    }
  }
}

function damaged({ digest }: FileRef): DamageError {
  return new DamageError(`The stored file ${digest} is damaged`)
}
