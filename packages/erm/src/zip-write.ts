import { Zip, ZipDeflate } from 'fflate'

/** Deflated entries with data descriptors, as Java writes them. The same files give the same bytes. */
export function writeZip(files: Iterable<readonly [name: string, bytes: Uint8Array]>): Blob {
  const chunks: Uint8Array[] = []
  const zip = new Zip((error, chunk) => {
    if (error) throw error
    chunks.push(chunk)
  })
  for (const [name, bytes] of files) {
    const entry = new ZipDeflate(name, { level: name.endsWith('.jar') ? 0 : 6 })
    // A zip holds local time, so a date made of local fields is written the same in every time zone.
    entry.mtime = new Date(2000, 0, 1, 12)
    zip.add(entry)
    entry.push(bytes, true)
  }
  zip.end()
  return new Blob(chunks)
}
