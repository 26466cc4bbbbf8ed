import { createSource, hashToHex, readBytes } from '@registry/bytes'
import { compare, formatVersion, tryParseVersion } from '@registry/emver'
import { openS9pk, type S9pk } from '@registry/s9pk'
import * as z from 'zod'
import type { Answer } from '../answer.js'
import { distinct, each, given, need } from '../cases.js'
import { pathOf, type Query, type Server } from '../server.js'

/** In display form, so that equal versions are equal text. */
export const emver = z
  .string()
  .refine((text) => tryParseVersion(text), 'is not an Emver')
  .transform((text) => formatVersion(text))

export const manifestSchema = z.looseObject({
  id: z.string(),
  version: emver,
  'eos-version': emver.optional(),
  'release-notes': z.string().optional(),
  dependencies: z.record(z.string(), z.unknown()).default({}),
  categories: z.array(z.string()).optional(),
})

const itemSchema = z.looseObject({
  icon: z.string(),
  license: z.string(),
  instructions: z.string(),
  categories: z.array(z.string()),
  versions: z.array(emver).min(1),
  'dependency-metadata': z.record(z.string(), z.object({ title: z.string(), icon: z.string() })),
  // Not in the specification, but the only place where an item says which package it is.
  manifest: manifestSchema.optional(),
})

type Item = z.output<typeof itemSchema>

export interface Page {
  answer: Answer
  items: Item[]
}

export interface Package {
  id: string
  /** The answer that lists it, and its item there. */
  answer: Answer
  item: Item
  /** From the lowest up. */
  versions: string[]
  lowest: string
  highest: string
}

export const LARGE_PAGE = 100

/** The manifest, licence, instructions and icon come first in an s9pk, before images of any size. */
export const S9PK_HEAD = { maxBytes: 2 << 20 }

export async function readIndex(
  server: Server,
  query: Query = { 'per-page': LARGE_PAGE },
  prefix = '',
): Promise<Page> {
  const answer = await server.get(`${prefix}/index`, { 'eos-version-compat': '*', ...query })
  return { answer, items: answer.json(z.array(itemSchema)) }
}

export function idsOf(server: Server): Promise<string[]> {
  return server.names(async () =>
    (await given(readIndex(server))).items.flatMap((item) => item.manifest?.id ?? []),
  )
}

export async function readPackage(server: Server, id: string): Promise<Package> {
  const { answer, items } = await readIndex(server, { ids: JSON.stringify([id]) })
  const item = items.find(({ manifest }) => !manifest || manifest.id === id) as Item
  answer.expect(item, `an item for ${id}`)
  const versions = distinct(item.versions).sort(compare)
  return { id, answer, item, versions, lowest: versions[0] as string, highest: versions.at(-1) as string }
}

export async function eachPackage(server: Server, judge: (found: Package) => unknown): Promise<void> {
  await each(await idsOf(server), 'a package', async (id) => judge(await given(readPackage(server, id))))
}

export async function manifestOf(
  server: Server,
  id: string,
  version: string,
): Promise<z.output<typeof manifestSchema>> {
  const answer = await server.get(pathOf('manifest', id), { spec: `=${version}` })
  const manifest = answer.json(manifestSchema)
  answer.expectEqual([manifest.id, manifest.version], [id, version], 'the id and version')
  return manifest
}

/** Opens a download of which only the start may have been read. */
export function openDownload(answer: Answer): Promise<S9pk> {
  return answer.read('an s9pk', ({ head, isWhole, headers }) => {
    const size = isWhole
      ? head.length
      : need(Number(headers.get('content-length')), 'the size of a large s9pk')
    return openS9pk(
      createSource(size, async function* (start, end) {
        need(end <= head.length, 'an s9pk that has its small sections first')
        yield head.subarray(start, end)
      }),
    )
  })
}

export type Asset = 'icon' | 'license' | 'instructions'

/** The SHA-256 of a section of a release's own s9pk, against which other routes are judged. */
export async function assetDigest(
  server: Server,
  id: string,
  version: string,
  asset: Asset,
): Promise<string> {
  const answer = await given(server.get(pathOf(`${id}.s9pk`), { spec: `=${version}` }, S9PK_HEAD))
  const { manifest, section } = await given(openDownload(answer))
  need(manifest.id === id && formatVersion(manifest.version) === version, `the s9pk of ${id} ${version}`)
  return hashToHex('sha256', await readBytes(section(asset)))
}
