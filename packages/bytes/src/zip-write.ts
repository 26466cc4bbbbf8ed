import { type Zippable, zipSync } from 'fflate/browser'
import { argumentError, checkArgument } from './arguments.js'
import { FormatError } from './errors.js'

/**
 * A zip with each entry's sizes in its own header, which even old readers take. The same files give the same
 * bytes.
 */
export function writeZip(files: Iterable<readonly [name: string, bytes: Uint8Array]>): Blob {
  if (!(Symbol.iterator in Object(files))) throw argumentError('files', 'a list of names and bytes', files)
  const entries: Zippable = {}
  for (const [name, bytes] of files) {
    // fflate keeps names as the keys of an object, where this one would vanish.
    if (name === '__proto__') throw new FormatError(`A file in a zip cannot be named ${name}`)
    checkArgument(`The content of ${name}`, bytes, 'bytes')
    entries[name] = [bytes, { level: name.endsWith('.jar') ? 0 : 6 }]
  }
  // A zip holds local time, so a date made of local fields is written the same in every time zone.
  return new Blob([zipSync(entries, { mtime: new Date(2000, 0, 1, 12) })])
}
