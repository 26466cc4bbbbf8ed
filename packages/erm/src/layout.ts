import { type ByteSource, type FolderEntry, FormatError } from '@registry/bytes'

/** What desktops leave in folders and zips. */
const LITTER = /(^|\/)(__MACOSX\/|\._|(\.DS_Store|Thumbs\.db|desktop\.ini)$)/
/** U+FFFD stands for bytes of a name that were not UTF-8. */
const SERVABLE_NAME = /^[^\p{Cc}\uFFFD]{1,200}$/u

export interface Layout {
  /** By their names in the flat bundle. */
  readonly files: Map<string, ByteSource>
  /** The paths of files in other folders, for which a Maven tree has no place. */
  readonly strays: string[]
}

/** Flattens a zip or a folder as people make them: with any slashes, a wrapping folder, or `partitions/`. */
export function layOut(entries: readonly FolderEntry[]): Layout {
  const tidy = entries
    .flatMap(({ path, content }) => (content ? { path: tidyPath(path), content } : []))
    .filter(({ path }) => !LITTER.test(path))
  const root = rootOf(tidy.map(({ path }) => path))
  const layout: Layout = { files: new Map(), strays: [] }
  for (const { path, content } of tidy) {
    const name = path.slice(root.length).replace(/^partitions\//, '')
    if (!path.startsWith(root) || name.includes('/')) layout.strays.push(path)
    else if (layout.files.has(name)) throw new FormatError(`The bundle has ${name} twice`)
    else if (SERVABLE_NAME.test(name)) layout.files.set(name, content)
    else throw new FormatError(`The file name ${quote(name)} is not 1 to 200 printable characters in UTF-8`)
  }
  return layout
}

function tidyPath(path: string): string {
  const names = path.split(/[/\\]/).filter((name) => name !== '' && name !== '.')
  if (names.includes('..')) throw new FormatError(`The path ${quote(path)} leads out of the bundle`)
  return names.join('/').normalize()
}

function rootOf(paths: readonly string[]): string {
  if (paths.includes('erm.json')) return ''
  const wrapped = new Set(paths.filter((path) => /^[^/]+\/erm\.json$/.test(path)))
  const [first = 'erm.json', second] = wrapped
  if (second) throw new FormatError(`A bundle holds one extension, but this has ${first} and ${second}`)
  return first.slice(0, -'erm.json'.length)
}

function quote(name: string): string {
  return JSON.stringify(name.slice(0, 80))
}
