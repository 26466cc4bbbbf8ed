import {
  type ByteSource,
  checkArgument,
  chunksOf,
  concatSources,
  type FolderEntry,
  FormatError,
  toSource,
} from '@registry/bytes'
import { checkKey, type SigningKey } from '../keys.js'
import { createBlake3 } from './blake3.js'
import { HEADER_LENGTH, writeHeader } from './header.js'
import { byName, checkName, sighashOf, type TocEntry, writeToc } from './toc.js'

/** What a format 2 package needs beyond its files. */
export interface WriteS9pkV2Options {
  /** The developer's key. */
  key: SigningKey
  /** Paths of files or directories to sign but leave out, such as `images/aarch64`. The commitment stays the same. */
  omit?: readonly string[] | undefined
}

/** An entry with its content: a file's bytes, or a directory's entries in the order of its table. */
interface Node extends TocEntry {
  position: number
  readonly content: ByteSource | readonly Node[]
}

/** A directory by the names in it. */
type Tree = Map<string, Tree | ByteSource>

const TYPE_ORDER: readonly TocEntry['type'][] = ['directory', 'file', 'missing']

/**
 * Signs files as they are and lays them out as a format 2 package. They are read once now, and again
 * whenever the result is read, so they must not change in between.
 *
 * @throws `FormatError` if a name is not allowed in a package, or two paths collide.
 */
export async function writeS9pkV2(
  entries: readonly FolderEntry[],
  options: WriteS9pkV2Options,
): Promise<ByteSource> {
  checkArgument('entries', entries, 'array')
  checkArgument('options', options, 'object')
  const { key, omit = [] } = options
  checkKey('options.key', key)
  checkArgument('options.omit', omit, 'array')
  const root = await directoryNode('', treeOf(entries), '', omit)
  // Breadth first: the loop also reaches the nodes that it appends.
  const nodes = [root]
  let position = HEADER_LENGTH
  for (const node of nodes) {
    node.position = position
    position += node.length
    if (!('stream' in node.content)) nodes.push(...node.content.filter(({ type }) => type !== 'missing'))
  }
  const parts = nodes.map(({ content }) => ('stream' in content ? content : writeToc(content)))
  return concatSources([writeHeader(root, key), ...parts])
}

function treeOf(entries: readonly FolderEntry[]): Tree {
  const root: Tree = new Map()
  for (const { path, content } of entries) {
    checkArgument("An entry's path", path, 'string')
    const names = path.split('/').map(checkName)
    let parent = root
    for (const name of content ? names.slice(0, -1) : names) {
      const directory = parent.get(name) ?? new Map()
      if (!(directory instanceof Map)) throw new FormatError(`${JSON.stringify(path)} is below a file`)
      parent.set(name, directory)
      parent = directory
    }
    if (!content) continue
    const name = names.at(-1) as string
    if (parent.has(name)) throw new FormatError(`${JSON.stringify(path)} is given twice`)
    parent.set(name, toSource(content, `The content of ${path}`))
  }
  return root
}

async function directoryNode(
  name: string,
  tree: Tree,
  prefix: string,
  omit: readonly string[],
): Promise<Node> {
  const signed: Node[] = []
  for (const [child, entry] of tree) {
    signed.push(
      await (entry instanceof Map
        ? directoryNode(child, entry, `${prefix}${child}/`, omit)
        : fileNode(child, entry)),
    )
  }
  const content = signed
    .map((node): Node => (omit.includes(prefix + node.name) ? { ...node, type: 'missing' } : node))
    .sort((a, b) => TYPE_ORDER.indexOf(a.type) - TYPE_ORDER.indexOf(b.type) || byName(a, b))
  const [size, length] = [writeToc(signed).length, writeToc(content).length]
  return { name, type: 'directory', hash: sighashOf(signed), size, position: 0, length, content }
}

async function fileNode(name: string, content: ByteSource): Promise<Node> {
  const hasher = await createBlake3(content.size)
  for await (const chunk of chunksOf(content.stream())) hasher.update(chunk)
  const { size } = content
  return { name, type: 'file', hash: hasher.digest(), size, position: 0, length: size, content }
}
