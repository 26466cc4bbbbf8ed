import { chunksOf, hash, readBytes, toHex, toSource } from '@registry/bytes'
import { AwsClient } from 'aws4fetch'
import { blobsUrl } from '../../../tests/support/services.js'
import { readCredentials } from '../src/credentials.js'
import { openS3Blobs } from '../src/index.js'

export const MIB = 2 ** 20

export const digestOf = (bytes) => toHex(hash('sha256', bytes))
export const digestIn = async (source) => digestOf(await readBytes(source))
export const stage = (blobs, bytes) => blobs.stage(chunksOf(toSource(bytes).stream()))
export const refusal = (status, code) => new Response(`<Error><Code>${code}</Code></Error>`, { status })

/** Sends requests of a test's own to the real service. */
export const signer = () =>
  new AwsClient({ ...readCredentials(process.env), service: 's3', region: 'us-east-1' })

/** Asks the real service for pages of two, so that a few items make several. */
export function inSmallPages(url, init) {
  const sizes = {
    list: 'max-keys',
    'list versions': 'max-keys',
    'list uploads': 'max-uploads',
    'list parts': 'max-parts',
  }
  const name = sizes[operationOf(url, init)]
  if (!name) return fetch(url, init)
  const target = new URL(url)
  target.searchParams.set(name, '2')
  return signer().fetch(target)
}

export async function put(blobs, bytes) {
  const staged = await stage(blobs, bytes)
  await staged.commit().finally(staged.discard)
  return staged.digest
}

export async function digestsOf(blobs) {
  const digests = []
  for await (const { digest } of blobs.list()) digests.push(digest)
  return digests.sort()
}

/** Names an S3 operation. */
function operationOf(url, { method, headers }) {
  const query = new URL(url).searchParams
  if (new URL(url).pathname.endsWith('.upload')) return `${method.toLowerCase()} note`
  if (query.has('versions')) return 'list versions'
  if (query.has('versionId')) return 'delete version'
  if (headers.get('range') === 'bytes=0-0') return 'open'
  if (query.has('partNumber')) return headers.has('x-amz-copy-source') ? 'copy part' : 'put part'
  if (query.has('uploadId')) return { POST: 'complete', DELETE: 'abort', GET: 'list parts' }[method]
  if (query.has('uploads')) return method === 'POST' ? 'begin' : 'list uploads'
  if (query.has('list-type')) return 'list'
  return headers.has('x-amz-copy-source') ? 'copy' : method.toLowerCase()
}

/**
 * An empty store in the real bucket, with the smallest parts. A function in `faults`, under the name of an
 * operation, answers in its place, and is given one that sends the request on.
 */
export async function openWatched(options = {}, url = blobsUrl()) {
  const [log, faults] = [[], {}]
  function watched(target, init) {
    const operation = operationOf(target, init)
    const send = (changes = {}) => fetch(target, { ...init, ...changes })
    log.push(operation)
    return faults[operation] ? faults[operation](send, init) : send()
  }
  const blobs = await openS3Blobs(url, { partBytes: 5 * MIB, fetch: watched, ...options })
  log.length = 0
  return { blobs, faults, log, count: (operation) => log.filter((name) => name === operation).length }
}

/** A fault that strikes only the first request. */
export function once(fault) {
  let calls = 0
  return (send, init) => (calls++ === 0 ? fault(send, init) : send())
}
