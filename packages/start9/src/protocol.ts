import type { Protocol } from '@registry/core'
import { openDirectory } from './directory.js'
import { createStart9Handler, type Start9Options } from './handler.js'

/** The marketplace, for `createRegistry` of `@registry/server`. */
export function start9Protocol(options: Start9Options = {}): Protocol {
  return {
    name: 'start9',
    title: 'Start9 marketplace',
    createHandler: (shared) => createStart9Handler({ ...options, ...shared }),
    openDirectory,
  }
}
