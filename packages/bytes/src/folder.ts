import { checkArgument } from './arguments.js'
import { type ByteSource, type Content, toSource } from './source.js'

/** A file or a directory in a tree. */
export interface FolderEntry {
  /** Relative, with `/` between the names and none at the end. */
  readonly path: string
  /** The bytes of a file. A directory has none. */
  readonly content?: ByteSource | undefined
  /** Whether the file may be run. */
  readonly executable?: boolean | undefined
}

/** What a packer reads: a folder on disk, or one in memory. Paths are relative and use `/`. */
export interface Folder {
  /** The file at `path`, if there is one. */
  file(path: string): Promise<ByteSource | undefined>
  /**
   * Everything below the directory at `path`, if there is one, relative to it. Parents come before their
   * children, in an order that is the same on every machine. `.` is the folder itself.
   */
  list(path: string): Promise<FolderEntry[] | undefined>
}

/** A folder that holds `files`, each under its path. */
export function createMemoryFolder(files: Readonly<Record<string, Content>>): Folder {
  checkArgument('files', files, 'object')
  const tree = new Map<string, ByteSource | undefined>([['', undefined]])
  for (const [path, content] of Object.entries(files)) {
    const names = namesOf(path)
    for (let depth = 1; depth < names.length; depth++) tree.set(names.slice(0, depth).join('/'), undefined)
    tree.set(names.join('/'), toSource(content, `files[${JSON.stringify(path)}]`))
  }
  return {
    file: async (path) => tree.get(namesOf(path).join('/')),
    async list(path) {
      const directory = namesOf(path).join('/')
      if (!tree.has(directory) || tree.get(directory)) return undefined
      const prefix = directory && `${directory}/`
      return [...tree.keys()]
        .filter((key) => key !== directory && key.startsWith(prefix))
        .sort()
        .map((key) => ({ path: key.slice(prefix.length), content: tree.get(key) }))
    },
  }
}

function namesOf(path: string): string[] {
  return path.split('/').filter((name) => name !== '' && name !== '.')
}
