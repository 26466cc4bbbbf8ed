import type { Protocol } from '@registry/core'
import { openDirectory } from './directory.js'
import { type BrowserPlusOptions, createBrowserPlusHandler, trustOf } from './handler.js'
import { openIntake } from './intake.js'
import { createBrowserPlusRemote } from './remote.js'

/**
 * The distribution server, for `createRegistry` of `@registry/server`. Its remote and its intake trust the
 * same certificates as its handler.
 */
export function browserplusProtocol(options: BrowserPlusOptions = {}): Protocol {
  const trust = trustOf(options)
  return {
    name: 'browserplus',
    title: 'BrowserPlus services',
    createHandler: (shared) => createBrowserPlusHandler({ ...options, ...shared }),
    openDirectory,
    createRemote: (client) =>
      createBrowserPlusRemote({ trust: trust.certificates, now: trust.now, ...client }),
    openIntake: (store) => openIntake(store, trust, options.role),
  }
}
