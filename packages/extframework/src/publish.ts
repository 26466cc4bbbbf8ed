import { FormatError } from '@registry/bytes'
import { type ReleaseStatus, type Stage, type StagedBlob, type Writer, withStaging } from '@registry/core'
import { type Bundle, type Checksums, openBundle, releaseTypeOf, verifyFile } from '@registry/erm'
import { idOf } from './coordinates.js'
import { CHECKSUMS, type ExtframeworkRepository, type Meta } from './repository.js'

/** Every release's `Meta` is held in memory, so its texts are cut to these many characters. */
const MAX_LENGTHS = { title: 200, description: 1000, tags: 500 }

/** `new`, or the status of the release that was there already. */
type Outcome = 'new' | ReleaseStatus

/** Stores the files of a zipped bundle. */
export function publish(
  repository: ExtframeworkRepository,
  writer: Writer,
  zip: AsyncIterable<Uint8Array>,
  allowReplace: boolean,
): Promise<{ bundle: Bundle; outcome: Outcome }> {
  return withStaging(repository.store, async (stage) => {
    const bundle = await openBundle((await stage(zip)).content, writer.limits)
    return { bundle, outcome: await storeBundle(repository, writer, bundle, allowReplace) }
  })
}

export async function storeBundle(
  repository: ExtframeworkRepository,
  writer: Writer,
  bundle: Bundle,
  allowReplace: boolean,
): Promise<Outcome> {
  const [name, { version }] = [idOf(bundle.erm), bundle.erm]
  await writer.authorize(name)
  return withStaging(repository.store, async (stage) => {
    const release = { name, version, meta: metaOf(bundle), files: await unpack(bundle, stage) }
    return writer.update(repository, async (transaction) => {
      const existing = await transaction.release(release)
      if (existing && allowReplace) transaction.replace({ ...existing, ...release })
      else await transaction.publish(release)
      return existing?.status ?? 'new'
    })
  })
}

/** The zip itself is not kept: the plugin writes the time into it, so equal bundles differ as files. */
async function unpack({ files }: Bundle, stage: Stage): Promise<Record<string, StagedBlob>> {
  const blobs = new Map<string, StagedBlob>()
  const checksums = new Map<string, Checksums>()
  for (const file of files) {
    const blob = await stage(file.content)
    blobs.set(file.name, blob)
    checksums.set(file.name, await verifyFile({ ...file, content: blob.content }))
  }
  blobs.set(CHECKSUMS, await stage(JSON.stringify(Object.fromEntries(checksums))))
  return Object.fromEntries(blobs)
}

function metaOf({ erm, metadata }: Bundle): Meta {
  const type = releaseTypeOf(erm.version)
  if (!type) {
    throw new FormatError(
      `erm.json: version: ${erm.version} has no release type; its suffix may be -beta or -rc, with or without a number`,
    )
  }
  return {
    type,
    title: (metadata.name || erm.name).slice(0, MAX_LENGTHS.title),
    description: (metadata.description ?? '').slice(0, MAX_LENGTHS.description),
    tags: metadata.tags.join(' ').slice(0, MAX_LENGTHS.tags),
  }
}
