import { FormatError, LimitError, toHex } from '@registry/bytes'
import { type Limits, limitsOf, type S9pkLimits } from '../limits.js'
import { damagedToc } from '../preamble.js'
import { checkCommitment, commitmentOf, type S9pkCommitment, type S9pkSignature } from './commitment.js'
import { readHeader } from './header.js'
import { MANIFEST_PATH, type ManifestV2 } from './manifest.js'
import { MAX_ENTRY_BYTES, readToc, sighashOf, type TocEntry } from './toc.js'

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

/** What a format 2 package says of itself, checked against its signature. */
export interface VerifiedS9pkV2 extends S9pkSignature {
  /** What was signed. */
  readonly commitment: S9pkCommitment
  /** The manifest. */
  readonly manifest: ManifestV2
  /** Everything in it by path, such as `images/x86_64/main.json`. Parents come before their children. */
  readonly entries: ReadonlyMap<string, S9pkV2Entry>
}

/** An entry with its path, which is empty for the root. */
export interface Part extends Omit<TocEntry, 'name'> {
  readonly path: string
}

/** What is known of a package from its header and from the directories that have been read so far. */
export class Contents {
  readonly root: Part
  readonly #signed: S9pkSignature & { commitment: S9pkCommitment }
  readonly #limits: Limits
  readonly #parts = new Map<string, Part>()

  constructor(header: Uint8Array, options: S9pkV2Options) {
    this.#limits = limitsOf(options, 'options')
    const { publicKey, signature, root } = readHeader(header)
    checkCommitment(root, options.commitment)
    this.#signed = {
      publicKey: toHex(publicKey),
      signature: toHex(signature),
      commitment: commitmentOf(root),
    }
    this.root = this.#checked({ ...root, type: 'directory', path: '' })
  }

  /** Checks a directory's table against the hash that its parent has, and gives the parts that have bytes here. */
  add(directory: Part, table: Uint8Array): Part[] {
    const entries = readToc(table)
    if (this.#parts.size + entries.length > this.#limits.entries) throw this.#tooMany()
    checkHash(sighashOf(entries), directory)
    const prefix = directory.path && `${directory.path}/`
    const parts = entries.map(({ name, ...entry }) => this.#checked({ ...entry, path: prefix + name }))
    for (const part of parts) this.#parts.set(part.path, part)
    return parts.filter(({ type }) => type !== 'missing')
  }

  file(path: string): Part {
    const part = this.#parts.get(path)
    if (part?.type === 'file') return part
    const faults = { directory: 'is a directory', missing: 'is left out of this copy of the package' }
    throw new FormatError(`${JSON.stringify(path)} ${part ? faults[part.type] : 'is not in the package'}`)
  }

  describe(manifest: ManifestV2): VerifiedS9pkV2 {
    const entries = new Map<string, S9pkV2Entry>()
    for (const [path, { type, size, hash }] of this.#parts)
      entries.set(path, { type, size, hash: toHex(hash) })
    return { ...this.#signed, manifest, entries }
  }

  /** Directories and the manifest are read into memory, so their limits are checked before that. */
  #checked(part: Part): Part {
    const { documentBytes, nesting, entries } = this.#limits
    const { path, type, size, length } = part
    if (path === MANIFEST_PATH && size > documentBytes)
      throw new LimitError(`${path} is ${size} bytes; the limit is ${documentBytes}`)
    if (type !== 'directory') return part
    if (path && path.split('/').length > nesting)
      throw new LimitError(`The directories nest deeper than the limit of ${nesting} levels`)
    if (length > size) throw damagedToc(`${labelOf(part)} is longer than it was when signed`)
    if (length > (entries + 1) * MAX_ENTRY_BYTES) throw this.#tooMany()
    return part
  }

  #tooMany(): LimitError {
    return new LimitError(`The package has more than the limit of ${this.#limits.entries} entries`)
  }
}

export function labelOf({ type, path }: Part): string {
  return type === 'directory' ? `the directory ${JSON.stringify(`${path}/`)}` : JSON.stringify(path)
}

export function checkHash(actual: Uint8Array, part: Part): void {
  if (toHex(actual) === toHex(part.hash)) return
  throw new FormatError(
    `The hash of ${labelOf(part)} does not match: it was altered or damaged after signing`,
  )
}
