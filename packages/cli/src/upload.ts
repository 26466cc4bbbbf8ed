import { basename } from 'node:path'
import { openFile } from '@registry/bytes/node'
import type { Published } from '@registry/core'
import type { Flags } from './options.js'
import type { ProtocolAdapter, Upload } from './protocols/adapter.js'

/** What `publish` and `import` say of a release. Its warnings go to standard error. */
export type Receipt = Omit<Published, 'warnings'>

export async function openUpload(adapter: ProtocolAdapter, path: string, flags: Flags): Promise<Upload> {
  const upload = adapter.openUpload ? await adapter.openUpload(path, flags) : { file: await openFile(path) }
  return { fileName: basename(path), ...upload }
}

export function receiptOf({ name, version, created }: Published): Receipt {
  return { name, version, created }
}
