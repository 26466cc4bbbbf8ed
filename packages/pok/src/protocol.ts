import type { Protocol } from '@registry/core'
import { openDirectory } from './directory.js'
import { createPokHandler } from './handler.js'
import { openIntake } from './intake.js'
import { createPokRemote } from './remote.js'
import { openRepository } from './repository.js'
import { updatedIndex } from './selection.js'

/** POK, for `createRegistry` of `@registry/server`. */
export function pokProtocol(): Protocol {
  return {
    name: 'pok',
    title: 'POK',
    createHandler: createPokHandler,
    openDirectory,
    createRemote: createPokRemote,
    openIntake,
    async prepare(store) {
      const repository = openRepository(store)
      await repository.refresh()
      await updatedIndex(repository)
    },
  }
}
