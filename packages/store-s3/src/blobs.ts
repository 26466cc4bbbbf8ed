import { encodeText } from '@registry/bytes'
import type { BlobStore } from '@registry/core'
import { clearStaged } from './clearing.js'
import type { Client } from './client.js'
import { deleteObject } from './deletion.js'
import { unlessGone } from './faults.js'
import type { Keyring } from './keyring.js'
import { DIGEST, isBlob, type Layout } from './layout.js'
import { listObjects, openObject } from './objects.js'
import type { Signer } from './requests.js'
import { createStage } from './staging.js'

/** A download must begin within this time, and may then take any. */
const SIGNED_URL_SECONDS = 300

export function createBlobs(client: Client, layout: Layout): BlobStore {
  const { blobs, mark } = layout
  return {
    stage: createStage(client, layout),

    open: async (digest) => (DIGEST.test(digest) ? openObject(client, blobs + digest) : undefined),

    async *list() {
      for await (const { key, size, time } of listObjects(client, blobs)) {
        if (isBlob(layout, key)) yield { digest: key.slice(blobs.length), size, time }
      }
    },

    async delete(digest) {
      if (DIGEST.test(digest)) await deleteObject(client, blobs + digest)
    },

    clearStaged: (before) => clearStaged(client, layout, before),

    readMark: async () => (await unlessGone(client.call({ method: 'GET', key: mark })))?.text,

    async writeMark(text) {
      await client.call({ method: 'PUT', key: mark, body: encodeText(text) })
    },
  }
}

export function createSignUrl(
  signer: Signer,
  keyring: Keyring,
  layout: Layout,
): Required<BlobStore>['signUrl'] {
  return async (digest, headers) => {
    if (!DIGEST.test(digest)) return undefined
    const wanted = Object.entries(headers).map(([name, value]) => [`response-${name.toLowerCase()}`, value])
    const query = { ...Object.fromEntries(wanted), 'X-Amz-Expires': SIGNED_URL_SECONDS }
    return signer.presign({ method: 'GET', key: layout.blobs + digest, query }, await keyring.get())
  }
}
