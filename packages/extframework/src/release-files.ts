import {
  type ByteSource,
  createMemoryFolder,
  type Folder,
  parseJson,
  parseWith,
  readBytes,
} from '@registry/bytes'
import { type Download, defaultLimits, ignoreMissing, RegistryError } from '@registry/core'
import { type Erm, ermSchema, isInline } from '@registry/erm'

/** A file of a release, by its name in the bundle. */
interface KnownFile {
  readonly name: string
  readonly isOptional?: boolean
}

/** No route lists a release's files. Beside `erm.json`, these are all that the Gradle plugin publishes. */
export function filesOf({ partitions }: Erm): KnownFile[] {
  const ofPartitions = partitions.flatMap((partition) => [
    { name: `${partition.name}.jar` },
    ...(isInline(partition) ? [] : [{ name: `${partition.name}.json` }]),
    { name: `${partition.name}-sources.jar`, isOptional: true },
  ])
  return [{ name: 'metadata.json' }, ...ofPartitions]
}

/**
 * Fetches a release's ERM and the files that it leads to.
 *
 * @param keep - Takes in the bytes of each.
 */
export async function fetchFiles(
  download: (name: string) => Promise<Download>,
  keep: (body: ReadableStream<Uint8Array>) => Promise<ByteSource>,
): Promise<Folder> {
  const name = 'erm.json'
  const erm = await keep((await download(name)).body)
  const bytes = await readBytes(erm, { name, maxBytes: defaultLimits.documentBytes })
  const files = new Map([[name, erm]])
  for (const { name, isOptional } of filesOf(
    parseWith(ermSchema, parseJson(bytes, { name: 'erm.json' }), 'erm.json'),
  )) {
    const found = await (isOptional ? download(name).catch(ignoreMissing) : download(name))
    if (found) files.set(name, await keep(found.body))
  }
  return createMemoryFolder(Object.fromEntries(files))
}

/** Makes a filter for the streams of one bundle, which fails once they are too large together. */
export function limitTotal(
  maxBytes: number,
): (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array> {
  let total = 0
  return async function* (chunks) {
    for await (const chunk of chunks) {
      total += chunk.length
      if (total > maxBytes)
        throw new RegistryError('too_large', `The bundle is larger than the limit of ${maxBytes} bytes`)
      yield chunk
    }
  }
}
