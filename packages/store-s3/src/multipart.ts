import { encodeText } from '@registry/bytes'
import { RegistryError } from '@registry/core'
import type { Call, Client } from './client.js'
import { deleteObject } from './deletion.js'
import { isGone, unlessGone } from './faults.js'
import { type Layout, noteOf } from './layout.js'
import { openObject, pagesOf, timeOf } from './objects.js'
import { element, elementsOf, textOf } from './xml.js'

/** The bytes of a part, or where the object store is to copy them from. */
export type Part = Pick<Call, 'body' | 'headers' | 'expect' | 'effort'> & { readonly size: number }

/** A multipart upload that has been neither completed nor aborted. */
export interface Upload {
  readonly key: string
  readonly uploadId: string
}

interface ListedUpload extends Upload {
  readonly began: number
}

const MAX_PARTS = 10_000
const PARTS_IN_FLIGHT = 3
/** How many times faster than our link the object store is taken to copy or join bytes within itself. */
export const INNER_SPEED = 64

/** Writes an object from parts, taking each only when there is room for it. A failure leaves none behind. */
export async function writeParts(
  client: Client,
  layout: Layout,
  key: string,
  parts: AsyncIterable<Part> | Iterable<Part>,
): Promise<void> {
  const note = noteOf(layout, key)
  await client.call({ method: 'PUT', key: note, body: new Uint8Array() })
  const { text } = await client.call({ method: 'POST', key, query: { uploads: '' }, expect: 'UploadId' })
  const upload = { key, uploadId: textOf(text, 'UploadId') }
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
    await abort(client, upload)
      .then(() => deleteObject(client, note))
      .catch(() => {})
    throw error
  }
  await deleteObject(client, note).catch(() => {})
}

/** Gives the part's entry in the list that completes the upload. */
async function sendPart(
  client: Client,
  { key, uploadId }: Upload,
  partNumber: number,
  part: Part,
): Promise<string> {
  const { headers, text } = await client.call({
    ...part,
    method: 'PUT',
    key,
    query: { partNumber, uploadId },
  })
  const etag = textOf(text, 'ETag') || headers.get('etag') || ''
  return `<Part>${element('PartNumber', partNumber)}${element('ETag', etag)}</Part>`
}

async function complete(
  client: Client,
  { key, uploadId }: Upload,
  parts: string[],
  size: number,
): Promise<void> {
  const body = encodeText(`<CompleteMultipartUpload>${parts.join('')}</CompleteMultipartUpload>`)
  const effort = size / INNER_SPEED
  try {
    await client.call({ method: 'POST', key, query: { uploadId }, body, expect: 'ETag', effort })
  } catch (error) {
    // If an answer is lost, the next attempt finds the upload gone, and the object there.
    if (!isGone(error) || (await openObject(client, key))?.size !== size) throw error
  }
}

export async function abort(client: Client, { key, uploadId }: Upload): Promise<void> {
  await unlessGone(client.call({ method: 'DELETE', key, query: { uploadId } }))
}

/** The unfinished uploads under a prefix. */
export async function* listUploads(client: Client, prefix: string): AsyncGenerator<ListedUpload> {
  const call = { query: { uploads: '', prefix }, expect: 'ListMultipartUploadsResult' }
  const markers = { 'key-marker': 'NextKeyMarker', 'upload-id-marker': 'NextUploadIdMarker' }
  for await (const page of pagesOf(client, call, markers)) {
    for (const xml of elementsOf(page, 'Upload')) {
      const began = Date.parse(textOf(xml, 'Initiated'))
      yield { key: textOf(xml, 'Key'), uploadId: textOf(xml, 'UploadId'), began }
    }
  }
}

/** Whether an upload is still there, and was last written to before a time. */
export async function isIdle(client: Client, upload: ListedUpload, before: number): Promise<boolean> {
  return upload.began < before && Boolean(await unlessGone(hasOnlyPartsBefore(client, upload, before)))
}

async function hasOnlyPartsBefore(
  client: Client,
  { key, uploadId }: Upload,
  before: number,
): Promise<boolean> {
  const call = { key, query: { uploadId }, expect: 'ListPartsResult' }
  for await (const page of pagesOf(client, call, { 'part-number-marker': 'NextPartNumberMarker' })) {
    if (elementsOf(page, 'Part').some((xml) => timeOf(xml) >= before)) return false
  }
  return true
}
