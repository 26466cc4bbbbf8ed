import {
  type ByteSource,
  type Faults,
  type FolderEntry,
  FormatError,
  findRoot,
  isLitter,
  leaveOutPrivate,
} from '@registry/bytes'

/** U+FFFD stands for bytes of a name that could not be decoded. */
const SERVABLE_NAME = /^[^\p{Cc}\uFFFD]{1,200}$/u
/** A file in a folder, or a hidden one that is not among Maven's files without a classifier. */
const STRAY = /\/|^\.(?!(pom|jar|module|zip|aar|war)(\.|$))/
const PACKAGE = /\.(s9pk|bundle|bpkg|mpk|zip)$/i
const PART_OF_BUNDLE = /(^|\/)(erm|metadata)\.json$|\.jar$/

export interface Layout {
  /** By their names in the flat bundle. */
  readonly files: Map<string, ByteSource>
  /** The paths of the files for which a Maven tree has no place. */
  readonly strays: string[]
  /** The paths of the files that may hold secrets. */
  readonly secrets: string[]
  /** About those. */
  readonly warnings: string[]
}

/** Flattens a zip or a folder as people make them: with any slashes, wrapping folders, or `partitions/`. */
export function layOut(all: readonly FolderEntry[], faults: Faults): Layout {
  const tidy = all
    .flatMap(({ path, content }) => (content ? { path: tidyPath(path), content } : []))
    .filter(({ path }) => !isLitter(path))
  const { entries, warnings } = leaveOutPrivate(tidy)
  const paths = new Set(entries.map(({ path }) => path))
  const secrets = tidy.map(({ path }) => path).filter((path) => !paths.has(path))
  refuseWrappedPackage([...paths])
  const root = findRoot([...paths], 'erm.json')
  const layout: Layout = { files: new Map(), strays: [], secrets, warnings }
  for (const { path, content } of entries) {
    const name = path.slice(root.length).replace(/^partitions\//, '')
    if (!path.startsWith(root) || STRAY.test(name)) layout.strays.push(path)
    else if (layout.files.has(name)) faults.add(`The bundle has ${name} twice`)
    else if (SERVABLE_NAME.test(name)) layout.files.set(name, content)
    else faults.add(`The file name ${quote(name)} is not 1 to 200 printable characters`)
  }
  return layout
}

function tidyPath(path: string): string {
  const names = path.split(/[/\\]/).filter((name) => name !== '' && name !== '.')
  if (names.includes('..')) throw new FormatError(`The path ${quote(path)} leads out of the bundle`)
  return names.join('/').normalize()
}

/** Build servers and mail programs put a zip round whatever they hand out. */
function refuseWrappedPackage(paths: readonly string[]): void {
  const inner = paths.find((path) => PACKAGE.test(path))
  if (!inner || paths.some((path) => PART_OF_BUNDLE.test(path))) return
  throw new FormatError(`This is an archive that holds ${quote(inner)}; unzip it, and use that file`)
}

export function quote(name: string): string {
  return JSON.stringify(name.slice(0, 80))
}
