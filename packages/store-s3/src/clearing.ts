import type { Client } from './client.js'
import { deleteObject, deleteOldVersions, listVersions } from './deletion.js'
import { isBlob, isStaged, type Layout, notedBy } from './layout.js'
import { abort, isIdle, listUploads } from './multipart.js'
import { listObjects } from './objects.js'

/** Removes what uploads left before a time and counts it, and frees the spare versions of a versioned bucket. */
export async function clearStaged(client: Client, layout: Layout, before: number): Promise<number> {
  let cleared = 0

  /** Aborts the idle uploads under a prefix, and says whether that was all of them. */
  async function abortIdle(prefix: string): Promise<boolean> {
    let isAll = true
    for await (const upload of listUploads(client, prefix)) {
      if (!isStaged(layout, upload.key) && !isBlob(layout, upload.key)) continue
      if (await isIdle(client, upload, before)) {
        await abort(client, upload)
        cleared++
      } else isAll = false
    }
    return isAll
  }

  for await (const { key, time } of listObjects(client, layout.staging)) {
    if (!(time < before)) continue
    const noted = notedBy(layout, key)
    if (isStaged(layout, key)) {
      await deleteObject(client, key)
      cleared++
    } else if (noted && (await abortIdle(noted))) await deleteObject(client, key)
  }
  // An upload has no note if the answer to its beginning was lost, or an earlier version began it.
  for (const prefix of [layout.staging, layout.blobs]) await abortIdle(prefix)
  await clearVersions(client, layout)
  return cleared
}

async function clearVersions(client: Client, layout: Layout): Promise<void> {
  for (const prefix of [layout.staging, layout.mark]) {
    for (const [key, versions] of await listVersions(client, prefix)) {
      const isOurs = key === layout.mark || isStaged(layout, key) || notedBy(layout, key)
      if (isOurs) await deleteOldVersions(client, key, versions)
    }
  }
  // Of a blob, only copies go. Any other version may be all that is left after someone's mistake in the bucket.
  for (const [key, versions] of await listVersions(client, layout.blobs)) {
    const present = versions.find(({ isLatest, isMarker }) => isLatest && !isMarker)
    if (!present?.etag || !isBlob(layout, key)) continue
    const copies = versions.filter(({ etag }) => etag === present.etag)
    await deleteOldVersions(client, key, copies)
  }
}
