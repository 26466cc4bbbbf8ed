import {
  type ByteSource,
  type Folder,
  FormatError,
  parseJson,
  parseWith,
  readBytes,
  readTar,
  toSource,
  writeTar,
} from '@registry/bytes'
import * as z from 'zod'
import type { Limits } from '../limits.js'
import { decodeCbor, encodeCbor } from './cbor.js'

const INDEX = 'multiarch.cbor'
const MAX_INDEX_BYTES = 1 << 20
const MAX_ARCHITECTURES = 16

const indexSchema = z.object({ default: z.string(), available: z.array(z.string()).max(MAX_ARCHITECTURES) })
const savedImagesSchema = z.array(
  z.object({
    RepoTags: z.array(z.string(), 'must be a list of tags: give "docker save" the tag, not the id'),
  }),
)

/** The `docker_images` section: a file as it is, or a directory of `<arch>.tar` files with an index. */
export async function packImages(folder: Folder, path: string): Promise<ByteSource> {
  const single = await folder.file(path)
  if (single) return single
  const tars = ((await folder.list(path)) ?? []).filter(
    (entry) => entry.content && /^[^/]+\.tar$/.test(entry.path),
  )
  if (tars.length === 0)
    throw new FormatError(`There is no image: expected the output of "docker save" as ${path}/<arch>.tar`)
  const available = tars.map((tar) => tar.path.slice(0, -'.tar'.length)).sort()
  const index = encodeCbor({ default: available.includes('aarch64') ? 'aarch64' : available[0], available })
  return writeTar([{ path: INDEX, content: toSource(index) }, ...tars])
}

/** The tags in each `docker save` archive of the section, under a name for that archive. */
export async function readImageTags(section: ByteSource, limits: Limits): Promise<Map<string, string[]>> {
  const outer = await membersOf(section, 'docker_images', limits)
  const indexFile = outer.get(INDEX)
  if (!indexFile) return new Map([['docker_images', await tagsOf(outer, 'docker_images', limits)]])

  const bytes = await readBytes(indexFile, { name: INDEX, maxBytes: MAX_INDEX_BYTES })
  const index = parseWith(indexSchema, decodeCbor(bytes, { name: INDEX, maxDepth: limits.nesting }), INDEX)
  const tags = new Map<string, string[]>()
  for (const arch of new Set([index.default, ...index.available])) {
    const name = `${arch}.tar`
    const tar = outer.get(name)
    if (!tar) throw new FormatError(`docker_images lacks ${JSON.stringify(name)}, which ${INDEX} lists`)
    tags.set(name, await tagsOf(await membersOf(tar, name, limits), name, limits))
  }
  return tags
}

async function membersOf(tar: ByteSource, name: string, limits: Limits): Promise<Map<string, ByteSource>> {
  const members = new Map<string, ByteSource>()
  for await (const { path, content } of readTar(tar, { name, maxEntries: limits.entries }))
    members.set(path, content)
  return members
}

async function tagsOf(members: Map<string, ByteSource>, archive: string, limits: Limits): Promise<string[]> {
  const file = members.get('manifest.json')
  if (!file)
    throw new FormatError(`${archive} has no manifest.json, so it is not the output of "docker save"`)
  const name = `manifest.json in ${archive}`
  const json = parseJson(await readBytes(file, { name, maxBytes: MAX_INDEX_BYTES }), {
    name,
    maxDepth: limits.nesting,
  })
  return parseWith(savedImagesSchema, json, name).flatMap((image) => image.RepoTags)
}
