import { RegistryError } from '@registry/core'
import type { Call, Client } from './client.js'
import { isGone, unlessGone } from './faults.js'
import { paged, sizeOf } from './objects.js'
import { element, textOf } from './xml.js'

/** The bytes of a part, or where the object store is to copy them from. */
export type Part = Pick<Call, 'body' | 'headers' | 'expect' | 'effort'> & { readonly size: number }

/** A multipart upload that has been neither completed nor aborted. */
export interface Upload {
  readonly key: string
  readonly uploadId: string
}

const MAX_PARTS = 10_000
const PARTS_IN_FLIGHT = 3
/** Joining the parts takes longer the more there are. */
const EFFORT_PER_PART = 64 << 10

/** Writes an object from parts, taking each only when there is room for it. A failure leaves none behind. */
export async function writeParts(
  client: Client,
  key: string,
  parts: AsyncIterable<Part> | Iterable<Part>,
): Promise<void> {
  const { xml } = await client.call({ method: 'POST', key, query: { uploads: '' }, expect: 'UploadId' })
  const upload = { key, uploadId: textOf(xml, 'UploadId') }
  const sent: Promise<string>[] = []
  let size = 0
  try {
    for await (const part of parts) {
      if (sent.length === MAX_PARTS) {
        throw new RegistryError('too_large', `The file is larger than the store's limit of ${size} bytes`)
      }
      await sent.at(-PARTS_IN_FLIGHT)
      const sending = sendPart(client, upload, sent.length + 1, part)
      // Its failure is met when its turn comes to be awaited.
      sending.catch(() => {})
      sent.push(sending)
      size += part.size
    }
    await complete(client, upload, await Promise.all(sent), size)
  } catch (error) {
    // A part that arrived after the abort would be kept. What cannot be aborted now is cleared later.
    await Promise.allSettled(sent)
    await abort(client, upload).catch(() => {})
    throw error
  }
}

/** Gives the part's entry in the list that completes the upload. */
async function sendPart(
  client: Client,
  { key, uploadId }: Upload,
  partNumber: number,
  part: Part,
): Promise<string> {
  const { headers, xml } = await client.call({ ...part, method: 'PUT', key, query: { partNumber, uploadId } })
  const etag = textOf(xml, 'ETag') || headers.get('etag') || ''
  return `<Part>${element('PartNumber', partNumber)}${element('ETag', etag)}</Part>`
}

async function complete(
  client: Client,
  { key, uploadId }: Upload,
  parts: string[],
  size: number,
): Promise<void> {
  const body = `<CompleteMultipartUpload>${parts.join('')}</CompleteMultipartUpload>`
  const effort = parts.length * EFFORT_PER_PART
  try {
    await client.call({ method: 'POST', key, query: { uploadId }, body, expect: 'ETag', effort })
  } catch (error) {
    // If an answer is lost, the next attempt finds the upload gone, and the object there.
    if (!isGone(error) || (await sizeOf(client, key)) !== size) throw error
  }
}

export async function abort(client: Client, { key, uploadId }: Upload): Promise<void> {
  await unlessGone(client.call({ method: 'DELETE', key, query: { uploadId } }))
}

/** The unfinished uploads under a prefix that were last written to before a time. */
export async function* idleUploads(client: Client, prefix: string, before: number): AsyncGenerator<Upload> {
  const call = { query: { uploads: '', prefix }, expect: 'ListMultipartUploadsResult' }
  const markers = { 'key-marker': 'NextKeyMarker', 'upload-id-marker': 'NextUploadIdMarker' }
  for await (const xml of paged(client, call, 'Upload', markers)) {
    const upload = { key: textOf(xml, 'Key'), uploadId: textOf(xml, 'UploadId') }
    const isOld = Date.parse(textOf(xml, 'Initiated')) < before
    if (isOld && (await unlessGone(hasOnlyPartsBefore(client, upload, before)))) yield upload
  }
}

async function hasOnlyPartsBefore(
  client: Client,
  { key, uploadId }: Upload,
  before: number,
): Promise<boolean> {
  const call = { key, query: { uploadId }, expect: 'ListPartsResult' }
  for await (const xml of paged(client, call, 'Part', { 'part-number-marker': 'NextPartNumberMarker' })) {
    if (Date.parse(textOf(xml, 'LastModified')) >= before) return false
  }
  return true
}
