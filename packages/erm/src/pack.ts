import { checkArgument, encodeText, type Folder, readBytes, toSource, writeZip } from '@registry/bytes'
import { type Bundle, DEFAULT_LIMITS, readBundle } from './bundle.js'
import { isChecksumAmong, verifyFile } from './checksums.js'

/** A bundle that has just been made. */
export interface PackedBundle extends Bundle {
  /** The zip. */
  readonly file: Blob
}

/**
 * Makes a bundle of a folder that holds `erm.json`, `metadata.json` and the partitions' files, adding four
 * checksums to each. The same files give the same bytes, on any machine and at any time.
 *
 * @example
 * ```ts
 * import assert from 'node:assert'
 * import { createMemoryFolder } from '@registry/bytes'
 * import { openBundle, packBundle } from '@registry/erm'
 *
 * const { file } = await packBundle(
 *   createMemoryFolder({
 *     'erm.json': '{ "groupId": "com.example", "name": "demo", "version": "1.0", "partitions": [] }',
 *     'metadata.json': '{ "name": "Demo", "developers": [], "tags": [] }',
 *   }),
 * )
 * assert.equal((await openBundle(file)).metadata.name, 'Demo')
 * ```
 * @throws `FormatError` that lists whatever {@link openBundle} would refuse in its documents and names.
 */
export async function packBundle(folder: Folder): Promise<PackedBundle> {
  checkArgument('folder', folder, 'folder')
  const entries = (await folder.list('.')) ?? []
  const paths = new Set(entries.map(({ path }) => path))
  // Checksums and bundles in the folder are what an earlier build left there.
  const fresh = entries.filter(({ path }) => !isChecksumAmong(path, paths) && !path.endsWith('.bundle'))
  const bundle = await readBundle(fresh, DEFAULT_LIMITS)
  const members = new Map<string, Uint8Array>()
  for (const { name, content } of bundle.files) {
    const bytes = await readBytes(content)
    members.set(name, bytes)
    for (const [algorithm, hex] of Object.entries(await verifyFile({ name, content: toSource(bytes) }))) {
      members.set(`${name}.${algorithm}`, encodeText(hex))
    }
  }
  return { ...bundle, file: writeZip(members) }
}
