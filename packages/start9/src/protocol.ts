import type { Protocol } from '@registry/core'
import { openDirectory } from './directory.js'
import { createStart9Handler, type Start9Options, settingsOf } from './handler.js'
import { openIntake } from './intake.js'
import { prepareSearch } from './listing.js'
import { createStart9Remote } from './remote.js'
import { openRepository } from './repository.js'

/** The marketplace, for `createRegistry` of `@registry/server`. */
export function start9Protocol(options: Start9Options = {}): Protocol {
  const { pinSigningKeys } = settingsOf(options)
  return {
    name: 'start9',
    title: 'Start9 marketplace',
    createHandler: (shared) => createStart9Handler({ ...options, ...shared }),
    openDirectory,
    prepare: (store) => prepareSearch(openRepository(store)),
    createRemote: createStart9Remote,
    openIntake: (store) => openIntake(store, pinSigningKeys),
  }
}
