import type { Protocol } from '@registry/core'
import { openDirectory } from './directory.js'
import { type BrowserPlusOptions, createBrowserPlusHandler } from './handler.js'

/** The distribution server, for `createRegistry` of `@registry/server`. */
export function browserplusProtocol(options: BrowserPlusOptions = {}): Protocol {
  return {
    name: 'browserplus',
    title: 'BrowserPlus services',
    createHandler: (shared) => createBrowserPlusHandler({ ...options, ...shared }),
    openDirectory,
  }
}
