import {
  type Content,
  checkArgument,
  type Folder,
  type FolderEntry,
  readBytes,
  toSource,
  writeTar,
} from '@registry/bytes'
import { checkEntries } from './entries.js'
import { PAYLOADS, SIGNATURE } from './layout.js'
import { compress, tripsOriginalReader } from './lzip/container.js'
import { checkSignOptions, type SignOptions, signContent } from './signing/signature.js'

/** Signs and compresses bytes, such as a permissions document or a synopsis, as a data bundle. */
export async function packData(data: Content, options: SignOptions): Promise<Uint8Array> {
  return pack(PAYLOADS.data, toSource(data, 'data'), options)
}

/**
 * Signs and compresses a folder, such as a service or a platform update, as a directory bundle.
 *
 * @throws `FormatError` for a path that could not be unpacked safely everywhere.
 */
export async function packDirectory(folder: Folder, options: SignOptions): Promise<Uint8Array> {
  checkArgument('folder', folder, 'folder')
  return pack(PAYLOADS.directory, writeTar(checkEntries((await folder.list('.')) ?? [])), options)
}

async function pack(path: string, content: Content, options: SignOptions): Promise<Uint8Array> {
  checkSignOptions(options)
  const payload = await readBytes(content)
  const members: FolderEntry[] = [
    { path, content: toSource(payload) },
    { path: SIGNATURE, content: toSource(await signContent(payload, options)) },
  ]
  const file = await compress(await readBytes(writeTar(members)))
  if (!tripsOriginalReader(file)) return file
  // Readers ignore other members, and this one does not compress to nothing.
  members.push({
    path: 'padding',
    content: toSource(Uint8Array.from({ length: 64 }, (_, n) => n * n * n + n)),
  })
  return compress(await readBytes(writeTar(members)))
}
