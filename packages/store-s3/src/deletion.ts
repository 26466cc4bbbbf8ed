// A versioned bucket keeps what is replaced or deleted, until each version is deleted by its id.
import type { Client } from './client.js'
import { isAllowed, unlessGone } from './faults.js'
import { pagesOf, timeOf } from './objects.js'
import { elementsOf, textOf } from './xml.js'

interface Version {
  readonly versionId: string
  readonly etag: string
  readonly time: number
  readonly isLatest: boolean
  /** Whether it only hides the versions before it. */
  readonly isMarker: boolean
}

/** Deletes an object and frees its space. What Object Lock or the key's rights protect is only hidden. */
export async function deleteObject(client: Client, key: string): Promise<void> {
  const answer = await unlessGone(client.call({ method: 'DELETE', key }))
  if (!answer?.headers.has('x-amz-delete-marker') && !answer?.headers.has('x-amz-version-id')) return
  await deleteOldVersions(client, key, (await listVersions(client, key)).get(key) ?? [])
}

/** The versions under a prefix, by key. There are none if the service or the key's rights do not let them be listed. */
export async function listVersions(client: Client, prefix: string): Promise<Map<string, Version[]>> {
  const found = new Map<string, Version[]>()
  const call = { query: { versions: '', prefix } }
  const markers = { 'key-marker': 'NextKeyMarker', 'version-id-marker': 'NextVersionIdMarker' }
  async function collect(): Promise<void> {
    for await (const page of pagesOf(client, call, markers)) {
      for (const name of ['Version', 'DeleteMarker']) {
        for (const xml of elementsOf(page, name)) {
          const key = textOf(xml, 'Key')
          const versions = found.get(key) ?? []
          found.set(key, versions)
          versions.push({
            versionId: textOf(xml, 'VersionId'),
            etag: textOf(xml, 'ETag'),
            time: timeOf(xml),
            isLatest: textOf(xml, 'IsLatest') === 'true',
            isMarker: name === 'DeleteMarker',
          })
        }
      }
    }
  }
  return (await isAllowed(collect())) ? found : new Map()
}

/** Deletes those of a key's versions that are not its present content. */
export async function deleteOldVersions(client: Client, key: string, versions: Version[]): Promise<void> {
  const remove = ({ versionId }: Version): Promise<boolean> =>
    isAllowed(unlessGone(client.call({ method: 'DELETE', key, query: { versionId } })))
  // A version that is not said to be an old one, or has no id, might be the present one.
  if (!versions.some(({ isLatest }) => isLatest) || versions.some(({ versionId }) => !versionId)) return
  const old = versions.filter(({ isLatest, isMarker }) => !isLatest && !isMarker)
  for (const version of old.sort((a, b) => a.time - b.time)) {
    // Newer ones are protected too, and without its markers this one would come back.
    if (!(await remove(version))) return
  }
  for (const marker of versions.filter(({ isMarker }) => isMarker)) await remove(marker)
}
