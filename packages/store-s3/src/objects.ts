import { type ByteSource, createSource } from '@registry/bytes'
import type { Call, Client } from './client.js'
import { classify, unlessGone } from './faults.js'
import { elementsOf, textOf } from './xml.js'

export interface ObjectInfo {
  readonly key: string
  readonly size: number
  readonly time: number
}

export async function sizeOf(client: Client, key: string): Promise<number | undefined> {
  const answer = await unlessGone(client.call({ method: 'HEAD', key }))
  if (!answer) return undefined
  const length = answer.headers.get('content-length')
  if (!length) throw classify(new Error(`the object store gives no length for ${key}`))
  return Number(length)
}

export function sourceOf(client: Client, key: string, size: number): ByteSource {
  return createSource(size, (start, end) => client.read(key, start, end))
}

export async function deleteObject(client: Client, key: string): Promise<void> {
  await unlessGone(client.call({ method: 'DELETE', key }))
}

export async function* listObjects(client: Client, prefix: string): AsyncGenerator<ObjectInfo> {
  const call = { query: { 'list-type': 2, prefix }, expect: 'ListBucketResult' }
  for await (const xml of paged(client, call, 'Contents', {
    'continuation-token': 'NextContinuationToken',
  })) {
    const time = Date.parse(textOf(xml, 'LastModified'))
    yield { key: textOf(xml, 'Key'), size: Number(textOf(xml, 'Size')), time }
  }
}

/** The items of a listing. `markers` names, for each parameter of the next page, the element that holds it. */
export async function* paged(
  client: Client,
  call: Omit<Call, 'method'>,
  item: string,
  markers: Readonly<Record<string, string>>,
): AsyncGenerator<string> {
  for (let position = {}; ; ) {
    const { xml } = await client.call({ ...call, method: 'GET', query: { ...call.query, ...position } })
    yield* elementsOf(xml, item)
    if (textOf(xml, 'IsTruncated') !== 'true') return
    const next = Object.fromEntries(Object.entries(markers).map(([name, from]) => [name, textOf(xml, from)]))
    if (JSON.stringify(next) === JSON.stringify(position)) {
      throw classify(new Error('the object store repeats a page of its listing'))
    }
    position = next
  }
}
