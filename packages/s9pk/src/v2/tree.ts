import { type ByteSource, FormatError, LimitError, readBytes, toHex } from '@registry/bytes'
import { DEFAULT_LIMITS, type S9pkLimits } from '../limits.js'
import { damagedToc, truncated } from '../preamble.js'
import type { Root } from './header.js'
import { MAX_ENTRY_BYTES, readToc, sighashOf, type TocEntry } from './toc.js'

/** Every entry below the root by its path, each directory checked against the hash that its parent has. */
export async function readTree(
  source: ByteSource,
  root: Root,
  { entries: maxEntries = DEFAULT_LIMITS.entries, nesting = DEFAULT_LIMITS.nesting }: S9pkLimits,
): Promise<Map<string, TocEntry>> {
  const tree = new Map<string, TocEntry>()
  const tooMany = (): Error => new LimitError(`The package has more than the limit of ${maxEntries} entries`)
  let claimed = 0

  /** Entries that shared their bytes could make a small file cost any amount of hashing. */
  function claim({ position, length }: Root, label: string): ByteSource {
    if (position + length > source.size) throw truncated(label)
    claimed += length
    if (claimed > source.size) throw damagedToc('its entries overlap')
    return source.slice(position, position + length)
  }

  async function readDirectory(directory: Root, prefix: string, depth: number): Promise<void> {
    const label = `the directory ${JSON.stringify(prefix || '/')}`
    if (depth > nesting)
      throw new LimitError(`The directories nest deeper than the limit of ${nesting} levels`)
    if (directory.length > directory.size) throw damagedToc(`${label} is longer than it was when signed`)
    if (directory.length > (maxEntries + 1) * MAX_ENTRY_BYTES) throw tooMany()
    const entries = readToc(await readBytes(claim(directory, label)))
    if (tree.size + entries.length > maxEntries) throw tooMany()
    checkHash(sighashOf(entries), directory.hash, label)
    for (const entry of entries) tree.set(prefix + entry.name, entry)
    for (const entry of entries) {
      if (entry.type === 'directory') await readDirectory(entry, `${prefix}${entry.name}/`, depth + 1)
      else claim(entry, JSON.stringify(prefix + entry.name))
    }
  }

  await readDirectory(root, '', 0)
  return tree
}

export function checkHash(actual: Uint8Array, signed: Uint8Array, label: string): void {
  if (toHex(actual) === toHex(signed)) return
  throw new FormatError(`The hash of ${label} does not match: it was altered or damaged after signing`)
}
