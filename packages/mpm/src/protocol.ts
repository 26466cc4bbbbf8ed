import type { Protocol } from '@registry/core'
import { openDirectory } from './directory.js'
import { createMpmHandler } from './handler.js'
import { openIntake } from './intake.js'
import { createMpmRemote } from './remote.js'

/** The repository, for `createRegistry` of `@registry/server`. */
export function mpmProtocol(): Protocol {
  return {
    name: 'mpm',
    title: 'MPM repository',
    createHandler: createMpmHandler,
    openDirectory,
    createRemote: createMpmRemote,
    openIntake,
  }
}
