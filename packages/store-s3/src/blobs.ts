import type { BlobStore } from '@registry/core'
import type { Client } from './client.js'
import { unlessGone } from './faults.js'
import { abort, idleUploads } from './multipart.js'
import { deleteObject, listObjects, sizeOf, sourceOf } from './objects.js'
import { createStage, type Layout } from './staging.js'

const DIGEST = /^[0-9a-f]{64}$/
const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/

/** Keys that this store would not have written are passed over, so a bucket may hold other things too. */
export function createBlobs(client: Client, layout: Layout): BlobStore {
  const { blobs, staging, mark } = layout
  return {
    stage: createStage(client, layout),

    async open(digest) {
      const size = DIGEST.test(digest) ? await sizeOf(client, blobs + digest) : undefined
      return size === undefined ? undefined : sourceOf(client, blobs + digest, size)
    },

    async *list() {
      for await (const { key, size, time } of listObjects(client, blobs)) {
        const digest = key.slice(blobs.length)
        if (DIGEST.test(digest)) yield { digest, size, time }
      }
    },

    async delete(digest) {
      if (DIGEST.test(digest)) await deleteObject(client, blobs + digest)
    },

    async clearStaged(before) {
      let cleared = 0
      for await (const { key, time } of listObjects(client, staging)) {
        if (!(time < before && UUID.test(key.slice(staging.length)))) continue
        await deleteObject(client, key)
        cleared++
      }
      // A crash leaves an unfinished upload under the first while receiving, and the second while committing.
      for (const [prefix, name] of [
        [staging, UUID],
        [blobs, DIGEST],
      ] as const) {
        for await (const upload of idleUploads(client, prefix, before)) {
          if (!name.test(upload.key.slice(prefix.length))) continue
          await abort(client, upload)
          cleared++
        }
      }
      return cleared
    },

    readMark: async () => (await unlessGone(client.call({ method: 'GET', key: mark })))?.xml,

    async writeMark(text) {
      await client.call({ method: 'PUT', key: mark, body: text })
    },
  }
}
