import { type ByteSource, createSource } from '@registry/bytes'
import type { StoredBlob } from '@registry/core'
import type { Call, Client } from './client.js'
import { classify, isGone, refusalIn } from './faults.js'
import { elementsOf, textOf } from './xml.js'

export interface ObjectInfo {
  readonly key: string
  readonly size: number
  readonly time: number
}

/** Asks for an object's first byte, since the answer describes the whole. */
export async function openObject(client: Client, key: string): Promise<StoredBlob | undefined> {
  try {
    const { headers } = await client.call({ method: 'GET', key, headers: { range: 'bytes=0-0' } })
    const size = /\d+$/.exec(headers.get('content-range') ?? headers.get('content-length') ?? '')
    if (!size) throw classify(new Error(`the object store gives no length for ${key}`))
    // An ETag comes back with the same bytes, so only the time shows that a rotten copy was replaced.
    const stamp = `${headers.get('etag') ?? ''} ${headers.get('last-modified') ?? ''}`.trim() || undefined
    return { ...sourceOf(client, key, Number(size[0])), stamp }
  } catch (error) {
    if (isGone(error)) return undefined
    // An empty object has no first byte.
    if (refusalIn(error)?.status === 416) return sourceOf(client, key, 0)
    throw error
  }
}

export function sourceOf(client: Client, key: string, size: number): ByteSource {
  return createSource(size, (start, end) => client.read(key, start, end))
}

export async function* listObjects(client: Client, prefix: string): AsyncGenerator<ObjectInfo> {
  const call = { query: { 'list-type': 2, prefix }, expect: 'ListBucketResult' }
  for await (const page of pagesOf(client, call, { 'continuation-token': 'NextContinuationToken' })) {
    for (const xml of elementsOf(page, 'Contents')) {
      yield { key: textOf(xml, 'Key'), size: Number(textOf(xml, 'Size')), time: timeOf(xml) }
    }
  }
}

export const timeOf = (xml: string): number => Date.parse(textOf(xml, 'LastModified'))

/** The pages of a listing. `markers` names, for each parameter of the next page, the element that holds it. */
export async function* pagesOf(
  client: Client,
  call: Omit<Call, 'method'>,
  markers: Readonly<Record<string, string>>,
): AsyncGenerator<string> {
  for (let position = {}; ; ) {
    const { text } = await client.call({ ...call, method: 'GET', query: { ...call.query, ...position } })
    yield text
    if (textOf(text, 'IsTruncated') !== 'true') return
    const next = Object.fromEntries(Object.entries(markers).map(([name, from]) => [name, textOf(text, from)]))
    if (JSON.stringify(next) === JSON.stringify(position)) {
      throw classify(new Error('the object store repeats a page of its listing'))
    }
    position = next
  }
}
