import type { BlobStore } from '@registry/core'
import { createBlobs } from './blobs.js'
import { createClient } from './client.js'
import { reasonOf } from './faults.js'
import { parseLocation, readCredentials } from './location.js'
import type { S3Options } from './options.js'

const MIB = 2 ** 20

/**
 * Opens the blobs under `s3://bucket/prefix`, in a bucket that exists. The URL may have the parameters
 * `endpoint`, for a service other than Amazon's, and `region`. There is nothing to close.
 *
 * @example
 * ```ts
 * import { openS3Blobs } from '@registry/store-s3'
 *
 * const blobs = await openS3Blobs('s3://packages/production?endpoint=https://s3.example.com')
 * for await (const { digest, size } of blobs.list()) console.log(digest, size)
 * ```
 * @throws If the URL holds credentials, the environment has none, or the bucket cannot be listed.
 */
export async function openS3Blobs(url: string, options: S3Options = {}): Promise<BlobStore> {
  const { env = globalThis.process?.env ?? {}, partBytes = 8 * MIB, timeoutMs = 10_000 } = options
  if (!Number.isInteger(partBytes) || partBytes < 5 * MIB || partBytes > 512 * MIB) {
    throw new RangeError(`partBytes is ${partBytes}, and must be a whole number from 5 to 512 MiB`)
  }
  const location = parseLocation(url, env)
  const { bucket, prefix, baseUrl } = location
  const client = createClient(location, readCredentials(env), { fetch: options.fetch ?? fetch, timeoutMs })
  const layout = {
    bucket,
    blobs: `${prefix}blobs/`,
    staging: `${prefix}staging/`,
    mark: `${prefix}mark`,
    partBytes,
  }
  // Later, a missing bucket would pass for a missing blob: the answer to HEAD does not say which it is.
  const query = { 'list-type': 2, 'max-keys': 1, prefix: layout.blobs }
  await client.call({ method: 'GET', query, expect: 'ListBucketResult' }).catch((cause) => {
    throw new Error(`Cannot open the bucket at ${baseUrl}: ${reasonOf(cause)}`, { cause })
  })
  return createBlobs(client, layout)
}
