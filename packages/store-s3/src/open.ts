import { argumentError, checkArgument } from '@registry/bytes'
import type { BlobStore } from '@registry/core'
import { createBlobs, createSignUrl } from './blobs.js'
import { createClient } from './client.js'
import { loadAmazonChain, readCredentials } from './credentials.js'
import { reasonOf } from './faults.js'
import { createKeyring } from './keyring.js'
import { createLayout } from './layout.js'
import { parseLocation } from './location.js'
import type { S3Options } from './options.js'
import { createSigner } from './requests.js'

const MIB = 2 ** 20

/**
 * Opens the blobs under `s3://bucket/prefix`, in a bucket that exists. There is nothing to close.
 *
 * | Parameter of the URL | Meaning |
 * |---|---|
 * | `endpoint=URL` | A service other than Amazon's |
 * | `region=NAME` | The bucket's region |
 * | `addressing=host` | The bucket goes in the endpoint's host name, not in its path |
 * | `credentials=aws` | Credentials come from `@aws-sdk/credential-provider-node`, which you install |
 * | `downloads=redirect` | A server sends clients to signed URLs, where their protocol allows it |
 *
 * @example
 * ```ts
 * import { openS3Blobs } from '@registry/store-s3'
 *
 * const blobs = await openS3Blobs('s3://packages/production?endpoint=https://s3.example.com')
 * for await (const { digest, size } of blobs.list()) console.log(digest, size)
 * ```
 * @throws If the URL holds credentials, none can be had, or the bucket cannot be listed.
 */
export async function openS3Blobs(url: string, options: S3Options = {}): Promise<BlobStore> {
  checkArgument('url', url, 'string')
  checkOptions(options)
  const { env = globalThis.process?.env ?? {}, partBytes = 8 * MIB, timeoutMs = 10_000 } = options
  const location = parseLocation(url, env)
  const layout = createLayout(location.bucket, location.prefix, partBytes)
  const signer = createSigner(location)
  const provider =
    options.credentials ??
    (location.credentials === 'aws' ? await loadAmazonChain() : () => readCredentials(env))
  const keyring = createKeyring(provider, timeoutMs)
  const probe = { method: 'GET', query: { 'list-type': 2, 'max-keys': 1, prefix: layout.blobs } } as const
  const client = createClient(signer, keyring, { fetch: options.fetch ?? fetch, timeoutMs, probe })
  await client.call({ ...probe, expect: 'ListBucketResult' }).catch((cause) => {
    throw new Error(`Cannot open the bucket at ${location.baseUrl}: ${reasonOf(cause)}`, { cause })
  })
  const blobs = createBlobs(client, layout)
  return location.downloads === 'redirect'
    ? { ...blobs, signUrl: createSignUrl(signer, keyring, layout) }
    : blobs
}

function checkOptions(options: S3Options): void {
  checkArgument('options', options, 'object')
  const { credentials, env, fetch, partBytes, timeoutMs } = options
  checkArgument('credentials', credentials, 'function?')
  checkArgument('fetch', fetch, 'function?')
  checkArgument('partBytes', partBytes, 'number?')
  checkArgument('timeoutMs', timeoutMs, 'number?')
  if (env !== undefined && Object(env) !== env) throw argumentError('env', 'an object', env)
  if (
    partBytes !== undefined &&
    !(Number.isInteger(partBytes) && partBytes >= 5 * MIB && partBytes <= 512 * MIB)
  ) {
    throw new RangeError(`partBytes is ${partBytes}, and must be a whole number from 5 to 512 MiB`)
  }
  if (timeoutMs !== undefined && !(timeoutMs > 0 && timeoutMs < 2 ** 31)) {
    throw new RangeError(`timeoutMs is ${timeoutMs}, and must be above 0 and below 2^31`)
  }
}
