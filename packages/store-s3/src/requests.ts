import { hash, hashToHex, toBase64 } from '@registry/bytes'
import { AwsV4Signer } from 'aws4fetch'
import type { Location } from './location.js'
import type { S3Credentials } from './options.js'

/** A request to the bucket. There is no HEAD: its errors have no body, and Node closes the connection after it. */
export interface BucketRequest {
  readonly method: 'GET' | 'PUT' | 'POST' | 'DELETE'
  /** The whole key, or nothing for the bucket itself. */
  readonly key?: string
  readonly query?: Readonly<Record<string, string | number>>
  readonly headers?: Readonly<Record<string, string>>
  readonly body?: Uint8Array
}

export interface Signer {
  /** Signs a request in its headers. */
  sign(request: BucketRequest, credentials: S3Credentials): Promise<{ url: string; headers: Headers }>
  /** Signs a request in its URL, for someone else to send. */
  presign(request: BucketRequest, credentials: S3Credentials): Promise<string>
}

export function createSigner({ baseUrl, region }: Location): Signer {
  const caches = new WeakMap<S3Credentials, Map<string, ArrayBuffer>>()

  function urlOf({ key = '', query = {} }: BucketRequest): string {
    const search = Object.entries(query).map(([name, value]) => `${name}=${encodeURIComponent(value)}`)
    return `${baseUrl}/${key.replace(/[^/]+/g, encodeURIComponent)}${search.length > 0 ? `?${search.join('&')}` : ''}`
  }

  function settingsOf(request: BucketRequest, credentials: S3Credentials) {
    const cache = caches.get(credentials) ?? new Map<string, ArrayBuffer>()
    caches.set(credentials, cache)
    return { ...credentials, region, service: 's3', cache, method: request.method, url: urlOf(request) }
  }

  return {
    async sign(request, credentials) {
      const { body } = request
      const settings = settingsOf(request, credentials)
      // With its hash signed, a body that was damaged on the way is refused. Object Lock demands the MD5 too.
      const unsigned = {
        ...request.headers,
        'x-amz-content-sha256': hashToHex('sha256', body ?? new Uint8Array()),
        ...(body && { 'content-md5': toBase64(hash('md5', body)) }),
      }
      const { headers } = await new AwsV4Signer({ ...settings, headers: unsigned }).sign()
      return { url: settings.url, headers }
    },

    async presign(request, credentials) {
      const { url } = await new AwsV4Signer({ ...settingsOf(request, credentials), signQuery: true }).sign()
      // Not every object store reads a plus as the space that was signed.
      url.search = url.search.replaceAll('+', '%20')
      return url.href
    },
  }
}
