import type { Protocol } from '@registry/core'
import { openDirectory } from './directory.js'
import { openDownloads } from './downloads.js'
import { createExtframeworkHandler, type ExtframeworkOptions } from './handler.js'

/** The extension repository, for `createRegistry` of `@registry/server`. Its `flush` writes out download counts. */
export function extframeworkProtocol(options: ExtframeworkOptions = {}): Protocol {
  return {
    name: 'extframework',
    title: 'extframework repository',
    createHandler: (shared) => createExtframeworkHandler({ ...options, ...shared }),
    openDirectory,
    flush: (store) => openDownloads(store).flush(),
  }
}
