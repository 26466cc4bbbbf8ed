import { type ByteSource, type FolderEntry, FormatError, pause, readTar } from '@registry/bytes'

/** Absolute, on a drive, with a Windows separator or a NUL, or climbing (Windows drops closing dots and spaces). */
const UNSAFE_PATH = /^\/|^[a-z]:|[\\\0]|(^|\/)\.\.[. ]*(\/|$)/i

/** The files and directories of a payload, checked by {@link checkEntries}. */
export async function readEntries(archive: ByteSource, maxEntries: number): Promise<FolderEntry[]> {
  const entries: FolderEntry[] = []
  for await (const { path, type, content, executable } of readTar(archive, {
    name: 'contents.tar',
    maxEntries,
  })) {
    if (type === 'other') {
      throw new FormatError(`${JSON.stringify(path)} is a link or a device, which a bundle may not hold`)
    }
    entries.push(type === 'file' ? { path, content, executable } : { path })
    await pause()
  }
  return checkEntries(entries)
}

/** The entries under plain relative paths, of which none leaves the folder and no file's is used twice. */
export function checkEntries(entries: readonly FolderEntry[]): FolderEntry[] {
  const checked = new Map<string, FolderEntry>()
  for (const entry of entries) {
    const shown = JSON.stringify(entry.path)
    if (UNSAFE_PATH.test(entry.path)) throw new FormatError(`The path ${shown} leaves the bundle's folder`)
    const path = entry.path
      .split('/')
      .filter((name) => name !== '' && name !== '.')
      .join('/')
    const isTaken = path === '' || checked.has(path)
    if (!isTaken) checked.set(path, { ...entry, path })
    else if (entry.content || checked.get(path)?.content)
      throw new FormatError(`The path ${shown} is used twice`)
  }
  return [...checked.values()]
}
