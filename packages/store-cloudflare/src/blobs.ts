import type { BlobStore } from '@registry/core'
import type { Bucket } from './bindings.js'
import { listObjects, persist, sourceOf } from './objects.js'
import { BLOBS, createStage, STAGING } from './staging.js'

const MARK = 'mark'
const DIGEST = /^[\da-f]{64}$/
const UPLOAD = /^[\da-f-]{36}$/

export function createBlobs(bucket: Bucket): BlobStore {
  return {
    stage: createStage(bucket),

    async open(digest) {
      const object = DIGEST.test(digest) && (await persist(() => bucket.head(BLOBS + digest)))
      return object ? { ...sourceOf(bucket, object.key, object.size), stamp: object.version } : undefined
    },

    async *list() {
      for await (const { key, size, uploaded } of listObjects(bucket, BLOBS, DIGEST))
        yield { digest: key.slice(BLOBS.length), size, time: uploaded.getTime() }
    },

    async delete(digest) {
      if (DIGEST.test(digest)) await persist(() => bucket.delete(BLOBS + digest))
    },

    // A binding cannot list unfinished uploads. A bucket's default lifecycle rule aborts them after seven days.
    async clearStaged(before) {
      let count = 0
      for await (const { key, uploaded } of listObjects(bucket, STAGING, UPLOAD)) {
        if (uploaded.getTime() >= before) continue
        await persist(() => bucket.delete(key))
        count++
      }
      return count
    },

    readMark: () => persist(async () => (await bucket.get(MARK))?.text()),

    async writeMark(text) {
      await persist(() => bucket.put(MARK, text))
    },
  }
}
